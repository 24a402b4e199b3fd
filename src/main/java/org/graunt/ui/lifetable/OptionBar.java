package org.graunt.ui.lifetable;

import static org.graunt.analysis.lifetable.LifeTableOption.ACTIVE_STATE;
import static org.graunt.analysis.lifetable.LifeTableOption.COMPARE_WITH;
import static org.graunt.analysis.lifetable.LifeTableOption.START_STATE;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import org.graunt.analysis.lifetable.LifeTableOption;
import org.graunt.analysis.lifetable.LifeTableView;
import org.graunt.analysis.lifetable.Reading.Choices;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Selector;

/** The options that bear on the view at hand, or on request all that apply to the study. */
final class OptionBar extends FlowPane {
    private final OptionControls controls;
    private final Map<LifeTableOption, Node> nodes = new EnumMap<>(LifeTableOption.class);
    private final Selector<String> start;
    private final Selector<String> active;
    private final Selector<String> comparison;

    OptionBar(OptionControls controls) {
        this.controls = controls;
        getStyleClass().add("option-bar");
        start = controls.labels(START_STATE);
        active = controls.labels(ACTIVE_STATE);
        comparison = controls.labels(COMPARE_WITH);
        Map<LifeTableOption, Node> ofLabels =
                Map.of(START_STATE, start, ACTIVE_STATE, active, COMPARE_WITH, comparison);
        for (LifeTableOption option : LifeTableOption.values()) {
            Node own = ofLabels.get(option);
            nodes.put(option, own == null ? controls.titled(option) : controls.titled(option, own));
        }
        getChildren().addAll(nodes.values());
    }

    /** Without choices the figures could not be read, perhaps because of an option, so none is ruled out. */
    void show(LifeTableView view, Optional<Choices> choices, boolean all) {
        List<String> states = choices.map(Choices::states).orElse(List.of());
        controls.offer(start, START_STATE, states, "Radix or population");
        controls.offer(active, ACTIVE_STATE, states, "The one called active");
        controls.offer(
                comparison,
                COMPARE_WITH,
                choices.map(Choices::comparisons).orElse(List.of()),
                choices.map(known -> known.comparisons().get(0) + ", not exported")
                        .orElse("Nothing"));
        nodes.forEach((option, node) -> {
            boolean applies = choices.map(known -> applies(option, known)).orElse(true);
            Parts.present(
                    node,
                    all
                            ? applies || !controls.saved(option).isEmpty()
                            : applies && choices.isPresent() && bearsOn(option, view, choices.get()));
        });
    }

    private static boolean applies(LifeTableOption option, Choices choices) {
        return switch (option) {
            case SOURCE -> choices.bothSources();
            case RATES_BY -> choices.ratesOfCohorts();
            case TRANSITION_METHOD -> choices.byCohorts();
            case STAYERS, START_STATE, COHORT_AGE, SMOOTHING, ACTIVE_STATE ->
                choices.states().size() > 1;
            default -> true;
        };
    }

    private static boolean bearsOn(LifeTableOption option, LifeTableView view, Choices choices) {
        return switch (option) {
            case SOURCE, TRANSITION_METHOD -> true;
            case METHOD -> !choices.byCohorts() && view != LifeTableView.SOLUTIONS;
            case RATE_METHOD, RATES_BY, STAYERS -> view == LifeTableView.SOLUTIONS;
            case OPEN_SURVIVORSHIP -> view == LifeTableView.SURVIVORSHIP;
            case START_STATE, COHORT_AGE -> view == LifeTableView.SURVIVORS || view == LifeTableView.SPELLS;
            case INTERVALS, DRAWS -> view == LifeTableView.INTERVALS;
            case COMPARE_WITH -> view == LifeTableView.DIFFERENCE;
            case ACTIVE_STATE -> view == LifeTableView.WORKING_LIFE;
            case SMOOTHING -> view == LifeTableView.MODEL_SCHEDULES;
            default -> false;
        };
    }
}
