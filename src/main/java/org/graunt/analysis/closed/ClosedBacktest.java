package org.graunt.analysis.closed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.Account;
import org.graunt.account.balance.BalancingMethod;
import org.graunt.account.closed.AccountProjection;
import org.graunt.account.closed.ClosedMatrix.Destination;
import org.graunt.account.closed.ClosedSeries;
import org.graunt.account.closed.FilledAccount;
import org.graunt.account.closed.Fit;
import org.graunt.account.closed.ObservedInterval;
import org.graunt.analysis.CommandOutput;
import org.graunt.analysis.Results;
import org.graunt.analysis.option.StudyOption;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Listing;
import org.graunt.analysis.view.Question;
import org.graunt.analysis.view.Tabulation;
import org.graunt.analysis.view.Tabulation.Column;
import org.graunt.analysis.view.Tabulation.Row;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.FigureWriter;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.Time;

/**
 * Projects a closed account from a base interval, as each method makes it and with fixed and with variable rates, and
 * scores the projections against the latest population (Rees 1980, tables 22 and 23).
 */
final class ClosedBacktest {
    /** In intervals: how far a population's date may be from the end of a step. */
    private static final double SAME_DATE = 0.01;

    private static final List<String> MEASURES =
            List.of("Difference in total", "Sum of absolute differences", "Sum of absolute % differences");

    /** Each label's population at the close of the base, and after each step. */
    private record Run(String method, String rates, List<double[]> path) {
        String name() {
            return method + ", " + rates + " rates";
        }

        double[] last() {
            return path.get(path.size() - 1);
        }
    }

    private final Results results;
    private final RivalAccounts rivals;
    private final String by;
    private final double years;
    private final List<String> labels = new ArrayList<>();

    /** The label of each column of the matrix, or -1 unless it is a population. */
    private final int[] labelOfColumn;

    private final Optional<Time> target;
    private final int steps;
    private final List<Run> runs = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();

    ClosedBacktest(Question asked) {
        results = asked.results();
        Account account = results.inputs().account();
        rivals = new RivalAccounts(asked, () -> results.intervalStarts().get(0));
        warnings.addAll(rivals.warnings);
        by = ComponentsSubject.classification(asked);
        int dimension = account.cells().classifications().indexOf(by);
        labelOfColumn = rivals.closed.matrix().destinations().stream()
                .mapToInt(column -> label(column, dimension))
                .toArray();
        years = rivals.observed.start().yearsUntil(rivals.observed.end());
        target = account.stockDates().stream()
                .filter(date -> stepsTo(date) > 0.5 && Math.abs(stepsTo(date) - Math.rint(stepsTo(date))) < SAME_DATE)
                .filter(date -> Arrays.stream(estimates(date)).noneMatch(Double::isNaN))
                .max(Comparator.naturalOrder());
        steps = (int)
                Math.round(target.map(this::stepsTo).orElse(results.options().value(StudyOption.STEPS)));
        project("fixed", base -> Collections.nCopies(steps, base));
        if (hasLaterFlows()) {
            project("variable", this::laterRates);
        }
        if (runs.isEmpty()) {
            throw ProblemList.refusal(warnings);
        }
        if (account.cells().classifications().contains(Columns.AGE)) {
            warnings.add(Problem.warning(
                    "The projections",
                    "births follow crude rates, as in Rees's projections, which have no ages. They take no notice of the number of women who could be mothers.",
                    "For births by the mother's age, use the Projection page or the command project."));
        }
    }

    /** The scores come first, if there is a later population. There is a drawing for each kind of rates. */
    Exhibit exhibit() {
        int decimals = results.estimates().reliabilities().decimals();
        return new Exhibit(
                summary(),
                Stream.concat(target.stream().map(date -> scores(date, decimals)), Stream.of(details(decimals)))
                        .toList(),
                runs.stream().map(Run::rates).distinct().map(this::drawing).toList(),
                ProblemList.distinct(warnings));
    }

    CommandOutput output() {
        return new CommandOutput(figures(), summary(), warnings);
    }

    private int label(Destination column, int dimension) {
        if (!column.isStock()) {
            return -1;
        }
        String label = dimension < 0
                ? "Everyone"
                : rivals.closed.labels(column.state()).get(dimension);
        if (!labels.contains(label)) {
            labels.add(label);
        }
        return labels.indexOf(label);
    }

    private double stepsTo(Time date) {
        return rivals.observed.end().yearsUntil(date) / years;
    }

    private double[] estimates(Time date) {
        return byLabel(rivals.closed.populations(results.estimates(), date));
    }

    private double[] byLabel(double[] columns) {
        double[] sums = new double[labels.size()];
        IntStream.range(0, columns.length)
                .filter(c -> labelOfColumn[c] >= 0)
                .forEach(c -> sums[labelOfColumn[c]] += columns[c]);
        return sums;
    }

    private boolean hasLaterFlows() {
        return rivals.later.size() >= steps
                && IntStream.range(0, steps)
                        .allMatch(step -> Math.abs(
                                                stepsTo(rivals.later.get(step).start()) - step)
                                        < SAME_DATE
                                && Math.abs(stepsTo(rivals.later.get(step).end()) - step - 1) < SAME_DATE);
    }

    /** The later intervals as the model finds them from their own figures. */
    private List<FilledAccount> laterRates(FilledAccount base) {
        List<FilledAccount> accounts = new ArrayList<>();
        FilledAccount before = base;
        for (ObservedInterval interval : rivals.later.subList(0, steps)) {
            before = ClosedSeries.model(rivals.closed.matrix(), interval, Optional.of(before), results.cancellation());
            accounts.add(before);
        }
        return accounts;
    }

