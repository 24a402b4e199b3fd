package org.graunt.numeric;

import java.util.Arrays;

/**
 * The exponential of a Markov process with constant intensities, and its integrals over time. These are the top blocks
 * of exp(h [[-M, I], [0, 0]]), so M may be singular.
 *
 * <p>With c the largest rate of leaving, exp(-tM) = exp(-ct) exp(t (cI - M)), whose series has no negative term. It is
 * summed over a short time, which is then doubled. No result is negative, and small entries keep their digits.
 *
 * @param probabilities exp(-hM)
 * @param integral the time in each state of one who is present at the start
 * @param ofEntrants the same for one who enters at a uniformly random moment
 */
public record Uniformisation(SquareMatrix probabilities, SquareMatrix integral, SquareMatrix ofEntrants) {
    private static final double LONGEST_STEP = 0.25;
    private static final double NEGLIGIBLE = 1e-18;
    private static final int WEIGHT_TERMS = 16;

    /**
     * Follows the process for some time.
     *
     * @param moves the intensities between states, with origins in columns and a zero diagonal
     * @param exits the intensities of leaving the states altogether
     */
    public static Uniformisation of(SquareMatrix moves, double[] exits, double time) {
        int size = exits.length;
        double[] leaving = moves.columnSums();
        Arrays.setAll(leaving, state -> leaving[state] + exits[state]);
        double fastest = Arrays.stream(leaving).max().orElse(0);
        int doublings = Math.max(0, Math.getExponent(fastest * time / LONGEST_STEP) + 1);
        double step = Math.scalb(time, -doublings);
        double c = fastest * step;
        SquareMatrix jumps = SquareMatrix.of(
                size, (to, from) -> step * (to == from ? fastest - leaving[from] : moves.get(to, from)));
        SquareMatrix p = SquareMatrix.zero(size);
        SquareMatrix once = p;
        SquareMatrix twice = p;
        SquareMatrix power = SquareMatrix.identity(size);
        double coefficient = Math.exp(-c);
        for (int k = 0; coefficient * power.norm() > NEGLIGIBLE; k++) {
            double first = 0;
            double second = 0;
            double term = coefficient / (k + 1);
            for (int j = 0; j < WEIGHT_TERMS; j++) {
                first += term;
                second += term * (j + 1) / (k + j + 2);
                term *= c / (k + j + 2);
            }
            p = p.plus(coefficient, power);
            once = once.plus(first * step, power);
            twice = twice.plus(second * step, power);
            power = power.times(jumps);
            coefficient /= k + 1;
        }
        for (int doubling = 0; doubling < doublings; doubling++) {
            twice = twice.plus(once).plus(p.times(twice)).times(0.5);
            once = once.plus(p.times(once));
            p = conserving(p.times(p), once.weightedSums(exits));
        }
        return new Uniformisation(p, once, twice);
    }

    /** Squaring doubles the error in a column's sum, whereas the chance of having left is known to full precision. */
    private static SquareMatrix conserving(SquareMatrix p, double[] gone) {
        double[] factors = p.columnSums();
        Arrays.setAll(factors, from -> gone[from] < 0.5 ? (1 - gone[from]) / factors[from] : 1);
        return p.timesColumns(factors);
    }
}
