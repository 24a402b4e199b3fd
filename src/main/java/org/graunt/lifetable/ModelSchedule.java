package org.graunt.lifetable;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.numeric.BoundedMarquardt;
import org.graunt.numeric.Vectors;

/**
 * A Rogers-Castro model migration schedule, fitted by least squares: c + a1 exp(-alpha1 x) + a2 exp(-alpha2 (x - mu2) -
 * exp(-lambda2 (x - mu2))). A retirement peak of the last form is added where it lowers Schwarz's criterion.
 *
 * @param parameters in the order of {@link #NAMES}, with or without the last four
 */
@SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
public record ModelSchedule(double[] ages, double[] observed, double[] parameters) {
    public static final List<String> NAMES =
            List.of("c", "a1", "alpha1", "a2", "alpha2", "mu2", "lambda2", "a3", "alpha3", "mu3", "lambda3");

    /** A schedule needs more ages with moves than it has parameters. */
    public static final int FEWEST_AGES = 9;

    private static final int BASIC = 7;
    private static final int FEWEST_FOR_RETIREMENT = 16;
    private static final double EXACT = 1e-14;

    /** Levels are relative to the highest observation. */
    private static final double[] LEAST = {0, 0, 0.005, 0, 0.01, 10, 0.05, 0, 0.05, 50, 0.05};

    private static final double[] MOST = {1, 3, 1, 8, 1, 45, 2, 4, 1, 80, 1};
    private static final int[] LEVELS = {0, 1, 3, 7};
    private static final int[] RISES = {6, 10};

    /** The largest lambda, times the years between ages. */
    private static final double STEEPEST_RISE = 3;

    public static Optional<ModelSchedule> fit(double[] ages, double[] observed) {
        long known = Arrays.stream(observed).filter(value -> value > 0).count();
        if (known < FEWEST_AGES) {
            return Optional.empty();
        }
        double highest = Arrays.stream(observed).max().orElseThrow();
        double[] relative = Vectors.scaled(observed, 1 / highest);
        ModelSchedule best = fitFrom(ages, relative, new double[] {0.05, 0.5, 0.1, 1.5, 0.1, 19, 0.4});
        ModelSchedule later = fitFrom(ages, relative, new double[] {0.05, 0.5, 0.05, 1.5, 0.1, 27, 0.15});
        best = later.loss() < best.loss() ? later : best;
        if (known >= FEWEST_FOR_RETIREMENT && ages[ages.length - 1] > 70 && best.loss() > EXACT) {
            ModelSchedule retiring = fitFrom(ages, relative, Vectors.joined(best.parameters, 0.2, 0.2, 63, 0.2));
            double penalty = Math.pow(ages.length, (NAMES.size() - BASIC) / (double) ages.length);
            best = retiring.loss() * penalty < best.loss() ? retiring : best;
        }
        double[] parameters = best.parameters.clone();
        IntStream.of(LEVELS).filter(p -> p < parameters.length).forEach(p -> parameters[p] *= highest);
        return Optional.of(new ModelSchedule(ages, observed, parameters));
    }

    private static ModelSchedule fitFrom(double[] ages, double[] observed, double[] start) {
        // A rise that is steeper than the ages can show would put a spike between two of them.
        double spacing = (ages[ages.length - 1] - ages[0]) / (ages.length - 1);
        double[] most = MOST.clone();
        IntStream.of(RISES).forEach(p -> most[p] = Math.min(MOST[p], STEEPEST_RISE / spacing));
        double[] within = Vectors.of(start.length, p -> Math.min(start[p], most[p]));
        double[] found = BoundedMarquardt.minimise(
                tried -> Vectors.of(ages.length, i -> at(tried, ages[i]) - observed[i]), within, LEAST, most);
        return new ModelSchedule(ages, observed, found);
    }

    public double at(double age) {
        return at(parameters, age);
    }

    private static double at(double[] p, double age) {
        double value = p[0] + p[1] * Math.exp(-p[2] * age);
        for (int peak = 3; peak < p.length; peak += 4) {
            double past = age - p[peak + 2];
            value += p[peak] * Math.exp(-p[peak + 1] * past - Math.exp(-p[peak + 3] * past));
        }
        return value;
    }

    private double loss() {
        return Vectors.sum(ages.length, i -> Math.pow(at(ages[i]) - observed[i], 2));
    }

    /** The share of the variation over ages that the curve accounts for, or NaN if there is none. */
    public double rSquared() {
        double mean = Vectors.sum(observed) / observed.length;
        double variation = Vectors.sum(ages.length, i -> Math.pow(observed[i] - mean, 2));
        return variation > EXACT * mean * mean ? 1 - loss() / variation : Double.NaN;
    }
}
