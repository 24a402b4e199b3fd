package org.graunt.account.balance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.account.estimate.Estimates;
import org.graunt.numeric.Cancellation;

/**
 * A figure, and how strongly the rest of the account contradicts it. This is Baarda's test for one gross error.
 *
 * @param rank from 1; figures that the account cannot tell apart share one
 * @param score the figure's distance from what the rest implies, in standard errors of that distance. Without correlated
 *     errors it is z
 * @param implied its value according to every other figure
 */
public record Suspect(int rank, int row, double score, double implied) {
    /** Relative. Scores this close count as one. */
    private static final double TIE = 1e-6;

    /** The figures that can be checked, most suspect first. Among equals, the least reliable comes first. */
    public static List<Suspect> ranked(BalancedAccount balanced, StandardErrors errors, Cancellation cancellation) {
        LeastSquaresFit fit = balanced.requireFit(
                "Suspect figures", "RAS takes no account of reliabilities, so it cannot rank them.");
        Estimates estimates = balanced.estimates();
        boolean correlated = !estimates.correlations.isEmpty();
        double[] scores = correlated ? fit.solution.scores(cancellation) : new double[0];
        double[] implied = correlated ? fit.solution.impliedValues(cancellation) : new double[0];
        List<Suspect> found = IntStream.range(0, estimates.figures().size())
                .filter(row -> estimates.reliabilities().sd(row) > 0)
                .mapToObj(row -> {
                    cancellation.check(
                            "Ranking the figures",
                            (double) row / estimates.figures().size());
                    if (estimates.correlations.isCorrelated(balanced.cellOf(row))) {
                        int variable = fit.problem.variableOf(row);
                        return new Suspect(0, row, scores[variable], implied[variable]);
                    }
                    double gain = Math.pow(estimates.reliabilities().sd(row), 2) / errors.adjustmentVariance(row);
                    return new Suspect(
                            0, row, errors.z(row), estimates.value(row) + gain * balanced.exactAdjustment(row));
                })
                .filter(suspect -> Math.abs(suspect.score) > 0)
                .sorted(Comparator.comparingDouble(suspect -> {
                    cancellation.check();
                    return -Math.abs(suspect.score);
                }))
                .toList();
        List<Suspect> ranked = new ArrayList<>();
        int leader = 0;
        for (int i = 0; i < found.size(); i++) {
            Suspect suspect = found.get(i);
            leader = Math.abs(suspect.score) >= Math.abs(found.get(leader).score) * (1 - TIE) ? leader : i;
            ranked.add(new Suspect(leader + 1, suspect.row, suspect.score, suspect.implied));
        }
        cancellation.check();
        ranked.sort(Comparator.comparingInt(Suspect::rank)
                .thenComparingDouble(suspect -> -estimates.reliabilities().sd(suspect.row)));
        return ranked;
    }
}
