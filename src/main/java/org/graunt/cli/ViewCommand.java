package org.graunt.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graunt.analysis.Option;
import org.graunt.analysis.Results;
import org.graunt.analysis.lifetable.LifeTableOption;
import org.graunt.analysis.projection.Focus;
import org.graunt.analysis.projection.Pick;
import org.graunt.analysis.projection.ProjectionOption;
import org.graunt.analysis.projection.View;
import org.graunt.study.Result;
import picocli.CommandLine;

/** A command that writes one view of the projections or of the long run. */
abstract class ViewCommand extends OptionCommand {
    /** Those that the growth matrix and its starting population follow from. */
    private static final List<Option> OF_THE_MODEL = List.of(
            LifeTableOption.METHOD,
            LifeTableOption.OPEN_SURVIVORSHIP,
            LifeTableOption.SOURCE,
            ProjectionOption.START,
            ProjectionOption.STEP_YEARS,
            ProjectionOption.SEX_RATIO,
            ProjectionOption.NEWBORN);

    private final Map<Pick, String> picks = new EnumMap<>(Pick.class);
    private View view;

    /** The view is the one to write unless another is named. */
    ViewCommand(View view) {
        this.view = view;
    }

    @CommandLine.Option(
            names = "--by",
            paramLabel = "NAME",
            description = "The classification that a view is summed by, or Total.")
    void by(String text) {
        pick(Pick.BY, text);
    }

    @CommandLine.Option(
            names = "--at",
            paramLabel = "TIME",
            description = "The time that a view shows. For the population, the start of one step to write.")
    void at(String text) {
        pick(Pick.TIME, text);
    }

    @Override
    final List<Option> options() {
        List<Option> options = new ArrayList<>(OF_THE_MODEL);
        if (!view.isLongRun()) {
            options.add(ProjectionOption.ABROAD);
        }
        View.of(view.isLongRun()).forEach(own -> options.addAll(own.options()));
        return options;
    }

    final void show(String key) {
        view = oneOf("--view", key, View.of(view.isLongRun()), View::key);
    }

    final void pick(Pick pick, String text) {
        picks.put(pick, text);
    }

    @Override
    final Result run(Results results) {
        return new Focus(view, picks, Set.of()).result(results, true);
    }
}
