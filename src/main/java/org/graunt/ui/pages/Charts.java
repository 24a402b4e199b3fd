package org.graunt.ui.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.graunt.account.Account;
import org.graunt.account.balance.BalancedAccount;
import org.graunt.account.balance.BalancingMethod;
import org.graunt.account.balance.Components;
import org.graunt.account.balance.Components.Component;
import org.graunt.analysis.Results;
import org.graunt.analysis.checks.CheckDrawings;
import org.graunt.analysis.checks.LargestAdjustments;
import org.graunt.analysis.checks.LargestAdjustments.Measure;
import org.graunt.analysis.closed.ComponentDrawings;
import org.graunt.analysis.expectancy.ExpectancyDrawings;
import org.graunt.analysis.expectancy.ExpectancyMargins;
import org.graunt.analysis.lifetable.GroupTable;
import org.graunt.analysis.lifetable.LifeTableDrawings;
import org.graunt.analysis.lifetable.LifeTableSubject;
import org.graunt.analysis.lifetable.LifeTables;
import org.graunt.analysis.projection.ProjectionDrawings;
import org.graunt.analysis.projection.Projections;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.View;
import org.graunt.chart.BarChart;
import org.graunt.chart.Drawings;
import org.graunt.lifetable.source.Schedule;
import org.graunt.markov.Expectancies;
import org.graunt.projection.longrun.ConvergencePaths;
import org.graunt.study.Setting;
import org.graunt.study.grid.SlicePeople;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.ui.controls.ChartPane;
import org.graunt.ui.controls.ChartPane.Drawn;
import org.graunt.ui.controls.Selector;
import org.graunt.ui.model.Numbers;
import org.jfree.chart.JFreeChart;

/** Makes the chart panes, which several pages share. */
public final class Charts {
    private Charts() {}

    /** The expectancies of the people whom the grid shows. */
    static ChartPane anyExpectancy(PageContext page, ObservableValue<SlicePeople> people) {
        ChartPane pane = pane("Life expectancy", "expectancy", page, () -> {
            SlicePeople shown = people.getValue();
            return (results, unusedGrouping) -> anyExpectancies(results, shown);
        });

        people.subscribe((was, is) -> pane.refresh());
        return pane;
    }

    /** Stone's expectancies where they apply, and otherwise a life table's. Events by age always go to the life table. */
    private static Drawn anyExpectancies(Results results, SlicePeople people) {
        View suited = LifeTableSubject.SUBJECT.opening().apply(results.inputs());
        if (suited.equals(LifeTableSubject.LIFE_TABLE)
                && results.inputs().account().cells().hasAgeBases()) {
            return lifeTablesExpectancies(results, people);
        }
        try {
            return stonesExpectancies(results, people);
        } catch (DataException refusal) {
            // A table from the crude rates of an account with no ages would pass for a life expectancy.
            if (!suited.equals(LifeTableSubject.LIFE_TABLE)) {
                throw refusal;
            }
            return lifeTablesExpectancies(results, people);
        }
    }

    private static Drawn lifeTablesExpectancies(Results results, SlicePeople people) {
        LifeTables tables = LifeTables.of(results);
        GroupTable table = tables.table(
                people.group(tables.schedules().stream().map(Schedule::group).toList()));
        Drawing chart = LifeTableDrawings.expectancy(
                table, people.state(table.group()).orElse(GroupTable.WHOLE), " (life table)");
        return new Drawn(
                dated(chart, results, table.group().time()),
                table.assumption(),
                both(
                        table.construction().warnings(),
                        table.construction().schedule().warnings()));
    }

    private static Drawn stonesExpectancies(Results results, SlicePeople people) {
        Expectancies expectancies = results.expectancies();
        Map<String, String> labels = people.among(expectancies.states(), expectancies.origins());
        Map<String, Double> intervals = new ExpectancyMargins(results).halfWidths(labels);
        return new Drawn(
                dated(
                        ExpectancyDrawings.of(expectancies, labels, intervals),
                        results,
                        results.inputs().has(Item.COEFFICIENT)
                                ? ""
                                : results.analysedStart().toString()),
                expectancies.assumption()
                        + (intervals.isEmpty()
                                ? ""
                                : " The 95% intervals follow from the errors of the balanced account."),
                both(results.coefficients().warnings(), expectancies.warnings()));
    }

    /** Names the analysed interval where the grid may be showing another. */
    private static JFreeChart dated(Drawing chart, Results results, String start) {
        Account account = results.inputs().account();
        if (start.isEmpty() || account.intervalStarts().size() == 1) {
            return Drawings.chart(chart);
        }
        String interval = account.intervalStarts().isEmpty() ? start : account.span(start);
        return Drawings.chart(chart, chart.title() + ", " + interval);
    }

    static ChartPane convergence(PageContext page) {
        return pane("Convergence", "convergence", page, (results, wanted) -> {
            ConvergencePaths paths = Projections.of(results).convergence();
            String by = Drawn.choose(paths.groupings(), wanted);
            return new Drawn(
                    Drawings.chart(ProjectionDrawings.convergence(paths, by)),
                    paths.assumption(),
                    both(Projections.of(results).warnings(), paths.warnings()),
                    paths.groupings(),
                    by);
        });
    }

