package org.graunt.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.study.RegisterOption;
import org.graunt.study.RegisterOptions;
import org.graunt.study.register.RegisterTool;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "estimate",
        description = "Estimates persons, households and sums in any domains, from the column calibrated_weight unless"
                + " --weight names another.",
        footer = "graunt estimate calibrated.csv --household household --by size --sum income")
final class EstimateCommand extends RegisterCommand.ByCell {
    @Option(
            names = "--household",
            paramLabel = "COLUMN",
            description = "Count households too: those with a member in each domain.")
    private @Nullable String household;

    @Option(names = "--sum", paramLabel = "COLUMN", description = "A numeric column to add up. May be repeated.")
    private List<String> sums = new ArrayList<>();

    @Option(names = "--study", paramLabel = "STUDY", description = "A study whose saved choices are the defaults.")
    private @Nullable Path study;

    @Override
    Optional<Path> study() {
        return Optional.ofNullable(study);
    }

    @Override
    RegisterOptions choose(RegisterOptions saved) {
        RegisterOptions options =
                with(classified(saved.ofCalibrated(), RegisterOption.ESTIMATE_BY), RegisterOption.HOUSEHOLD, household);
        return sums.isEmpty() ? options : options.with(RegisterOption.SUM, sums);
    }

    @Override
    int run(RegisterTool tool) {
        return write(followed("Estimating", tool::estimate), output().orElse(null));
    }
}
