package org.graunt.cli;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.graunt.study.Annex;
import org.graunt.study.Result;
import org.graunt.study.Study;
import org.graunt.study.lifetable.LifeTableAnalysis;
import org.graunt.study.lifetable.LifeTableOption;
import org.graunt.study.lifetable.LifeTableOptions;
import org.graunt.study.projection.Focus;
import org.graunt.study.projection.Pick;
import org.graunt.study.projection.ProjectionOption;
import org.graunt.study.projection.View;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.TextTable;
import picocli.CommandLine.Option;

/** A command that writes one view of the projections or of the long run. Its options replace those that the study saved. */
abstract class ViewCommand extends StudyCommand.OnInterval {
    private final Map<Pick, String> picks = new EnumMap<>(Pick.class);
    private final Map<ProjectionOption, String> options = new EnumMap<>(ProjectionOption.class);
    private final Map<LifeTableOption, String> ofLifeTables = new EnumMap<>(LifeTableOption.class);
    private View view;

    /** The view is the one to write unless another is named. */
    ViewCommand(View view) {
        this.view = view;
    }

    @Option(names = "--by", paramLabel = "NAME", description = "The classification that a view is summed by, or Total.")
    void by(String text) {
        pick(Pick.BY, text);
    }

    @Option(
            names = "--at",
            paramLabel = "TIME",
            description = "The time that a view shows. For the population, the start of one step to write.")
    void at(String text) {
        pick(Pick.TIME, text);
    }

    @Option(
            names = "--method",
            paramLabel = "exponential|linear",
            description = "How survivorship follows from rates. Default: exponential.")
    void method(String text) {
        choose(LifeTableOption.METHOD, "--method", text);
    }

    @Option(
            names = "--open-survivorship",
            paramLabel = "pooled|rogers",
            description = "Survivorship into the open age group, from rates. Default: pooled.")
    void openSurvivorship(String text) {
        choose(LifeTableOption.OPEN_SURVIVORSHIP, "--open-survivorship", text);
    }

    @Option(
            names = "--source",
            paramLabel = "typed|account",
            description = "Which figures to use where the study has rates and an account. Default: typed.")
    void source(String text) {
        choose(LifeTableOption.SOURCE, "--source", text);
    }

    @Option(
            names = "--from",
            paramLabel = "TIME",
            description = "The date of the population to start from. Default: the latest.")
    void from(String text) {
        choose(ProjectionOption.START, "--from", text);
    }

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "Any projection option: step_years, sex_ratio, newborn, working_ages, trend, trend_change, trend_ceiling, figure_errors, fertility_sd, mortality_sd, moves_sd, abroad_sd, draws, seed or standard.")
    void set(Map<String, String> given) {
        given.forEach((key, text) -> choose(
                ProjectionOption.parse(key).orElseThrow(() -> wrongCall("--set: \"" + key + "\" is not an option.")),
                "--set " + key,
                text));
    }

    final void show(String key) {
        List<View> views = View.of(view.isLongRun());
        view = views.stream()
                .filter(own -> own.key().equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> wrongCall("--view must be one of "
                        + views.stream().map(View::key).collect(Collectors.joining(", ")) + "."));
    }

    final void pick(Pick pick, String text) {
        picks.put(pick, text);
    }

    final void choose(ProjectionOption option, String flag, String text) {
        check(flag, () -> option.set(TextTable.EMPTY, text, Notation.POINT));
        options.put(option, text);
    }

    private void choose(LifeTableOption option, String flag, String text) {
        check(flag, () -> new LifeTableOptions(TextTable.EMPTY).with(option, text, Notation.POINT));
        ofLifeTables.put(option, text);
    }

    private void check(String flag, Runnable attempt) {
        try {
            attempt.run();
        } catch (DataException e) {
            throw wrongCall(flag + ": " + e.problems().get(0).fault() + " "
                    + e.problems().get(0).remedy());
        }
    }

    @Override
    final Result run(Study saved) {
        Study study = saved;
        for (Map.Entry<LifeTableOption, String> option : ofLifeTables.entrySet()) {
            study = LifeTableAnalysis.with(study, option.getKey(), option.getValue());
        }
        for (Map.Entry<ProjectionOption, String> option : options.entrySet()) {
            study = study.withAnnex(
                    Annex.PROJECTION_OPTIONS,
                    option.getKey().set(study.annex(Annex.PROJECTION_OPTIONS), option.getValue(), Notation.POINT));
        }
        int[] tenths = {0};
        return new Focus(view, picks, Set.of()).result(study, true, share -> {
            if ((int) (10 * share) > tenths[0]) {
                tenths[0] = (int) (10 * share);
                line().getErr().println(10 * tenths[0] + "% of the draws are done.");
            }
            return true;
        });
    }
}
