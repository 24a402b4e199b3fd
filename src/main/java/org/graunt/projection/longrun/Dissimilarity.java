package org.graunt.projection.longrun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.projection.Grouping;
import org.graunt.projection.GrowthMatrix;
import org.graunt.projection.Population;

/**
 * How far a population at fixed rates is from its stable state, as in Liaw's section 7. An index is half the sum of the
 * absolute differences between two sets of percentages: the percentage of people who would have to change group.
 */
public final class Dissimilarity {
    /** In percentage points: the index below which a population is taken to have settled. */
    public static final double SETTLED = 1;

    private static final int MOST_STEPS = 5_000;

    /** The multiplications that the search may take. */
    private static final double MOST_WORK = 2e9;

    private final double years;

    /** By step: the index of the groups' shares, and with ages those of each group's age profile and of everyone's. */
    private final List<double[]> indices = new ArrayList<>();

    /** Follows the shares until every index is far below the threshold, or for as long as is practical. */
    public Dissimilarity(
            StableState stable, Population start, Grouping groups, int fewestSteps, Cancellation cancellation) {
        GrowthMatrix matrix = stable.matrix();
        years = matrix.years();
        double[] levels = stable.shares();
        AgeProfiles profiles = new AgeProfiles(matrix.states(), groups);
        double[][] settled = profiles.of(levels);
        double[] shares = start.counts();
        double most = Math.max(
                fewestSteps, Math.min(MOST_STEPS, MOST_WORK / matrix.entries().entries()));
        for (int step = 0; step <= most; step++) {
            cancellation.check();
            shares = Vectors.scaled(shares, 1 / Vectors.sum(shares));
            double[][] now = profiles.of(shares);
            double[] own = Vectors.joined(
                    new double[] {index(groups.sum(shares), groups.sum(levels))},
                    Vectors.of(matrix.states().hasAges() ? now.length : 0, group -> index(now[group], settled[group])));
            indices.add(own);
            if (step >= fewestSteps && Arrays.stream(own).noneMatch(index -> index > SETTLED / 20)) {
                break;
            }
            shares = matrix.entries().times(shares);
        }
    }

    /** Between two sets of shares. */
    private static double index(double[] some, double[] others) {
        return 50 * Vectors.sum(some.length, i -> Math.abs(some[i] - others[i]));
    }

    int steps() {
        return indices.size() - 1;
    }

    /** The index of the shares, followed where there are ages by those of each group's profile and of everyone's. */
    public double[] at(int step) {
        return indices.get(step).clone();
    }

    /** The years after which one of those indices stays below a level, between steps in a straight line; or NaN. */
    public double yearsUntilBelow(int which, double level) {
        int last = steps();
        while (last >= 0 && indices.get(last)[which] <= level) {
            last--;
        }
        if (last < 0 || last == steps()) {
            return last < 0 ? 0 : Double.NaN;
        }
        double above = indices.get(last)[which];
        return years * (last + (above - level) / (above - indices.get(last + 1)[which]));
    }
}
