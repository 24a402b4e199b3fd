package org.graunt.cli;

import org.graunt.analysis.projection.Pick;
import org.graunt.analysis.projection.View;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "project",
        description =
                "Carries a population forward, at fixed rates or by a scenario, and writes it with its components of change.",
        abbreviateSynopsis = true,
        footer = {
            "%nExample:%n  graunt project study.xlsx --steps 10 --abroad open -o projection.xlsx",
            "  graunt project study.xlsx --steps 10 --view comparison --scenario Low",
            "%n" + Commands.EXIT_STATUS
        })
final class ProjectCommand extends ViewCommand {
    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "The number of intervals to look ahead. Default: the study's own.")
    private @Nullable Integer steps;

    ProjectCommand() {
        super(View.POPULATION);
    }

    @Option(
            names = "--view",
            paramLabel = "VIEW",
            description =
                    "What to write: population (the default), pyramid, change, flows, indicators, scenarios, comparison, labour-force, fan or back-test.")
    void view(String key) {
        show(key);
    }

    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            description = "One of the study's scenarios. Default: fixed rates.")
    void scenario(String text) {
        pick(Pick.SCENARIO, text);
    }

    @Option(names = "--compare-with", paramLabel = "NAME", description = "The scenario to compare it with.")
    void against(String text) {
        pick(Pick.AGAINST, text);
    }

    @Option(
            names = "--label",
            paramLabel = "LABEL",
            description = "The people that a view is about, such as North. Default: everyone.")
    void label(String text) {
        pick(Pick.LABEL, text);
    }

    @Override
    void checkOptions() {
        super.checkOptions();
        if (steps != null && (steps < 1 || steps > Setting.MOST_STEPS)) {
            throw wrongCall("--steps must be from 1 to " + Setting.MOST_STEPS + ", not " + steps + ".");
        }
    }

    @Override
    Settings settings(Settings saved) {
        Settings settings = super.settings(saved);
        return steps == null ? settings : settings.with(Setting.PROJECTION_STEPS, steps.toString());
    }
}
