package org.graunt.cli;

import org.graunt.study.Result;
import org.graunt.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "reconcile",
        description = "Writes a closed account's row and column totals as C1, C2, C3 and least squares reconcile them.",
        footer = {"%nExample:%n  graunt reconcile closed.xlsx --time 1970 -o totals.csv", "%n" + Commands.EXIT_STATUS})
final class ReconcileCommand extends StudyCommand {
    @Option(names = "--time", paramLabel = "START", description = "The start of the interval. Default: the first.")
    private String time = "";

    @Override
    Result run(Study study) {
        return analysis(study).reconcile(time);
    }
}
