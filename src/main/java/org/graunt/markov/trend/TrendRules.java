package org.graunt.markov.trend;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.ProblemList;
import org.graunt.table.Time;
import org.graunt.table.labels.Spelling;

/**
 * How trends are fitted.
 *
 * @param ceiling that of method (iv), for series without one of their own
 * @param ceilings by the name of a series, which then keeps it under any method
 * @param jump a sudden change. Within the data its size is estimated, and after them it is given in {@code jumps}
 * @param jumps what is added at that date, by the name of a series
 */
public record TrendRules(
        CeilingMethod method,
        OptionalDouble ceiling,
        Map<String, Double> ceilings,
        Optional<Time> jump,
        Map<String, Double> jumps) {
    /** The fewest dates from which a trend is fitted. */
    static final int FEWEST_DATES = 3;

    /** A series with its curve, and how the curve's ceiling was fixed. */
    public record Trend(Series series, Logistic curve, CeilingMethod method) {}

    /** Refuses ceilings and jumps that belong to no series, or that the dates rule out. */
    public void check(List<Series> all) {
        Set<String> names = all.stream().map(Series::name).collect(Collectors.toSet());
        Stream.concat(ceilings.keySet().stream(), jumps.keySet().stream())
                .filter(name -> !names.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new DataException(
                            name,
                            "it has a ceiling or a jump, but is not among the series that get a trend.",
                            "Clear them, or correct the name. "
                                    + Spelling.advice(
                                            name, all.stream().map(Series::name).toList()));
                });
        if (jump.isEmpty() && !jumps.isEmpty()) {
            throw new DataException("Jump", "it has a size but no date.", "Give the date of the jump.");
        }
        if (jump.isPresent() && jumps.isEmpty() && all.stream().noneMatch(series -> series.spans(jumpYear()))) {
            throw new DataException(
                    "Jump in " + jump.get(),
                    "it lies outside the observed dates, so its size cannot be estimated.",
                    "Give a size for each series that jumps.");
        }
    }

    private double jumpYear() {
        return jump.map(Time::year).orElse(Double.POSITIVE_INFINITY);
    }

    /** The trend of a series, unless it is constant or cannot have one, which the problems then say. */
    public Optional<Trend> fit(Series series, ProblemList problems) {
        String name = series.name();
        boolean given = method == CeilingMethod.GIVEN || ceilings.containsKey(name);
        int needed = FEWEST_DATES + (series.spans(jumpYear()) ? 1 : 0);
        if (series.times().size() < needed) {
            return refuse(
                    problems,
                    name,
                    "a trend needs " + needed + " dates, and it has "
                            + series.times().size() + ".",
                    "Add earlier figures.");
        }
        if (jumps.containsKey(name)
                && jumpYear() <= series.times().get(series.times().size() - 1).year()) {
            return refuse(
                    problems,
                    name,
                    "a size can be given only to a jump after the last observation.",
                    "Clear the size to have it estimated.");
        }
        if (series.isLevel() || !series.isInside()) {
            if (jumps.containsKey(name)) {
                return refuse(
                        problems,
                        name,
                        "it is constant, or touches 0 or 1, so it has no curve along which to jump.",
                        "Clear its jump.");
            }
            if (!series.isLevel()) {
                problems.warning(
                        "series without a trend",
                        name,
                        "it is 0 or 1 at some date, which no logistic reaches, so it has no trend and keeps its latest value.",
                        "Merge small states to avoid this.");
            }
            return Optional.empty();
        }
        double top = given ? givenCeiling(name).orElse(Double.NaN) : estimate(series, problems);
        if (Double.isNaN(top)) {
            return refuse(problems, name, "method (iv) needs a ceiling.", "Give one for all series, or for this one.");
        }
        if (top <= series.largest() || top > 1) {
            return refuse(
                    problems,
                    name,
                    "its ceiling of " + Notation.POINT.format(top, 6) + " is "
                            + (top > 1 ? "more than 1." : "not above its largest value."),
                    "Give one above " + Notation.POINT.format(series.largest(), 6) + ", and at most 1.");
        }
        return under(series, top)
                .map(curve -> new Trend(series, curve, given ? CeilingMethod.GIVEN : method))
                .or(() -> refuse(
                        problems,
                        name,
                        "its jump would take it below 0, or above its ceiling of " + Notation.POINT.format(top, 4)
                                + ".",
                        "Give a smaller jump, or a higher ceiling."));
    }

    private static Optional<Trend> refuse(ProblemList problems, String name, String fault, String remedy) {
        problems.error("faulty series", name, fault, remedy);
        return Optional.empty();
    }

    private double estimate(Series series, ProblemList problems) {
        return series.ceiling(method, jumpYear()).orElseGet(() -> {
            problems.warning(
                    "series without a ceiling",
                    series.name(),
                    "method " + method.words() + " finds no ceiling up to 1, so 1 is taken.",
                    "Try another method, or give a ceiling.");
            return 1;
        });
    }

    private OptionalDouble givenCeiling(String name) {
        Double own = ceilings.get(name);
        return own == null ? ceiling : OptionalDouble.of(own);
    }

    /** The curve that a method gives to a series that has a trend, if it gives one. */
    public Optional<Logistic> by(CeilingMethod other, Series series) {
        OptionalDouble top =
                other == CeilingMethod.GIVEN ? givenCeiling(series.name()) : series.ceiling(other, jumpYear());
        return top.orElse(0) > series.largest() ? under(series, top.getAsDouble()) : Optional.empty();
    }

    /** The curve of a series that has a trend under a ceiling above its values, unless its jump would pass that. */
    public Optional<Logistic> under(Series series, double top) {
        Logistic curve = series.fit(top, jumpYear());
        Double amount = jumps.get(series.name());
        return amount == null ? Optional.of(curve) : curve.jumping(jumpYear(), amount);
    }
}
