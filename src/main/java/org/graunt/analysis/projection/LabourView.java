package org.graunt.analysis.projection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graunt.analysis.lifetable.ActiveState;
import org.graunt.analysis.lifetable.DistinctFigures;
import org.graunt.analysis.option.SavedOptions;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Drawing.Axis;
import org.graunt.analysis.view.Drawing.Series;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Listing;
import org.graunt.numeric.Vectors;
import org.graunt.projection.DatedFigures;
import org.graunt.projection.Grouping;
import org.graunt.projection.LabourForce;
import org.graunt.projection.LabourForce.Trend;
import org.graunt.projection.Projection;
import org.graunt.projection.StateValues;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.StateSpace;
import org.graunt.table.Time;
import org.graunt.table.labels.LabelTerm;

/** The labour force by participation rates, by the Cohn-Nelson-Neumann model and by the two-state model. */
final class LabourView {
    private LabourView() {}

    static Exhibit of(ProjectionQuestion question) {
        Projections all = question.projections;
        SavedOptions options = all.options();
        Projection projection = all.projection(question.scenario());
        question.requireAges("The labour force");
        Optional<LabelTerm> active = ActiveState.among(all.states(), options);
        LabourForce force = new LabourForce(projection, active);
        FigureTable figures = DistinctFigures.ofParts(
                all.results().inputs().figures(), all.results().inputs().groupings());
        DatedFigures dated = new DatedFigures(figures, List.of(Item.PARTICIPATION_RATE));
        boolean isTyped = all.results().inputs().has(Item.PARTICIPATION_RATE);
        if (!isTyped && active.isEmpty()) {
            throw new NotApplicableException(
                    "The labour force",
                    "the study has no participation rates, and no state called active.",
                    "Add participation_rate rows by age, or name the active state among the life table's options.");
        }
        ProjectionQuestion.Chosen people = question.people(force.persons(), -1);
        List<Time> times = dated.times();
        ProblemList warnings = new ProblemList();
        Map<Optional<Time>, double[]> known = new HashMap<>();
        Function<Optional<Time>, double[]> ratesAt = when -> known.computeIfAbsent(
                when,
                unused -> isTyped
                        ? shares(when.map(time -> dated.at(time, warnings)).orElse(figures), force.persons(), warnings)
                        : force.participation());
        Optional<Time> latest = dated.latest();
        IntFunction<double[]> ratesIn =
                step -> ratesAt.apply(projection.isDated() ? dated.inForceAt(projection.time(step)) : latest);
        double[] rates = ratesAt.apply(latest);
        String word = options.text(ProjectionOption.TREND);
        Trend trend = options.constant(ProjectionOption.TREND, Trend.class);
        double ceiling = options.value(ProjectionOption.TREND_CEILING);
        OptionalDouble stated = options.number(ProjectionOption.TREND_CHANGE);
        if (trend != Trend.FIXED && stated.isEmpty() && times.size() < 2) {
            throw new DataException(
                    "The trend",
                    "nothing says how fast participation changes.",
                    "State its change a year, or give participation rates at two dates.");
        }
        double[] changes = stated.isPresent() || times.size() < 2
                ? Vectors.of(rates.length, unused -> Math.log1p(stated.orElse(0)))
                : LabourForce.changes(
                        trend,
                        rates,
                        ratesAt.apply(Optional.of(times.get(0))),
                        ceiling,
                        times.get(0).yearsUntil(times.get(times.size() - 1)));
        double baseYear = times.isEmpty()
                ? projection.year(0)
                : times.get(times.size() - 1).year();
        Map<String, List<double[]>> methods = new LinkedHashMap<>();
        methods.put(
                "Participation rates",
                force.byParticipation(
                        trend == Trend.FIXED ? ratesIn : unused -> rates, baseYear, trend, changes, ceiling));
        methods.put("Cohn-Nelson-Neumann", force.byRetention(ratesIn.apply(0)));
        active.ifPresent(unused -> methods.put("Two-state model", force.byTwoStates()));

        Grouping ages = new Grouping(force.persons(), Columns.AGE);
        Listing listing = new Listing(
                "The labour force" + people.suffix() + ", in " + all.unit() + ".",
                List.of(Columns.TIME, Columns.AGE),
                "method",
                List.copyOf(methods.keySet()));
        List<Series> totals = new ArrayList<>();
        List<Series> last = new ArrayList<>();
        methods.forEach((name, path) -> {
            totals.add(new Series(name, Vectors.of(path.size(), step -> Vectors.sum(people.of(path.get(step))))));
            last.add(new Series(name, ages.sum(people.of(path.get(path.size() - 1)))));
        });
        Axis axis = Axis.ofTimes(projection);
        listing.add(totals, step -> List.of(axis.names().get(step), Columns.TOTAL));
        IntStream.rangeClosed(0, projection.steps()).forEach(step -> {
            List<double[]> byAge = methods.values().stream()
                    .map(path -> ages.sum(people.of(path.get(step))))
                    .toList();
            IntStream.range(0, ages.labels().size())
                    .filter(x -> byAge.stream().anyMatch(own -> own[x] > 0))
                    .forEach(x -> listing.add(
                            List.of(axis.names().get(step), ages.labels().get(x)),
                            Vectors.of(byAge.size(), m -> byAge.get(m)[x])));
        });
        String finding = "Participation rates "
                + (trend == Trend.FIXED
                        ? (times.size() > 1 ? "hold from each of their dates to the next" : "stay fixed")
                        : "follow a " + word + " trend")
                + ". Cohn, Nelson and Neumann repeat the first step's entrants, whatever the size of later cohorts. "
                + (active.isPresent()
                        ? "The two-state model moves people in and out at the study's rates."
                        : "The two-state model needs rates of moving between an active and an inactive state.");
        Drawing overTime = new Drawing.Lines("Labour force" + people.suffix(), all.unit(), axis, totals);
        String title = "Labour force by age, " + projection.time(projection.steps());
        Drawing atTheEnd = new Drawing.Lines(title, all.unit(), Axis.ofAges(ages.labels()), last);
        return new Exhibit(listing, finding, overTime, atTheEnd).warning(warnings.toList());
    }

    private static double[] shares(FigureTable figures, StateSpace persons, ProblemList warnings) {
        StateValues typed = new StateValues(figures, persons, Item.PARTICIPATION_RATE);
        int[] rows = typed.rows();
        for (int row : rows) {
            if (figures.number(Columns.VALUE).get(row) > 1) {
                throw new DataException(List.of(Problem.error(
                        figures, row, "the value is above 1.", "Give it as a share, such as 0.25 for 25%.")));
            }
        }
        double[] rates = typed.rates(rows);
        typed.warnings().forEach(warning -> warnings.add("figures from another time", () -> warning));
        return rates;
    }
}
