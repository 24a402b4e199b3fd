package org.graunt.cli;

import java.util.EnumSet;
import java.util.List;
import org.graunt.analysis.Option;
import org.graunt.analysis.Results;
import org.graunt.analysis.lifetable.LifeTableOption;
import org.graunt.study.Analysis;
import org.graunt.study.Result;
import picocli.CommandLine.Command;

@Command(
        name = "lifetable",
        description =
                "Writes the multistate life table of each group: from rates, probabilities, survivorship, census transitions or an account. An option that is not given is as the study saved it.",
        abbreviateSynopsis = true,
        footer = {"%nExample:%n  graunt lifetable rates.csv --method linear -o table.xlsx", "%n" + Commands.EXIT_STATUS
        })
final class LifeTableCommand extends OptionCommand {
    @Override
    List<Option> options() {
        return List.copyOf(EnumSet.complementOf(EnumSet.of(LifeTableOption.RATE_METHOD, LifeTableOption.RATES_BY)));
    }

    @Override
    Result run(Results results) {
        return Analysis.of(results).lifeTable();
    }
}
