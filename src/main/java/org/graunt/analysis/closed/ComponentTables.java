package org.graunt.analysis.closed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.account.Account;
import org.graunt.account.balance.Components;
import org.graunt.account.balance.Components.Component;
import org.graunt.analysis.CommandOutput;
import org.graunt.analysis.Results;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Pick;
import org.graunt.analysis.view.Question;
import org.graunt.analysis.view.Tabulation;
import org.graunt.analysis.view.Tabulation.Column;
import org.graunt.analysis.view.Tabulation.Row;
import org.graunt.numeric.Vectors;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.FigureWriter;
import org.graunt.table.Problem;
import org.graunt.table.Time;

/** Lays out the components, inflow-outflow and open views of any balanced account. */
final class ComponentTables {
    static final String AS_A_LIST = "As a list";

    /** Beyond this the labels run down the page, and the open account, which is mostly empty, is given as a list. */
    private static final int MOST_LABELS_ACROSS = 16;

    private static final int MOST_OPEN_COLUMNS = 200;

    /** The classification of the open account's rows and columns. */
    private static final String ACCOUNT = "account";

    private final AccountView view;
    private final String by;
    private final int decimals;
    private final List<Component> lines;
    private final List<Components> intervals;

    private ComponentTables(Results results, AccountView view, String by) {
        Account account = results.inputs().account();
        this.view = view;
        this.by = by;
        decimals = results.estimates().reliabilities().decimals();
        intervals = account.intervalStarts().stream()
                .map(start -> new Components(results.balanced(), start, by))
                .toList();
        boolean others = intervals.stream()
                .flatMapToDouble(interval -> Arrays.stream(interval.of(Component.OTHER)))
                .anyMatch(value -> value != 0);
        lines = view.lines.stream()
                .filter(line -> others || line != Component.OTHER)
                .toList();
    }

    /** The table is of the picked interval, except the open account's. */
    static Exhibit exhibit(Question asked, AccountView view) {
        ComponentTables tables = of(asked, view);
        Tabulation table;
        if (view == AccountView.OPEN) {
            boolean fits = tables.openLabels().size() * tables.intervals.size() <= MOST_OPEN_COLUMNS;
            table = asked.pick(Pick.TABLE, fits ? List.of("As a matrix", AS_A_LIST) : List.of(AS_A_LIST))
                            .equals(AS_A_LIST)
                    ? tables.table(tables.intervals)
                    : tables.open();
        } else {
            Time start = ComponentsSubject.interval(asked, asked.results().analysedStart());
            table = tables.table(tables.intervals.stream()
                    .filter(interval -> interval.opening().equals(start))
                    .toList());
        }
        return new Exhibit(
                "Counted in " + asked.results().inputs().countedIn() + ".",
                List.of(table),
                List.of(),
                tables.warnings(asked.results()));
    }

    /** The figures are of every interval. */
    static CommandOutput output(Question asked, AccountView view) {
        ComponentTables tables = of(asked, view);
        return new CommandOutput(tables.figures(), view.meaning, tables.warnings(asked.results()));
    }

    private static ComponentTables of(Question asked, AccountView view) {
        asked.results().balanced();
        asked.results().intervalStarts();
        return new ComponentTables(asked.results(), view, ComponentsSubject.classification(asked));
    }

    /** The columns that the open account has as a matrix, beside its margins. */
    static int openColumns(Results results) {
        ComponentTables tables = new ComponentTables(
                results,
                AccountView.OPEN,
                Components.classifications(results.inputs().account()).stream()
                        .findFirst()
                        .orElse(""));
        return tables.openLabels().size() * tables.intervals.size();
    }

    private List<Problem> warnings(Results results) {
        Stream<Problem> fragments = intervals.stream()
                .filter(Components::isFragment)
                .limit(1)
                .map(interval -> Problem.warning(
                        span(interval),
                        "the components do not lead from the opening to the closing population, since some figures are in no identity.",
                        "Complete the account at its youngest and oldest ages, and balance it by least squares."));
        return Stream.concat(fragments, results.balancing().problems().stream()).toList();
    }

    private Tabulation table(List<Components> shown) {
        Components first = shown.get(0);
        if (shown.size() == 1 && first.labels().size() <= MOST_LABELS_ACROSS) {
            return new Tabulation(
                    view.meaning,
                    List.of(span(first)),
                    columns(first.labels().stream()),
                    lines.stream()
                            .map(line -> new Row(List.of(indented(line)), first.of(line)))
                            .toList());
        }
        List<Row> rows = new ArrayList<>();
        for (Components interval : shown) {
            List<double[]> values = lines.stream().map(interval::of).toList();
            List<String> labels = interval.labels();
            for (int c = 0; c < labels.size(); c++) {
                int label = c;
                rows.add(new Row(List.of(span(interval), labels.get(c)), Vectors.of(values, line -> line[label])));
            }
        }
        return new Tabulation(
                view == AccountView.OPEN ? "Each interval hands its closing population on to the next." : view.meaning,
                List.of("Interval", by),
                columns(lines.stream().map(line -> isDetail(line) ? line.item().title() : line.title())),
                rows);
    }

