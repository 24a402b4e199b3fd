package org.graunt.markov.trend;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.graunt.numeric.Vectors;
import org.graunt.table.Time;
import org.hipparchus.analysis.solvers.BrentSolver;

/** A proportion observed at several dates, to which logistic trends are fitted by least squares on Stone's (23). */
public final class Series {
    /** The ceilings that are tried lie at this many distances above the largest value, evenly spaced in logarithms. */
    private static final int TRIED = 120;

    /** Relative to the largest value: the least of those distances. */
    private static final double NEAREST = 1e-9;

    /** Relative to the largest value: a series that varies less is constant. */
    private static final double LEVEL = 1e-9;

    private final String name;
    private final List<Time> times;
    private final double[] years;
    private final double[] values;

    /** The times are in order. */
    public Series(String name, List<Time> times, double[] values) {
        this.name = name;
        this.times = List.copyOf(times);
        this.values = values.clone();
        years = Vectors.of(times, Time::year);
    }

    public String name() {
        return name;
    }

    public List<Time> times() {
        return times;
    }

    public double value(int index) {
        return values[index];
    }

    public double largest() {
        return Arrays.stream(values).max().orElseThrow();
    }

    boolean isLevel() {
        return largest() - Arrays.stream(values).min().orElseThrow() <= LEVEL * largest();
    }

    /** Whether every value lies where a logistic can pass. */
    boolean isInside() {
        return Arrays.stream(values).allMatch(value -> value > 0 && value < 1 - 2 * NEAREST);
    }

    /** Whether some values come before a year and some do not. */
    boolean spans(double year) {
        return years[0] < year && year <= years[years.length - 1];
    }

    private double[] logits(double ceiling) {
        return Arrays.stream(values)
                .map(value -> Math.log((ceiling - value) / value))
                .toArray();
    }

    /** The trend under a ceiling. A jump within the series gives the line another intercept from then on. */
    Logistic fit(double ceiling, double jumpYear) {
        double[] y = logits(ceiling);
        int[] side = Arrays.stream(years)
                .mapToInt(year -> spans(jumpYear) && year >= jumpYear ? 1 : 0)
                .toArray();
        double[] count = new double[2];
        double[] meanT = new double[2];
        double[] meanY = new double[2];
        for (int i = 0; i < y.length; i++) {
            count[side[i]]++;
            meanT[side[i]] += (years[i] - years[0] - meanT[side[i]]) / count[side[i]];
            meanY[side[i]] += (y[i] - meanY[side[i]]) / count[side[i]];
        }
        double products = 0;
        double squares = 0;
        for (int i = 0; i < y.length; i++) {
            double t = years[i] - years[0] - meanT[side[i]];
            products += t * (y[i] - meanY[side[i]]);
            squares += t * t;
        }
        double slope = -products / squares;
        double alpha = meanY[0] + slope * meanT[0];
        double shift = count[1] > 0 ? meanY[1] + slope * meanT[1] - alpha : 0;
        double mean = Arrays.stream(y).average().orElseThrow();
        double residual = 0;
        double total = 0;
        for (int i = 0; i < y.length; i++) {
            residual += Math.pow(y[i] - (alpha + side[i] * shift - slope * (years[i] - years[0])), 2);
            total += Math.pow(y[i] - mean, 2);
        }
        return new Logistic(
                ceiling,
                years[0],
                alpha,
                slope,
                count[1] > 0 ? jumpYear : Double.POSITIVE_INFINITY,
                shift,
                residual / total);
    }

    /** The ceiling that one of methods (i) to (iii) finds, if there is one between the largest value and 1. */
    OptionalDouble ceiling(CeilingMethod method, double jumpYear) {
        double top = largest();
        double[] tried = Vectors.of(
                TRIED + 1,
                k -> k == TRIED ? 1 : top + (1 - top) * Math.pow(NEAREST * top / (1 - top), 1 - (double) k / TRIED));
        DoubleUnaryOperator unexplained = ceiling -> fit(ceiling, jumpYear).unexplained();
        if (method == CeilingMethod.BEST_FIT) {
            return OptionalDouble.of(least(unexplained, tried));
        }
        DoubleUnaryOperator gap = ceiling -> gap(method, fit(ceiling, jumpYear));
        double[] gaps = Arrays.stream(tried).map(gap).toArray();
        // Where several ceilings meet the condition, the one that fits best is taken.
        return IntStream.range(0, TRIED)
                .filter(k -> gaps[k] * gaps[k + 1] <= 0)
                .mapToObj(k -> new BrentSolver(1e-15, 1e-16, 0).solve(1000, gap::applyAsDouble, tried[k], tried[k + 1]))
                .min(Comparator.comparingDouble(unexplained::applyAsDouble))
                .stream()
                .mapToDouble(Double::doubleValue)
                .findFirst();
    }

    /**
     * How far the line is from the point through which a method wants it. The median date stands for Stone's centroid,
     * which it is when the dates are evenly spaced.
     */
    private double gap(CeilingMethod method, Logistic curve) {
        double[] y = logits(curve.ceiling());
        if (method == CeilingMethod.FIRST) {
            return curve.alpha() - y[0];
        }
        Arrays.setAll(y, i -> y[i] - (years[i] >= curve.jumpYear() ? curve.shift() : 0));
        return curve.beforeJump(median(years)) - median(y);
    }

    private static double median(double[] numbers) {
        double[] sorted = Arrays.stream(numbers).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** Narrows the best of the tried ceilings by golden sections. */
    private static double least(DoubleUnaryOperator loss, double[] tried) {
        double[] losses = Arrays.stream(tried).map(loss).toArray();
        int best = IntStream.range(0, tried.length)
                .reduce((a, b) -> losses[b] < losses[a] ? b : a)
                .orElseThrow();
        double low = tried[Math.max(0, best - 1)];
        double high = tried[Math.min(TRIED, best + 1)];
        while (high - low > 1e-13 * high) {
            double section = (high - low) * 0.381966;
            if (loss.applyAsDouble(low + section) < loss.applyAsDouble(high - section)) {
                high -= section;
            } else {
                low += section;
            }
        }
        return best == TRIED && low > 1 - 1e-9 ? 1 : low;
    }
}
