package org.graunt.cli;

import org.graunt.study.Result;
import org.graunt.study.Study;
import org.graunt.study.lifetable.LifeTableAnalysis;
import org.graunt.study.lifetable.LifeTableOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "rates",
        description =
                "Writes exposures, annual rates with their standard errors, and the interval's probabilities: from an account, from rates or from probabilities.",
        footer = {"%nExample:%n  graunt rates marriages.csv --method exact -o rates.csv", "%n" + Commands.EXIT_STATUS})
final class RatesCommand extends LifeTableOptionsCommand {
    @Option(
            names = "--method",
            paramLabel = "exact|exponential|linear|all",
            description = "Keilman and Gill's solution, or all three. Default: exact.")
    void method(String text) {
        choose(LifeTableOption.RATE_METHOD, "--method", text);
    }

    @Option(
            names = "--by",
            paramLabel = "cohort|age",
            description =
                    "For a movement account with ages: the rates of cohorts, or of age groups as in the life table. Default: cohort.")
    void by(String text) {
        choose(LifeTableOption.RATES_BY, "--by", text);
    }

    @Override
    Result run(Study study) {
        return LifeTableAnalysis.rates(withOptions(study));
    }
}
