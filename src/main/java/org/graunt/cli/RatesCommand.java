package org.graunt.cli;

import java.util.List;
import org.graunt.analysis.Option;
import org.graunt.analysis.Results;
import org.graunt.analysis.lifetable.LifeTableOption;
import org.graunt.study.Analysis;
import org.graunt.study.Result;
import picocli.CommandLine.Command;

@Command(
        name = "rates",
        description =
                "Writes exposures, annual rates with their standard errors, and the interval's probabilities: from an account, from rates or from probabilities.",
        footer = {"%nExample:%n  graunt rates marriages.csv --method exact -o rates.csv", "%n" + Commands.EXIT_STATUS})
final class RatesCommand extends OptionCommand {
    @Override
    List<Option> options() {
        return List.of(
                LifeTableOption.RATE_METHOD,
                LifeTableOption.RATES_BY,
                LifeTableOption.SOURCE,
                LifeTableOption.TRANSITION_METHOD,
                LifeTableOption.INFANT_RULE,
                LifeTableOption.INFANT_YEARS,
                LifeTableOption.STAYERS);
    }

    @Override
    Result run(Results results) {
        return Analysis.of(results).rates();
    }
}