    private void project(String kind, Function<FilledAccount, List<FilledAccount>> rates) {
        for (BalancingMethod method : RivalAccounts.METHODS) {
            FilledAccount base = rivals.accounts.get(method);
            try {
                if (base != null) {
                    runs.add(new Run(
                            RivalAccounts.name(method),
                            kind,
                            Stream.concat(
                                            Stream.of(base),
                                            AccountProjection.run(base, rates.apply(base), results.cancellation())
                                                    .stream())
                                    .map(step -> byLabel(step.totals().columns()))
                                    .toList()));
                }
            } catch (DataException e) {
                warnings.add(e.problems().get(0).asWarning());
            }
        }
    }

    private String summary() {
        String base = "Projected from the account of " + rivals.observed.span() + ". ";
        if (target.isEmpty()) {
            return base + "To score the projections, add a population dated a whole number of intervals later.";
        }
        double[] estimates = estimates(target.get());
        Run best = Collections.min(
                runs,
                Comparator.comparingDouble(run -> Fit.of(estimates, run.last()).absolute()));
        return base + "The closest at " + target.get() + ", by absolute differences, is " + best.name() + ". "
                + (hasLaterFlows()
                        ? "Variable rates take each later interval's own birth rates, death rates and external migrants."
                        : "Variable rates would need the flows of every later interval.");
    }

    private static double[] measures(double[] estimates, Run run) {
        Fit fit = Fit.of(estimates, run.last());
        return new double[] {fit.difference(), fit.absolute(), fit.percentages()};
    }

    private Tabulation scores(Time date, int decimals) {
        double[] estimates = estimates(date);
        Listing table = new Listing("Estimates less projections, at " + date, List.of("base_account", "rates"))
                .columns(decimals, "In total", "Absolute sum")
                .columns(2, "Absolute % sum");
        runs.forEach(run -> table.add(List.of(run.method(), run.rates()), measures(estimates, run)));
        return table.tabulation();
    }

    private Tabulation details(int decimals) {
        Optional<double[]> estimates = target.map(this::estimates);
        List<Row> rows = new ArrayList<>();
        for (Run run : runs) {
            for (int label = 0; label < labels.size(); label++) {
                double projected = run.last()[label];
                double estimate = estimates.isPresent() ? estimates.get()[label] : Double.NaN;
                rows.add(new Row(
                        List.of(run.method(), run.rates(), labels.get(label)),
                        estimate,
                        projected,
                        estimate - projected,
                        Fit.percentage(estimate, projected)));
            }
        }
        return new Tabulation(
                "Populations at " + date(steps),
                List.of("Base account", "Rates", by),
                List.of(
                        new Column("Estimate", decimals),
                        new Column("Projection", decimals),
                        new Column("Difference", decimals),
                        new Column("Absolute %", 2)),
                rows);
    }

    /** A panel for each of the largest labels, with the projections of one kind against the estimates. */
    private Drawing drawing(String rates) {
        List<Time> dates = Indexes.list(steps + 1, this::date);
        List<Time> stocks = results.inputs().account().stockDates();
        List<double[]> estimates = Indexes.list(
                steps + 1,
                step -> stocks.stream()
                        .filter(date -> Math.abs(stepsTo(date) - step) < SAME_DATE)
                        .findFirst()
                        .map(this::estimates)
                        .orElseGet(() -> Vectors.filled(labels.size(), Double.NaN)));
        double[] sizes = runs.get(0).last();
        List<Drawing.Panel> panels = new ArrayList<>();
        for (int label : Indexes.largest(sizes.length, Drawing.MOST_AT_ONCE, own -> sizes[own])
                .toArray()) {
            List<Drawing.Series> lines = new ArrayList<>();
            runs.stream()
                    .filter(run -> run.rates().equals(rates))
                    .forEach(run -> lines.add(series(run.method(), run.path(), label)));
            lines.add(series("Estimates", estimates, label).marked(Drawing.Mark.DOTS));
            panels.add(new Drawing.Panel(labels.get(label), lines));
        }
        return new Drawing.Panels(
                "Projections with " + rates + " rates"
                        + (panels.size() < labels.size() ? ", of the " + panels.size() + " largest" : ""),
                results.inputs().countedIn(),
                new Drawing.Axis(
                        "",
                        Vectors.of(dates, Time::year),
                        dates.stream().map(Time::toString).toList()),
                panels);
    }

    private static Drawing.Series series(String name, List<double[]> path, int label) {
        return new Drawing.Series(name, Vectors.of(path, people -> people[label]));
    }

    private Time date(int step) {
        return target.filter(unused -> step == steps)
                .orElseGet(() -> rivals.observed.end().plusYears(step * years));
    }

    private FigureTable figures() {
        FigureWriter table = new FigureWriter(Columns.TIME, by, Columns.VALUE, Columns.SOURCE, Columns.NOTE);
        target.ifPresent(date -> {
            double[] estimates = estimates(date);
            addPopulation(table, Item.POPULATION, date, estimates, "estimate");
            for (Run run : runs) {
                double[] measures = measures(estimates, run);
                for (int m = 0; m < measures.length; m++) {
                    table.add(Item.STATISTIC, measures[m])
                            .with(Columns.SOURCE, run.name())
                            .with(Columns.NOTE, MEASURES.get(m));
                }
            }
        });
        runs.forEach(run -> IntStream.rangeClosed(1, steps)
                .forEach(step -> addPopulation(
                        table, Item.PROJECTED, date(step), run.path().get(step), run.name())));
        return table.build();
    }

    private void addPopulation(FigureWriter table, Item item, Time date, double[] people, String source) {
        table.under(Columns.TIME, date.toString());
        for (int label = 0; label < people.length; label++) {
            table.add(item, people[label]).with(by, labels.get(label)).with(Columns.SOURCE, source);
        }
    }
}
