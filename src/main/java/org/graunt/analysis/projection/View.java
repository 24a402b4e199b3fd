package org.graunt.analysis.projection;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The ways of looking at a study's projections and at its long run. Internal. */
@SuppressWarnings("ImmutableEnumChecker") // the functions hold no state
public enum View {
    POPULATION("Population", ProjectionViews::population),
    PYRAMID("Pyramid", ProjectionViews::pyramid),
    CHANGE("Change", ProjectionViews::change),
    FLOWS("Flows", ProjectionViews::flows),
    INDICATORS("Indicators", ScenarioViews::indicators),
    SCENARIOS("Scenarios", ScenarioViews::scenarios),
    COMPARISON("Comparison", ScenarioViews::comparison),
    LABOUR_FORCE("Labour force", LabourView::of),
    FAN("Fan", Fan::of),
    BACK_TEST("Back-test", BackTest::of),

    SUMMARY("Summary", StableViews::summary),
    AGE_PROFILES("Age profiles", StableViews::ageProfiles),
    REPRODUCTION("Reproduction", StableViews::reproduction),
    SENSITIVITY("Sensitivity", StableViews::sensitivity),
    ROOTS("Roots", ComponentViews::roots),
    COMPONENTS("Components", ComponentViews::components),
    DISSIMILARITY("Dissimilarity", ConvergenceViews::dissimilarity),
    INDICES("Indices", ConvergenceViews::indices),
    RATES("Rates", ConvergenceViews::rates);

    private final String title;
    private final Function<Question, Finding> finder;

    View(String title, Function<Question, Finding> finder) {
        this.title = title;
        this.finder = finder;
    }

    /** Those of the long run, or those of the projection. */
    public static List<View> of(boolean longRun) {
        return Arrays.stream(values())
                .filter(view -> view.isLongRun() == longRun)
                .toList();
    }

    public boolean isLongRun() {
        return compareTo(SUMMARY) >= 0;
    }

    public String title() {
        return title;
    }

    /** Its name in a command, such as {@code labour-force}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The options that only this view uses. */
    public List<ProjectionOption> options() {
        return switch (this) {
            case INDICATORS -> List.of(ProjectionOption.WORKING_AGES);
            case LABOUR_FORCE -> List.copyOf(EnumSet.range(ProjectionOption.TREND, ProjectionOption.TREND_CEILING));
            case FAN -> List.copyOf(EnumSet.range(ProjectionOption.FIGURE_ERRORS, ProjectionOption.SEED));
            case INDICES -> List.of(ProjectionOption.STANDARD);
            default -> List.of();
        };
    }

    Finding find(Question question) {
        return finder.apply(question);
    }
}
