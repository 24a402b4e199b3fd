package org.graunt.projection.longrun;

import java.util.Arrays;
import org.graunt.numeric.Vectors;
import org.graunt.projection.Grouping;
import org.graunt.table.Columns;
import org.graunt.table.StateSpace;

/** Lays a number for each state out by group and age. The last group is everyone. */
public final class AgeProfiles {
    private final Grouping groups;
    private final Grouping ages;

    /** States without ages have one age. */
    public AgeProfiles(StateSpace states, Grouping groups) {
        this.groups = groups;
        ages = new Grouping(states, states.hasAges() ? Columns.AGE : Columns.TOTAL);
    }

    public Grouping ages() {
        return ages;
    }

    public double[][] sums(double[] byState) {
        double[][] sums = new double[groups.labels().size() + 1][ages.labels().size()];
        for (int state = 0; state < byState.length; state++) {
            sums[groups.of(state)][ages.of(state)] += byState[state];
            sums[sums.length - 1][ages.of(state)] += byState[state];
        }
        return sums;
    }

    /** Each age's share of its group, which is NaN in an empty group. */
    public double[][] of(double[] people) {
        return Arrays.stream(sums(people))
                .map(own -> Vectors.scaled(own, 1 / Vectors.sum(own)))
                .toArray(double[][]::new);
    }
}
