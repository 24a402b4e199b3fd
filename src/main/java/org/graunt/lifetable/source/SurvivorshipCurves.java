package org.graunt.lifetable.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.LinearInterpolator;
import org.hipparchus.analysis.interpolation.SplineInterpolator;

/**
 * Probabilities at any age, interpolated between the proportions of age groups. As Ledent advises, the curves are those
 * of moving and of dying, and staying is the rest. They are level beyond the outer groups, and where a natural cubic
 * spline would leave the range of a probability the straight line is used.
 */
final class SurvivorshipCurves {
    private static final int FEWEST_FOR_SPLINES = 3;

    private final List<Double> ages = new ArrayList<>();
    private final List<SquareMatrix> knots = new ArrayList<>();
    private final int size;

    /** By origin and destination, with dying in the place of staying. */
    private final UnivariateFunction[][] lines;

    private final UnivariateFunction[][] splines;

    SurvivorshipCurves(
            List<ObservedAge.OfProportions> cohorts,
            Optional<SquareMatrix> newborn,
            double period,
            boolean conditional,
            boolean cubic) {
        size = cohorts.get(0).proportions().size();
        // The newborn are exposed for half the period, hence the square in (100).
        newborn.ifPresent(s -> add(-period / 2, s.times(s)));
        double width = 0;
        for (ObservedAge.OfProportions cohort : cohorts) {
            AgeGroup age = cohort.age();
            width = age.isOpen() ? width : age.width();
            // An open group's survival mixes all its ages, so it is no point on the curve of dying.
            if (conditional || !age.isOpen()) {
                add(age.from() + width / 2, cohort.proportions());
            }
        }
        lines = new UnivariateFunction[size][size];
        splines = new UnivariateFunction[size][size];
        double[] x = Vectors.of(ages.size(), ages::get);
        List<double[]> surviving = knots.stream().map(SquareMatrix::columnSums).toList();
        for (int cell = 0; cell < size * size; cell++) {
            int from = cell / size;
            int to = cell % size;
            double[] y = Vectors.of(
                    x.length,
                    k -> to == from
                            ? Math.max(0, 1 - surviving.get(k)[from])
                            : knots.get(k).get(to, from));
            lines[from][to] = x.length == 1 ? unused -> y[0] : new LinearInterpolator().interpolate(x, y);
            splines[from][to] = cubic && x.length >= FEWEST_FOR_SPLINES
                    ? new SplineInterpolator().interpolate(x, y)
                    : lines[from][to];
        }
    }

    private void add(double age, SquareMatrix proportions) {
        ages.add(age);
        knots.add(proportions);
    }

    SquareMatrix at(double age) {
        double x = Math.max(ages.get(0), Math.min(ages.get(ages.size() - 1), age));
        double[][] columns = new double[size][];
        Arrays.setAll(columns, from -> {
            double[] straight = Vectors.of(size, to -> lines[from][to].value(x));
            double[] curved = Vectors.of(size, to -> {
                double value = splines[from][to].value(x);
                return value >= 0 ? value : straight[to];
            });
            double[] column = Vectors.sum(curved) <= 1 ? curved : straight;
            column[from] = Math.max(0, 1 - Vectors.sum(column));
            return column;
        });
        return SquareMatrix.of(size, (to, from) -> columns[from][to]);
    }
}
