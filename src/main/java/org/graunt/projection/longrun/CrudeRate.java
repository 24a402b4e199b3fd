package org.graunt.projection.longrun;

import java.util.ArrayList;
import java.util.List;
import org.graunt.numeric.Vectors;
import org.graunt.projection.Flows;
import org.graunt.projection.Grouping;
import org.graunt.projection.Population;
import org.graunt.projection.ProjectionStep;
import org.graunt.projection.Regime;
import org.graunt.table.StateSpace;

/** A group's annual rates for each thousand of its people. They are continuous, so growth is the sum of the rest. */
public enum CrudeRate {
    GROWTH("Growth", "Growth"),
    BIRTH("Births", "Fertility"),
    DEATH("Deaths", "Mortality"),
    OUT_MIGRATION("Out-migration", "Emissiveness"),
    IN_MIGRATION("In-migration", "Attractiveness"),
    NET_MIGRATION("Net migration", "Competitiveness");

    private final String title;
    private final String index;

    CrudeRate(String title, String index) {
        this.title = title;
        this.index = index;
    }

    public String title() {
        return title;
    }

    /** Liaw's name for it in the standard population. */
    public String index() {
        return index;
    }

    public double of(Flows flows, int group, double years) {
        double count = switch (this) {
            case GROWTH -> flows.closing()[group] - flows.opening()[group];
            case BIRTH -> flows.births()[group];
            case DEATH -> flows.deaths()[group];
            case OUT_MIGRATION -> flows.movesOut()[group];
            case IN_MIGRATION -> flows.movesIn()[group];
            case NET_MIGRATION -> flows.movesIn()[group] - flows.movesOut()[group];
        };
        return 1000 * count / (years * flows.meanPopulation(group));
    }

    /** The flows of one closed step from some people, with everyone as a last group. */
    public static Flows flowsFrom(double[] people, Regime regime, Grouping groups) {
        return new ProjectionStep(regime, regime.conditions(false), people)
                .flows(groups)
                .withTotal();
    }

    /**
     * Liaw's standard population, of his section 8: each group keeps its present size, and takes the long-run make-up
     * of one of them, by age and by any other labels.
     */
    public static double[] standardPopulation(
            StableState stable, Population present, String classification, int model) {
        StateSpace states = stable.matrix().states();
        Grouping groups = stable.grouping(classification);
        double[] shares = stable.shares();
        int position = states.classifications().indexOf(classification);
        double[] pattern = Vectors.of(states.size(), state -> {
            List<String> labels = new ArrayList<>(states.labels(state));
            if (position >= 0) {
                labels.set(position, groups.labels().get(model));
            }
            int twin = states.indexOf(labels);
            return twin < 0 ? 0 : shares[twin];
        });
        double[] sizes = groups.sum(present.counts());
        double[] sums = groups.sum(pattern);
        return Vectors.of(
                pattern.length, s -> pattern[s] > 0 ? pattern[s] * sizes[groups.of(s)] / sums[groups.of(s)] : 0);
    }
}