    static ChartPane populations(PageContext page) {
        return ofAccount(
                "Population",
                "populations",
                page,
                (results, by) -> ComponentDrawings.populations(
                        results.inputs().account().intervalStarts().stream()
                                .map(start -> new Components(results.balanced(), start, by))
                                .toList(),
                        by,
                        countedIn(results)));
    }

    static ChartPane change(PageContext page) {
        return ofAccount("Change", "change", page, (results, by) -> {
            Components interval = new Components(results.balanced(), results.analysedStart(), by);
            if (Stream.of(Component.BIRTHS, Component.DEATHS, Component.NATURAL_INCREASE, Component.NET_MIGRATION)
                    .map(interval::of)
                    .flatMapToDouble(DoubleStream::of)
                    .allMatch(flow -> Double.isNaN(flow) || flow == 0)) {
                throw new DataException(
                        "Change",
                        "no flow of " + interval.opening().span(interval.closing()) + " is known yet.",
                        "Type or import them.");
            }
            return ComponentDrawings.change(interval, by, countedIn(results));
        });
    }

    private static ChartPane ofAccount(
            String name, String id, PageContext page, BiFunction<Results, String, Drawing> drawing) {
        return pane(name, id, page, (results, wanted) -> {
            Components whole = new Components(results.balanced(), results.analysedStart(), "");
            if (results.balancing().isBlank() || whole.isFragment()) {
                throw new DataException(
                        name, "the flows do not yet lead from the opening to the closing population.", "");
            }
            List<String> groupings = Components.classifications(results.inputs().account());
            String by = groupings.isEmpty() ? "" : Drawn.choose(groupings, wanted);
            return new Drawn(
                    Drawings.chart(drawing.apply(results, by)), "The balanced figures.", List.of(), groupings, by);
        });
    }

    public static ChartPane adjustments(PageContext page) {
        ObjectProperty<Measure> measure = new SimpleObjectProperty<>(Measure.PEOPLE);
        ChartPane pane = pane("Adjustments", "adjustments", page, () -> {
            Measure chosen = measure.get();
            return (results, unusedGrouping) -> adjustments(results, chosen);
        });

        Selector<Measure> measures = new Selector<>("How adjustments are measured", chosen -> {
            measure.set(chosen);
            pane.refresh();
        });
        page.workspace()
                .documentProperty()
                .map(document -> document.settings().text(Setting.COUNTED_IN))
                .subscribe(unit -> measures.offer(
                        List.of(Measure.values()),
                        measure.get(),
                        m -> m == Measure.PEOPLE ? "in " + unit : "in errors"));
        pane.addControl(measures);
        pane.onClick(entity -> BarChart.rowAt(entity).ifPresent(page.navigator()::showRow));
        return pane;
    }

    private static Drawn adjustments(Results results, Measure measure) {
        BalancedAccount balanced = results.balanced();
        FigureTable figures = results.inputs().figures();
        int decimals = results.estimates().reliabilities().decimals() + 1;
        List<LargestAdjustments.Moved> bars = LargestAdjustments.of(results, measure, CheckDrawings.MOST_FIGURES);
        IntFunction<String> name = row -> LargestAdjustments.name(results.estimates(), row);
        IntFunction<String> tooltip = row -> name.apply(row) + ": "
                + Numbers.asTyped(figures.number(Columns.VALUE).get(row), 0) + " \u2192 "
                + Numbers.visible(balanced.value(row), decimals) + ". Click to select it.";
        if (measure == Measure.STANDARD_ERRORS && balanced.method() != BalancingMethod.LEAST_SQUARES) {
            throw new DataException(
                    "Adjustments", "RAS gives no standard errors.", "Show them in " + countedIn(results) + ".");
        }
        if (bars.isEmpty()) {
            throw new DataException(
                    "Nothing was adjusted",
                    results.inputs().account().identities().size() == 0
                            ? "the study has no identities to balance."
                            : "no figure that is known needs to move.",
                    "");
        }
        boolean inPeople = measure == Measure.PEOPLE;
        return new Drawn(
                Drawings.chart(CheckDrawings.largestAdjustments(
                        bars, name, tooltip, inPeople ? countedIn(results) : "standard errors")),
                inPeople
                        ? "The balanced figure minus the raw figure."
                        : "Each adjustment over its own standard error (z). Beyond about 2, a figure is further off than its reliability allows. Figures that stand only in the same identity share one z, and cannot be told apart.",
                List.of());
    }

    /** A pane that draws the results, in the background, by the grouping that the user chose. */
    public static ChartPane pane(String name, String id, PageContext page, BiFunction<Results, String, Drawn> drawing) {
        return pane(name, id, page, () -> drawing);
    }

    /** The same for a drawing that depends on the page's controls. The supplier reads those on the JavaFX thread. */
    public static ChartPane pane(
            String name, String id, PageContext page, Supplier<BiFunction<Results, String, Drawn>> drawing) {
        ChartPane pane = new ChartPane(
                name,
                grouping -> page.workspace().engine().watch(page.inView(), () -> {
                    BiFunction<Results, String, Drawn> draw = drawing.get();
                    String chosen = grouping.get();
                    return results -> draw.apply(results, chosen);
                }),
                Optional::<Drawn>of);
        pane.setId(id);
        return pane;
    }

    private static String countedIn(Results results) {
        return results.inputs().countedIn();
    }

    private static List<Problem> both(List<Problem> first, List<Problem> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
