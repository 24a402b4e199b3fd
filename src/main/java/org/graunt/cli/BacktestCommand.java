package org.graunt.cli;

import org.graunt.study.Result;
import org.graunt.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "backtest",
        description =
                "Projects a closed account with fixed and variable rates, and scores each projection against the latest population.",
        footer = {"%nExample:%n  graunt backtest closed.xlsx -o fit.csv", "%n" + Commands.EXIT_STATUS})
final class BacktestCommand extends StudyCommand {
    @Option(names = "--time", paramLabel = "START", description = "The start of the base interval. Default: the first.")
    private String time = "";

    @Option(
            names = "--by",
            paramLabel = "NAME",
            description = "The classification. Default: the one that people move between.")
    private String by = "";

    @Override
    Result run(Study study) {
        return analysis(study).backtest(time, by);
    }
}
