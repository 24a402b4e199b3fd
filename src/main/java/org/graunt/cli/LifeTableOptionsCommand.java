package org.graunt.cli;

import java.util.EnumMap;
import java.util.Map;
import org.graunt.study.Study;
import org.graunt.study.lifetable.LifeTableAnalysis;
import org.graunt.study.lifetable.LifeTableOption;
import org.graunt.study.lifetable.LifeTableOptions;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;
import picocli.CommandLine.Option;

/** A command whose options replace the life table options that a study has saved. */
abstract class LifeTableOptionsCommand extends StudyCommand.OnInterval {
    private final Map<LifeTableOption, String> chosen = new EnumMap<>(LifeTableOption.class);

    @Option(
            names = "--source",
            paramLabel = "typed|account",
            description = "Which figures to use where the study has both. Default: typed.")
    void source(String text) {
        choose(LifeTableOption.SOURCE, "--source", text);
    }

    @Option(
            names = "--transition-method",
            paramLabel = "splines|averaging|option-2",
            description = "How probabilities follow from survivorship. Default: splines.")
    void transitionMethod(String text) {
        choose(LifeTableOption.TRANSITION_METHOD, "--transition-method", text);
    }

    @Option(
            names = "--infant-rule",
            paramLabel = "andreev-kingkade|coale-demeny|none",
            description = "The years lived by children who die. Default: andreev-kingkade.")
    void infantRule(String text) {
        choose(LifeTableOption.INFANT_RULE, "--infant-rule", text);
    }

    @Option(names = "--infant-years", paramLabel = "A0", description = "Your own a0, in place of the rule's.")
    void infantYears(String text) {
        choose(LifeTableOption.INFANT_YEARS, "--infant-years", text);
    }

    @Option(
            names = "--stayers",
            paramLabel = "SHARE",
            description = "The share who never move within an interval. Default: 0.")
    void stayers(String text) {
        choose(LifeTableOption.STAYERS, "--stayers", text);
    }

    final void choose(LifeTableOption option, String flag, String text) {
        try {
            chosen.put(
                    option,
                    new LifeTableOptions(TextTable.EMPTY)
                            .with(option, text, Notation.POINT)
                            .typed(option));
        } catch (DataException e) {
            Problem problem = e.problems().get(0);
            throw wrongCall(flag + ": " + problem.fault() + " " + problem.remedy());
        }
    }

    final Study withOptions(Study saved) {
        Study study = saved;
        for (Map.Entry<LifeTableOption, String> option : chosen.entrySet()) {
            study = LifeTableAnalysis.with(study, option.getKey(), option.getValue());
        }
        return study;
    }
}
