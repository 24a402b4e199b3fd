package org.graunt.markov.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.paths.CoefficientPath;
import org.graunt.markov.paths.DatedCoefficients;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.StateSpace;
import org.graunt.table.Time;

/**
 * A coefficient matrix that follows logistic trends. In each column one destination is the residual, which takes what
 * the others leave. The share who leave for good keeps its latest value, unless it is the residual. Where the trends
 * would leave less than nothing, they are scaled down together.
 */
public final class CoefficientTrends implements CoefficientPath {
    /** The destination of those who leave for good. */
    public static final int LEAVING = -1;

    /** A coefficient, with its past values. */
    public record Cell(int from, int to, Series series) {}

    private final CoefficientMatrix latest;
    private final int[] residuals;
    private final Map<Cell, TrendRules.Trend> trends = new LinkedHashMap<>();

    /** The curves by origin and then by destination. */
    private final List<Map<Integer, Logistic>> curves = new ArrayList<>();

    private final List<Problem> warnings;

    /** The residuals are those of {@link #residuals}. */
    public CoefficientTrends(DatedCoefficients past, int[] residuals, TrendRules rules, Cancellation cancellation) {
        latest = past.at(Double.POSITIVE_INFINITY);
        this.residuals = residuals.clone();
        Arrays.stream(residuals).forEach(unused -> curves.add(new TreeMap<>()));
        List<Cell> cells = cells(past, residuals);
        rules.check(cells.stream().map(Cell::series).toList());
        ProblemList problems = new ProblemList();
        for (Cell cell : cells) {
            cancellation.check();
            rules.fit(cell.series(), problems).ifPresent(trend -> {
                trends.put(cell, trend);
                curves.get(cell.from()).put(cell.to(), trend.curve());
            });
        }
        problems.throwErrors();
        warnings = problems.toList();
    }

    /**
     * Each origin's residual: the largest of its destinations that the user prefers. Failing that it is the largest of
     * all, or {@link #LEAVING} where there is only one.
     */
    public static int[] residuals(CoefficientMatrix latest, IntPredicate preferred) {
        NonNegativeMatrix survival = latest.survival();
        return IntStream.range(0, survival.order())
                .map(from -> {
                    List<Integer> largestFirst = IntStream.range(survival.start(from), survival.end(from))
                            .boxed()
                            .sorted(Comparator.comparingDouble(entry -> -survival.value(entry)))
                            .map(survival::row)
                            .toList();
                    return Stream.concat(largestFirst.stream(), Stream.of(LEAVING))
                            .filter(preferred::test)
                            .findFirst()
                            .orElse(largestFirst.size() > 1 ? largestFirst.get(0) : LEAVING);
                })
                .toArray();
    }

    /** The coefficients that may have a trend: those that are ever above 0, and are not residuals. */
    public static List<Cell> cells(DatedCoefficients past, int[] residuals) {
        List<CoefficientMatrix> matrices = past.matrices();
        if (matrices.size() < TrendRules.FEWEST_DATES) {
            throw new NotApplicableException(
                    "Trends",
                    "they need coefficients at " + TrendRules.FEWEST_DATES
                            + " or more dates, and the study has them at " + matrices.size() + ".",
                    "Add coefficient rows with earlier times, or more intervals of the account.");
        }
        List<Time> times =
                matrices.stream().map(matrix -> matrix.start().orElseThrow()).toList();
        StateSpace states = matrices.get(0).states();
        NonNegativeMatrix ever = matrices.stream()
                .map(CoefficientMatrix::survival)
                .reduce(NonNegativeMatrix::plus)
                .orElseThrow();
        List<Cell> cells = new ArrayList<>();
        for (int origin = 0; origin < states.size(); origin++) {
            int from = origin;
            IntStream.range(ever.start(from), ever.end(from))
                    .map(ever::row)
                    .filter(to -> to != residuals[from])
                    .forEach(to -> cells.add(new Cell(
                            from,
                            to,
                            new Series(
                                    states.name(from) + " to " + states.name(to),
                                    times,
                                    Vectors.of(
                                            matrices,
                                            matrix -> matrix.survival().get(to, from))))));
        }
        return cells;
    }

    /** The coefficients that have a trend. */
    public Map<Cell, TrendRules.Trend> trends() {
        return Collections.unmodifiableMap(trends);
    }

    /** What an origin's trends and its residual share between them. */
    private double room(int from) {
        NonNegativeMatrix survival = latest.survival();
        double room = residuals[from] == LEAVING ? latest.dying(from) : survival.get(residuals[from], from);
        for (int to : curves.get(from).keySet()) {
            room += survival.get(to, from);
        }
        return room;
    }

    private double wanted(int from, double year) {
        return curves.get(from).values().stream()
                .mapToDouble(curve -> curve.at(year))
                .sum();
    }

    @Override
    public CoefficientMatrix at(double year) {
        double[] room = Vectors.of(residuals.length, this::room);
        double[] wanted = Vectors.of(residuals.length, from -> wanted(from, year));
        return latest.with(latest.survival().map((to, from, share) -> {
            Logistic curve = curves.get(from).get(to);
            if (curve != null) {
                return curve.at(year) * (wanted[from] > room[from] ? room[from] / wanted[from] : 1);
            }
            return to == residuals[from] ? Math.max(0, room[from] - wanted[from]) : share;
        }));
    }

    /** Once the exponent is beyond 40, a logistic is at its limit to the last digit. */
    @Override
    public double settled() {
        return trends.values().stream()
                .map(TrendRules.Trend::curve)
                .mapToDouble(curve -> (curve.shift() == 0 ? curve.origin() : curve.jumpYear())
                        + (40 + Math.abs(curve.alpha()) + Math.abs(curve.shift())) / Math.abs(curve.slope()))
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** The warnings of the fits, and of the origins whose residual runs out at one of some times. */
    public List<Problem> warnings(List<Time> times) {
        ProblemList exhausted = new ProblemList();
        IntStream.range(0, residuals.length)
                .forEach(from -> times.stream()
                        .filter(time -> wanted(from, time.year()) > room(from))
                        .findFirst()
                        .ifPresent(time -> exhausted.warning(
                                "residuals that run out",
                                latest.states().name(from),
                                "in " + time
                                        + " its trends leave less than nothing for the residual, so they are scaled down.",
                                "Give lower ceilings, or choose another residual.")));
        return Stream.concat(warnings.stream(), exhausted.toList().stream()).toList();
    }
}
