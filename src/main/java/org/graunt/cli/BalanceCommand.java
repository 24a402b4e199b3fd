package org.graunt.cli;

import org.graunt.study.Analysis;
import org.graunt.study.Result;
import org.graunt.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "balance",
        description =
                "Balances the account by least squares, and writes its rows with the columns balanced, adjustment, balanced_sd and z.",
        footer = {"%nExample:%n  graunt balance figures.csv -o balanced.xlsx", "%n" + Commands.EXIT_STATUS})
final class BalanceCommand extends StudyCommand {
    @Option(names = "--no-errors", description = "Leave balanced_sd and z blank, which is faster.")
    private boolean noErrors;

    @Option(names = "--method", paramLabel = "least-squares", description = "The method. Default: least-squares.")
    private String method = "least-squares";

    @Override
    void checkOptions() {
        if (!method.equals("least-squares")) {
            throw wrongCall("--method: \"" + method + "\" is not a method of balancing. Use least-squares.");
        }
    }

    @Override
    Result run(Study study) {
        return noErrors
                ? Analysis.of(study).balanceWithoutErrors()
                : Analysis.of(study).balance();
    }
}
