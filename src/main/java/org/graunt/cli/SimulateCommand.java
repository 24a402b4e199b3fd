package org.graunt.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.account.balance.Redrawing;
import org.graunt.study.Annex;
import org.graunt.study.Result;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description =
                "Draws figures around the balanced account and balances them, to give the bias and error of raw and balanced figures.",
        footer = "graunt simulate study.xlsx --draws 1000 --error-factor emigration=3")
final class SimulateCommand extends StudyCommand {
    @Option(names = "--draws", paramLabel = "N", description = "The number of runs. Default: the study's, or 200.")
    private @Nullable String runs;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of the random numbers. Default: the study's, or 1.")
    private @Nullable String seed;

    @Option(
            names = "--error-factor",
            paramLabel = "ITEM=FACTOR",
            description =
                    "Suppose that an item's true errors are so many times those stated. With this or --bias, the study's own experiment is set aside.")
    private Map<String, String> factors = new LinkedHashMap<>();

    @Option(
            names = "--bias",
            paramLabel = "ITEM=SHARE",
            description = "Suppose that an item's figures are too high by this share, such as 0.1.")
    private Map<String, String> biases = new LinkedHashMap<>();

    @Override
    Settings settings(Settings saved) {
        return with(with(saved, Setting.SIMULATION_RUNS, "--draws", runs), Setting.SIMULATION_SEED, "--seed", seed);
    }

    @Override
    Result run(Study study) {
        List<List<String>> rows = Stream.concat(factors.keySet().stream(), biases.keySet().stream())
                .distinct()
                .map(item -> List.of(item, factors.getOrDefault(item, ""), biases.getOrDefault(item, "")))
                .toList();
        TextTable experiment = new TextTable(List.of(Columns.ITEM, Redrawing.ERROR_FACTOR, Redrawing.BIAS), rows);
        return analysis(rows.isEmpty() ? study : study.withAnnex(Annex.EXPERIMENT, experiment))
                .simulate();
    }
}
