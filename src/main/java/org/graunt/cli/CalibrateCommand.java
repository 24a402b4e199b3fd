package org.graunt.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.io.bulk.RegisterFiles;
import org.graunt.register.Targets;
import org.graunt.register.WeightComparison;
import org.graunt.study.RegisterOption;
import org.graunt.study.RegisterOptions;
import org.graunt.study.register.RegisterTool;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "calibrate",
        description =
                "Makes a register's weights add up to some totals, and writes it with the column calibrated_weight.",
        footer = "graunt calibrate register.csv --totals balanced.csv --weight weight -o new.csv")
final class CalibrateCommand extends RegisterCommand {
    @Option(
            names = "--totals",
            required = true,
            paramLabel = "T",
            description = "A figures table or a study. Its balanced column is used, or value where it has none. A row's"
                    + " item is population, households, or a numeric column to add up.")
    private @Nullable Path totals;

    @Option(names = "--balance", description = "Balance the account in T first.")
    private boolean balance;

    @Option(
            names = "--household",
            paramLabel = "COLUMN",
            description = "Give all the members of a household one weight.")
    private @Nullable String household;

    @Option(names = "--distance", paramLabel = "linear|raking|logit", description = "Default: linear.")
    private @Nullable String distance;

    @Option(
            names = "--bounds",
            paramLabel = "L,U",
            description = "The least and greatest ratio of new weight to old, such as 0.5,2. Logit needs them.")
    private @Nullable String bounds;

    @Option(
            names = "--distance-over",
            paramLabel = "persons|households",
            description = "What the distance is summed over. Default: persons.")
    private @Nullable String over;

    @Option(
            names = "--average-weights",
            description = "Start from the mean weight of a household whose members' weights differ.")
    private boolean averaging;

    @Option(names = "--check", description = "Only list the faults, and write no weights.")
    private boolean checking;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "A .csv or .xlsx for the totals, with the sums of the weights before and after.")
    private @Nullable Path report;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The .csv or .parquet to write.")
    private @Nullable Path output;

    @Override
    Optional<Path> study() {
        return Optional.ofNullable(totals);
    }

    @Override
    void checkOutputs() {
        checkTable(report);
        if (checking) {
            return;
        }
        Path out = output;
        if (out == null || !RegisterFiles.canWrite(out)) {
            throw wrongCall("Name the output with -o. It must end in .csv or .parquet.");
        }
        protectInputs(out);
        Optional.ofNullable(report).ifPresent(table -> protect(out, table));
    }

    @Override
    RegisterOptions choose(RegisterOptions saved) {
        RegisterOptions options =
                with(with(saved, RegisterOption.HOUSEHOLD, household), RegisterOption.DISTANCE, distance);
        options = with(with(options, RegisterOption.BOUNDS, bounds), RegisterOption.DISTANCE_OVER, over);
        options = with(options, RegisterOption.AVERAGE_WEIGHTS, averaging ? RegisterOptions.YES : null);
        given("--distance", options::distance);
        given("--distance-over", options::isOverHouseholds);
        given("--bounds", options::method);
        return options;
    }

    @Override
    int run(RegisterTool tool) {
        Targets targets = followed(
                "Reading the totals",
                () -> balance ? tool.balancedTotalsIn(tool.study()) : tool.totalsIn(tool.study()));
        FigureTable table = targets.table();
        if (!table.has(Columns.BALANCED)
                && Stream.of(Item.values())
                        .anyMatch(item ->
                                item != Item.POPULATION && item.isAccounted() && table.rowsOf(item).length > 0)) {
            report(List.of(Problem.warning(
                    String.valueOf(totals),
                    "it is an account with no balanced column, so its raw stocks are the totals.",
                    "To use the balanced ones, add --balance.")));
        }
        WeightComparison found =
                checking ? followed("Calibrating", () -> tool.check(targets)) : calibrate(tool, targets);
        int status = report(found.problems());
        err().println(found.summary());
        if (report != null) {
            write(RegisterTool.report(targets, found), report);
        }
        return status;
    }

    private WeightComparison calibrate(RegisterTool tool, Targets targets) {
        Path out = Objects.requireNonNull(output);
        return replace(out, () -> followed("Calibrating", () -> RegisterFiles.calibrate(tool, targets, out)));
    }
}
