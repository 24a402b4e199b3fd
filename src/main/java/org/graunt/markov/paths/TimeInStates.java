package org.graunt.markov.paths;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.FundamentalMatrix;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.numeric.nonnegative.Resolvent;

/**
 * The fundamental matrix N = (I - C)<sup>-1</sup> read as an absorbing Markov chain, as in section VII(f) of Stone
 * (1973). Each question is about one set of states, and is answered for every starting state by a few solves.
 */
public final class TimeInStates {
    /** Relative to the mean: a smaller standard deviation is rounding error. */
    private static final double NO_SPREAD = 1e-12;

    /** The years spent in a set of states, by starting state: the mean, its three parts, and the spread. */
    public static final class Stay {
        private final double[] mean;
        private final double[] initial;
        private final double[] direct;
        private final double[] indirect;
        private final double[] variance;

        private Stay(double[] mean, double[] initial, double[] direct, double[] indirect, double[] variance) {
            this.mean = mean;
            this.initial = initial;
            this.direct = direct;
            this.indirect = indirect;
            this.variance = variance;
        }

        public double mean(int origin) {
            return mean[origin];
        }

        /** The part that falls in the first interval: that of I. */
        public double initial(int origin) {
            return initial[origin];
        }

        /** The part that falls in the second interval: that of C. */
        public double direct(int origin) {
            return direct[origin];
        }

        /** The part that falls later: that of N - I - C. */
        public double indirect(int origin) {
            return indirect[origin];
        }

        /** The standard deviation between people. */
        public double sd(int origin) {
            double sd = Math.sqrt(variance[origin]);
            return sd < NO_SPREAD * mean[origin] ? 0 : sd;
        }
    }

    /** The first entry into a set of states, by starting state. Those who start in it enter at once. */
    public static final class FirstEntry {
        private final double[] chance;
        private final double[] years;

        private FirstEntry(double[] chance, double[] years) {
            this.chance = chance;
            this.years = years;
        }

        public double chance(int origin) {
            return Math.min(1, chance[origin]);
        }

        /** The mean wait of those who enter, or NaN if nobody does. */
        public double years(int origin) {
            return chance[origin] > 0 ? Math.max(0, years[origin]) : Double.NaN;
        }
    }

    private final CoefficientMatrix coefficients;
    private final NonNegativeMatrix survival;
    private final double lastShare;
    private final Resolvent fundamental;
    private final Cancellation cancellation;
    private final int size;

    /** Those who leave for good live {@code lastShare} of their last interval: 1 in Stone (1973), a half in 1982. */
    public TimeInStates(CoefficientMatrix coefficients, double lastShare, Cancellation cancellation) {
        this.coefficients = coefficients;
        this.lastShare = lastShare;
        this.cancellation = cancellation;
        survival = coefficients.survival();
        fundamental = FundamentalMatrix.of(coefficients, cancellation);
        size = survival.order();
    }

    /** The years that someone who starts an interval in a state lives in it. */
    static double lived(CoefficientMatrix coefficients, int state, double lastShare) {
        return coefficients.years() * (1 - (1 - lastShare) * coefficients.dying(state));
    }

    /**
     * The variance is N' times the variance that each single step adds. That equals Kemeny and Snell's formula, but
     * subtracts no large squares.
     */
    public Stay stay(int... members) {
        cancellation.check();
        double[] whole = new double[size];
        double[] initial = new double[size];
        for (int state : members) {
            whole[state] = coefficients.years();
            initial[state] = lived(coefficients, state, lastShare);
        }
        double[] mean = fundamental.transposeTimes(initial);
        double[] added = Vectors.of(size, from -> {
            double ifLeaving = lastShare * whole[from] - mean[from];
            return coefficients.dying(from) * ifLeaving * ifLeaving;
        });
        survival.forEach((to, from, share) -> {
            double ifMoving = whole[from] + mean[to] - mean[from];
            added[from] += share * ifMoving * ifMoving;
        });
        return new Stay(
                mean,
                initial,
                survival.transposeTimes(initial),
                survival.transposeTimes(survival.transposeTimes(mean)),
                fundamental.transposeTimes(added));
    }

    /**
     * For one state j the chance from i is N(j,i) / N(j,j), and the wait is N²(j,i) / N(j,i) - N²(j,j) / N(j,j)
     * intervals. For several, the same holds of the chain that stops on reaching them, in which N(j,j) is 1.
     */
    public FirstEntry firstEntry(int... members) {
        cancellation.check();
        double[] inside = new double[size];
        Arrays.stream(members).forEach(state -> inside[state] = 1);
        Resolvent chain = members.length == 1 ? fundamental : stopped(coefficients, inside, cancellation);
        double[] visits = chain.transposeTimes(inside);
        double[] weighted = chain.transposeTimes(visits);
        int member = members[0];
        double[] chance = new double[size];
        double[] years = new double[size];
        Arrays.setAll(chance, from -> visits[from] / visits[member]);
        Arrays.setAll(
                years,
                from -> coefficients.years() * (weighted[from] / visits[from] - weighted[member] / visits[member]));
        return new FirstEntry(chance, years);
    }

    private static Resolvent stopped(CoefficientMatrix coefficients, double[] stops, Cancellation cancellation) {
        return FundamentalMatrix.of(
                coefficients.with(coefficients.survival().map((to, from, share) -> stops[from] > 0 ? 0 : share)),
                cancellation);
    }

    /** The chance from each state of ever reaching one that passes a test. */
    static double[] chanceOfReaching(CoefficientMatrix coefficients, IntPredicate target, Cancellation cancellation) {
        double[] inside = Vectors.of(coefficients.states().size(), state -> target.test(state) ? 1 : 0);
        return stopped(coefficients, inside, cancellation).transposeTimes(inside);
    }
}
