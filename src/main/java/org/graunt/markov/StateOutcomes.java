package org.graunt.markov;

import java.util.List;
import java.util.Map;

/**
 * What became of the people who opened an interval in one state.
 *
 * @param atRisk those who did not emigrate
 * @param survivors by their closing state, with its age as it is grouped at the opening
 */
record StateOutcomes(double opening, double atRisk, Map<List<String>, Double> survivors) {
    /** Relative to those at risk: fewer deaths are the error of adding up the survivors. */
    private static final double ROUNDING = 1e-9;

    double surviving() {
        return survivors.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    double deaths() {
        double left = atRisk - surviving();
        return left > ROUNDING * atRisk ? left : 0;
    }
}
