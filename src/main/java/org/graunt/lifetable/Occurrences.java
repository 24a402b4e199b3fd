package org.graunt.lifetable;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Uniformisation;
import org.graunt.numeric.Vectors;

/**
 * The stocks and events of one interval, whose exposures were not observed (Keilman and Gill, section 4).
 *
 * @param entries births and immigration, which are taken to be spread evenly over the interval
 */
@SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
public record Occurrences(
        double years,
        double[] opening,
        double[] closing,
        SquareMatrix moves,
        double[] deaths,
        double[] emigration,
        double[] entries) {
    /** The share of an interval that is spent in a state by someone who enters and leaves it then. */
    public static final double PASSING_STAY = 1.0 / 3;

    /** Relative to a state's exits: smaller stocks are what balancing leaves of a zero. */
    private static final double NEXT_TO_NOBODY = 0.01;

    /** Relative, between the exposures and those that their own rates give. */
    private static final double SETTLED = 1e-13;

    /** Relative, between the closing population and the one that the rates give. */
    private static final double FITS = 1e-7;

    private static final int PLAIN_ITERATIONS = 300;
    private static final int NEWTON_ITERATIONS = 40;
    private static final double NUDGE = 1e-7;

    /**
     * The mean of the two stocks, times the interval (Keilman and Gill, equation 4). People who only pass through a state enter and leave
     * it at two random moments, and so spend a third of the interval there.
     */
    public double[] linearExposures() {
        return Vectors.of(
                opening.length,
                state -> years
                        * (isPassedThrough(state)
                                ? exits(state) * PASSING_STAY
                                : (opening[state] + closing[state]) / 2));
    }

    /** Whether a state has exits, but next to nobody at either date. */
    public boolean isPassedThrough(int state) {
        return opening[state] + closing[state] < NEXT_TO_NOBODY * exits(state);
    }

    /** The deaths, emigration and moves out of a state. */
    public double exits(int state) {
        return deaths[state] + emigration[state] + Vectors.sum(moves.column(state));
    }

    /** Whether anything happens to people in a state. */
    public boolean hasExits(int state) {
        return exits(state) > 0;
    }

    /** Events over exposures. A state without exposure has rates of 0. */
    public Rates rates(double[] exposures) {
        double[] per = Vectors.of(exposures.length, state -> exposures[state] > 0 ? 1 / exposures[state] : 0);
        return new Rates(moves.timesColumns(per), Vectors.of(per.length, state -> deaths[state] * per[state]));
    }

    /**
     * The exposures that constant intensities at their own rates reproduce: the fixed point of (9) and (11), with
     * emigration as an exit and entries added. There is none where a state empties, since no finite rate does that.
     */
    public Optional<double[]> exactExposures(Cancellation cancellation) {
        if (IntStream.range(0, opening.length).anyMatch(state -> closing[state] <= 0 && hasExits(state))) {
            return Optional.empty();
        }
        double[] exposures = linearExposures();
        for (int iteration = 0; iteration < PLAIN_ITERATIONS + NEWTON_ITERATIONS; iteration++) {
            cancellation.check();
            double[] gaps = gaps(exposures);
            if (!Arrays.stream(gaps).allMatch(Double::isFinite)) {
                return Optional.empty();
            }
            if (Arrays.stream(gaps).allMatch(gap -> Math.abs(gap) <= SETTLED)) {
                break;
            }
            double[] steps = iteration < PLAIN_ITERATIONS ? gaps : newtonSteps(exposures, gaps);
            double[] before = exposures;
            exposures = Vectors.of(before.length, state -> before[state] * Math.exp(steps[state]));
        }
        return Optional.of(exposures).filter(this::reproducesClosing);
    }

    private Uniformisation process(double[] exposures) {
        Rates rates = rates(exposures);
        double[] exits = Vectors.of(
                exposures.length,
                state -> exposures[state] > 0 ? (deaths[state] + emigration[state]) / exposures[state] : 0);
        return Uniformisation.of(rates.moves(), exits, years);
    }

    /** The logarithm of each exposure that the rates give, over the one that gave the rates. */
    private double[] gaps(double[] exposures) {
        Uniformisation process = process(exposures);
        double[] ofOpening = process.integral().times(opening);
        double[] ofEntrants = process.ofEntrants().times(entries);
        return Vectors.of(
                exposures.length,
                state ->
                        exposures[state] > 0 ? Math.log((ofOpening[state] + ofEntrants[state]) / exposures[state]) : 0);
    }

    /** Plain iteration crawls where a state nearly empties. */
    private double[] newtonSteps(double[] exposures, double[] gaps) {
        int size = gaps.length;
        double[][] nudged = IntStream.range(0, size)
                .mapToObj(moved -> gaps(Vectors.of(size, i -> exposures[i] * (i == moved ? 1 + NUDGE : 1))))
                .toArray(double[][]::new);
        double[] steps = SquareMatrix.of(
                        size, (i, j) -> i == j && exposures[j] == 0 ? 1 : (gaps[i] - nudged[j][i]) / NUDGE)
                .inverse()
                .map(inverse -> inverse.times(gaps))
                .orElse(gaps);
        double longest = Vectors.largestAbsolute(steps);
        return Vectors.scaled(steps, 1 / Math.max(1, longest));
    }

    private boolean reproducesClosing(double[] exposures) {
        Uniformisation process = process(exposures);
        double[] stayed = process.probabilities().times(opening);
        double[] entered = process.integral().times(entries);
        return IntStream.range(0, closing.length)
                .allMatch(i -> Math.abs(stayed[i] + entered[i] / years - closing[i])
                        <= FITS * (closing[i] + FITS * Vectors.sum(closing)) + 1e-9 * opening[i]);
    }
}