    private Tabulation open() {
        List<String> labels = openLabels();
        int width = labels.size();

        List<String> headings = new ArrayList<>(List.of("Deaths", "Out-migrants"));
        intervals.forEach(interval -> labels.forEach(label -> headings.add(label + ", " + span(interval))));
        Time last = intervals.get(intervals.size() - 1).closing();
        headings.addAll(List.of("Closing " + last, Columns.TOTAL));
        List<Row> rows = new ArrayList<>();
        Stream.of(Component.BIRTHS, Component.IN, Component.OTHER)
                .filter(lines::contains)
                .forEach(line -> rows.add(across(line, width, headings.size())));
        for (int index = 0; index < intervals.size(); index++) {
            Components interval = intervals.get(index);
            if (!isHandedOn(index - 1)) {
                for (int c = 0; c < width; c++) {
                    double[] line = Vectors.filled(headings.size(), Double.NaN);
                    line[2 + index * width + c] = interval.of(Component.OPENING)[c];
                    rows.add(new Row(List.of("Opening " + interval.opening(), labels.get(c)), line));
                }
            }
            boolean handedOn = isHandedOn(index);
            for (int c = 0; c < width; c++) {
                double[] line = Vectors.filled(headings.size(), Double.NaN);
                line[0] = interval.of(Component.DEATHS)[c];
                line[1] = interval.of(Component.OUT)[c];
                line[handedOn ? 2 + (index + 1) * width + c : line.length - 2] = interval.of(Component.CLOSING)[c];
                line[line.length - 1] = interval.of(Component.OUTFLOW)[c];
                rows.add(new Row(List.of(span(interval), labels.get(c)), line));
            }
        }
        rows.add(across(Component.INFLOW, width, headings.size()));
        return new Tabulation(view.meaning, List.of("From", by), columns(headings.stream()), rows);
    }

    /** A component under each interval and label of the open account. */
    private Row across(Component component, int width, int size) {
        double[] line = Vectors.filled(size, Double.NaN);
        for (int index = 0; index < intervals.size(); index++) {
            System.arraycopy(intervals.get(index).of(component), 0, line, 2 + index * width, width);
        }
        return new Row(List.of(component == Component.INFLOW ? Columns.TOTAL : component.title(), ""), line);
    }

    /** The row and the column of the open account in which a component of an interval stands. */
    private List<String> ends(int index, Component line) {
        Components interval = intervals.get(index);
        String own = span(interval);
        return switch (line) {
            case OPENING -> List.of("Opening " + interval.opening(), own);
            case CLOSING ->
                List.of(own, isHandedOn(index) ? span(intervals.get(index + 1)) : "Closing " + interval.closing());
            case DEATHS, OUT -> List.of(own, line.title());
            case INFLOW -> List.of(Columns.TOTAL, own);
            case OUTFLOW -> List.of(own, Columns.TOTAL);
            default -> List.of(line.title(), own);
        };
    }

    /** Whether the closing population of an interval opens the next. */
    private boolean isHandedOn(int index) {
        return index >= 0
                && index + 1 < intervals.size()
                && intervals
                        .get(index + 1)
                        .opening()
                        .equals(intervals.get(index).closing());
    }

    /** The labels without their total. */
    private List<String> openLabels() {
        List<String> all = intervals.get(0).labels();
        return all.size() == 1 ? all : all.subList(0, all.size() - 1);
    }

    /** Every interval's components. In the open account, each also has the account that it leaves and the one that it enters. */
    private FigureTable figures() {
        boolean open = view == AccountView.OPEN;
        String from = by.equals(ACCOUNT) ? "open_" + ACCOUNT : ACCOUNT;
        List<String> accounts = open ? List.of(from, Columns.to(from)) : List.of();
        FigureWriter table =
                new FigureWriter(Columns.TIME, by).columns(accounts).columns(List.of(Columns.VALUE));
        for (int index = 0; index < intervals.size(); index++) {
            Components interval = intervals.get(index);
            for (Component line : lines) {
                if (line == Component.OPENING && isHandedOn(index - 1)) {
                    continue;
                }
                Time time = line == Component.CLOSING ? interval.closing() : interval.opening();
                List<String> ends = open ? ends(index, line) : List.of();
                double[] values = interval.of(line);
                // Neither the open account nor the moves between labels have a row for the total.
                boolean internal = line == Component.INTERNAL_IN || line == Component.INTERNAL_OUT;
                int count = open ? openLabels().size() : values.length - (internal ? 1 : 0);
                for (int c = 0; c < count; c++) {
                    table.add(line.item(), values[c])
                            .with(Columns.TIME, time.toString())
                            .with(by, interval.labels().get(c))
                            .with(accounts, ends);
                }
            }
        }
        return table.build();
    }

    private List<Column> columns(Stream<String> headings) {
        return headings.map(heading -> new Column(heading, decimals)).toList();
    }

    private String indented(Component line) {
        boolean inner = view == AccountView.COMPONENTS
                ? EnumSet.of(Component.BIRTHS, Component.DEATHS, Component.IN, Component.OUT)
                        .contains(line)
                : line != Component.INFLOW && line != Component.OUTFLOW;
        return " ".repeat(isDetail(line) ? 8 : inner ? 4 : 0) + line.title();
    }

    private static boolean isDetail(Component line) {
        return EnumSet.of(Component.INTERNAL_IN, Component.EXTERNAL_IN, Component.INTERNAL_OUT, Component.EXTERNAL_OUT)
                .contains(line);
    }

    private static String span(Components interval) {
        return interval.opening().span(interval.closing());
    }
}
