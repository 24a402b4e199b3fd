package org.graunt.cli;

import org.graunt.study.Result;
import org.graunt.study.Study;
import org.graunt.study.lifetable.LifeTableAnalysis;
import org.graunt.study.lifetable.LifeTableOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "lifetable",
        description =
                "Writes the multistate life table of each group: from rates, probabilities, survivorship, census transitions or an account. An option that is not given is as the study saved it.",
        abbreviateSynopsis = true,
        footer = {"%nExample:%n  graunt lifetable rates.csv --method linear -o table.xlsx", "%n" + Commands.EXIT_STATUS
        })
final class LifeTableCommand extends LifeTableOptionsCommand {
    @Option(
            names = "--method",
            paramLabel = "exponential|linear",
            description = "How probabilities follow from rates. Default: exponential, which always gives proper ones.")
    void method(String text) {
        choose(LifeTableOption.METHOD, "--method", text);
    }

    @Option(
            names = "--last-age",
            paramLabel = "labelled|open",
            description = "Whether a last age such as 100 ends the table or is taken as 100+. Default: labelled.")
    void lastAge(String text) {
        choose(LifeTableOption.LAST_AGE, "--last-age", text);
    }

    @Option(names = "--last-expectancy", paramLabel = "YEARS", description = "The expectancy at the last age.")
    void lastExpectancy(String text) {
        choose(LifeTableOption.LAST_EXPECTANCY, "--last-expectancy", text);
    }

    @Option(names = "--radix", paramLabel = "N", description = "The people who start a cohort. Default: 100000.")
    void radix(String text) {
        choose(LifeTableOption.RADIX, "--radix", text);
    }

    @Option(
            names = "--start-state",
            paramLabel = "STATE",
            description = "The state in which the whole population starts.")
    void startState(String text) {
        choose(LifeTableOption.START_STATE, "--start-state", text);
    }

    @Option(
            names = "--cohort-age",
            paramLabel = "AGE",
            description = "The age from which the people of each state are followed. Default: the first.")
    void cohortAge(String text) {
        choose(LifeTableOption.COHORT_AGE, "--cohort-age", text);
    }

    @Option(
            names = "--smoothing",
            paramLabel = "none|rogers-castro",
            description = "Replaces moves by model migration schedules. Default: none.")
    void smoothing(String text) {
        choose(LifeTableOption.SMOOTHING, "--smoothing", text);
    }

    @Option(
            names = "--open-survivorship",
            paramLabel = "pooled|rogers",
            description = "Survivorship into the open age group. Default: pooled.")
    void openSurvivorship(String text) {
        choose(LifeTableOption.OPEN_SURVIVORSHIP, "--open-survivorship", text);
    }

    @Option(
            names = "--intervals",
            paramLabel = "none|counts|account",
            description = "Adds intervals for the expectancies. Default: none.")
    void intervals(String text) {
        choose(LifeTableOption.INTERVALS, "--intervals", text);
    }

    @Option(names = "--draws", paramLabel = "N", description = "The redrawn tables behind the intervals. Default: 500.")
    void draws(String text) {
        choose(LifeTableOption.DRAWS, "--draws", text);
    }

    @Option(
            names = "--compare-with",
            paramLabel = "NAME",
            description = "Adds the difference from another method, time or group, such as linear, 1970 or Male.")
    void compareWith(String text) {
        choose(LifeTableOption.COMPARE_WITH, "--compare-with", text);
    }

    @Option(
            names = "--active-state",
            paramLabel = "STATE",
            description = "The labour force, for the table of working life. Default: a state called active.")
    void activeState(String text) {
        choose(LifeTableOption.ACTIVE_STATE, "--active-state", text);
    }

    @Override
    Result run(Study study) {
        return LifeTableAnalysis.lifeTable(withOptions(study));
    }
}
