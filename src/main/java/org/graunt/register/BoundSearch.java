package org.graunt.register;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.graunt.register.DualSolver.OutOfReach;
import org.graunt.register.DualSolver.Outcome;
import org.graunt.register.DualSolver.Proof;
import org.graunt.register.DualSolver.Solved;

/**
 * Looks for bounds that can be met, not far outside those that cannot. Each failure proves how much wider they must at
 * least be, and bounds are suggested only after the weights have been found with them.
 */
final class BoundSearch {
    private static final int MOST_ATTEMPTS = 12;
    private static final double GREATEST_STRETCH = 1e6;

    /** The least distance of a bound from 1 that is widened. */
    private static final double NARROWEST = 0.001;

    private static final double FINE_STEP = 1.02;

    interface Attempt {
        Outcome with(Bounds bounds);
    }

    private BoundSearch() {}

    /** Empty if it finds none that keep every weight from being negative. */
    static Optional<Bounds> wider(Bounds failed, OutOfReach failure, Attempt attempt) {
        double stretch = 1;
        Outcome outcome = failure;
        for (int attempts = 1; attempts <= MOST_ATTEMPTS && outcome instanceof OutOfReach last; attempts++) {
            Optional<Proof> proof = last.proof();
            while (proof.isPresent() && proof.get().excludes(stretched(failed, stretch))) {
                stretch *= FINE_STEP;
                if (stretch > GREATEST_STRETCH) {
                    return Optional.empty();
                }
            }
            // The margin grows, so that weak proofs do not make for many attempts.
            stretch *= 1 + 0.03 * attempts * attempts;
            Bounds tried = stretched(failed, stretch);
            outcome = attempt.with(tried);
            if (outcome instanceof Solved solved) {
                Bounds needed = around(failed, solved.least(), solved.greatest());
                boolean narrower = needed.lower() > tried.lower() || needed.upper() < tried.upper();
                return Optional.of(narrower && attempt.with(needed) instanceof Solved ? needed : tried);
            }
        }
        return Optional.empty();
    }

    /** The given bounds, each moved out where it must be to hold some ratios strictly within them, or at 0. */
    static Bounds around(Bounds given, double least, double greatest) {
        double lower = least >= given.lower() ? given.lower() : rounded(Math.nextDown(least), RoundingMode.FLOOR);
        double upper = greatest <= given.upper() ? given.upper() : rounded(Math.nextUp(greatest), RoundingMode.CEILING);
        return new Bounds(Math.max(lower, Math.min(0, given.lower())), upper);
    }

    private static Bounds stretched(Bounds given, double stretch) {
        return around(
                given,
                1 - stretch * Math.max(NARROWEST, 1 - given.lower()),
                1 + stretch * Math.max(NARROWEST, given.upper() - 1));
    }

    /** To two digits of its distance from 1. */
    private static double rounded(double ratio, RoundingMode outwards) {
        return new BigDecimal(ratio)
                .subtract(BigDecimal.ONE)
                .round(new MathContext(2, outwards))
                .add(BigDecimal.ONE)
                .doubleValue();
    }
}
