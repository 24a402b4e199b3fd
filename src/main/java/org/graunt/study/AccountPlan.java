package org.graunt.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.AccountKind;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.Time;

/**
 * What a user says of a new account, from which follows a study with one unknown figure for each possible cell.
 * Internal.
 *
 * @param dates the dates of the populations, separated by commas or semicolons
 * @param open whether there is immigration and emigration
 */
public record AccountPlan(String title, AccountKind kind, String dates, List<Dimension> dimensions, boolean open) {
    private static final int MOST_FIGURES = 1_000_000;
    private static final AgeGroup CHILDBEARING = new AgeGroup(15, 50);

    /**
     * One classification.
     *
     * @param labels separated by commas, or by semicolons if a label has a comma
     * @param movable whether people move between its labels; between ages they always do
     */
    public record Dimension(String name, String labels, boolean movable) {}

    /**
     * The empty account.
     *
     * @throws DataException if the plan is incomplete or makes no valid account
     */
    public Study create() {
        List<Time> times = times();
        List<String> names = names();
        List<List<String>> states = states(times.size());
        FigureTable.Builder table = FigureTable.builder(List.of(Columns.ITEM, Columns.TIME));
        names.forEach(table::addColumn);
        Rows rows = new Rows(table, names);
        times.forEach(time -> states.forEach(state -> rows.add(Item.POPULATION, time, state)));
        for (int t = 0; t + 1 < times.size(); t++) {
            rows.addFlows(times.get(t), times.get(t).yearsUntil(times.get(t + 1)), states);
        }
        FigureTable figures = table.addColumn(Columns.VALUE).build();
        Account.of(figures).problems().stream()
                .filter(Problem::isError)
                .findFirst()
                .ifPresent(problem -> {
                    throw new DataException(
                            "Classifications", problem.fault().replaceAll(" in figure \\d+", ""), problem.remedy());
                });
        return new Study(figures, Settings.DEFAULTS.with(Setting.TITLE, title));
    }

    static List<String> split(String text) {
        return Arrays.stream(text.split(text.contains(";") ? "[;\\n\\t]" : "[,\\n\\t]"))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    private List<Time> times() {
        List<Time> times = split(dates).stream()
                .map(text -> Time.parse(text)
                        .orElseThrow(() -> new DataException(
                                "Dates", "\"" + text + "\" is not a date.", "Write " + Time.EXAMPLES + ".")))
                .distinct()
                .sorted()
                .toList();
        if (times.size() < 2) {
            throw new DataException(
                    "Dates",
                    "an account needs an opening and a closing date.",
                    "Give two or more, such as 2020, 2021.");
        }
        return times;
    }

    private List<String> names() {
        Set<String> seen = new HashSet<>();
        List<String> names =
                dimensions.stream().map(d -> Columns.canonical(d.name())).toList();
        for (String name : names) {
            if (name.isEmpty() || !Columns.isClassification(name) || !seen.add(name)) {
                throw new DataException(
                        "Classifications",
                        name.isEmpty() ? "one has no name." : "the name \"" + name + "\" is already taken.",
                        "Give each a name of its own, such as region.");
            }
        }
        if (kind == AccountKind.MOVEMENT && names.contains(Columns.AGE)) {
            throw new DataException(
                    "Classification age",
                    "a movement account with ages cannot be balanced yet.",
                    "Choose a transition account, or leave out the ages.");
        }
        return names;
    }

    private List<List<String>> states(int dateCount) {
        List<List<String>> states = List.of(List.of());
        double figures = dateCount;
        for (Dimension dimension : dimensions) {
            List<String> labels = labels(dimension);
            figures *= Math.pow(labels.size(), dimension.movable() && !isAge(dimension) ? 2 : 1);
            if (figures > MOST_FIGURES) {
                throw new DataException(
                        "Classifications",
                        "the account would have over a million figures.",
                        "Use fewer labels, or open a figures table that lists only the possible cells.");
            }
            List<List<String>> longer = new ArrayList<>();
            for (List<String> state : states) {
                for (String label : labels) {
                    List<String> next = new ArrayList<>(state);
                    next.add(label);
                    longer.add(next);
                }
            }
            states = longer;
        }
        return states;
    }

    private static boolean isAge(Dimension dimension) {
        return Columns.canonical(dimension.name()).equals(Columns.AGE);
    }

    private static List<String> labels(Dimension dimension) {
        List<String> labels = split(dimension.labels());
        String place = "Classification " + dimension.name().strip();
        if (labels.isEmpty()) {
            throw new DataException(place, "it has no labels.", "List them with commas between, such as North, South.");
        }
        Set<String> seen = new HashSet<>();
        for (String label : labels) {
            if (Columns.isTotal(label) || !seen.add(label)) {
                throw new DataException(
                        place, "\"" + label + "\" would count people twice.", "List each label once, without totals.");
            }
            if (isAge(dimension) && AgeGroup.parse(label).isEmpty()) {
                throw new DataException(
                        place, "\"" + label + "\" is not an age.", "Write ages as " + AgeGroup.EXAMPLES + ".");
            }
        }
        return labels;
    }

    /** Writes the rows of the plan. */
    private final class Rows {
        private final FigureTable.Builder table;
        private final List<String> names;
        private final int age;
        private final List<String> ages;

        Rows(FigureTable.Builder table, List<String> names) {
            this.table = table;
            this.names = names;
            age = names.indexOf(Columns.AGE);
            ages = age < 0 ? List.of() : labels(dimensions.get(age));
        }

        int add(Item item, Time time, List<String> state) {
            int row = table.addRow(item);
            table.set(row, Columns.TIME, time.toString());
            IntStream.range(0, names.size()).forEach(d -> table.set(row, names.get(d), state.get(d)));
            return row;
        }

        void addFlows(Time start, double years, List<List<String>> states) {
            for (List<String> state : states) {
                if (age < 0) {
                    add(Item.BIRTHS, start, state);
                } else if (group(state.get(age)).from() < years) {
                    ages.stream()
                            .filter(mother -> new AgeGroup(
                                            group(mother).from(), group(mother).to() + years)
                                    .overlaps(CHILDBEARING))
                            .forEach(mother ->
                                    table.set(add(Item.BIRTHS, start, state), Columns.mother(Columns.AGE), mother));
                }
                (open ? List.of(Item.DEATHS, Item.IMMIGRATION, Item.EMIGRATION) : List.of(Item.DEATHS))
                        .forEach(item -> add(item, start, state));
                states.stream().filter(to -> canReach(state, to, years)).forEach(to -> addTransfer(start, state, to));
            }
        }

        private boolean canReach(List<String> from, List<String> to, double years) {
            return (kind == AccountKind.TRANSITION || !from.equals(to))
                    && IntStream.range(0, names.size())
                            .allMatch(d -> d == age
                                    || dimensions.get(d).movable()
                                    || from.get(d).equals(to.get(d)))
                    && (age < 0 || group(from.get(age)).after(years).overlaps(group(to.get(age))));
        }

        private void addTransfer(Time start, List<String> from, List<String> to) {
            int row = add(kind == AccountKind.TRANSITION ? Item.SURVIVORS : Item.MOVES, start, from);
            IntStream.range(0, names.size())
                    .filter(d -> d == age || dimensions.get(d).movable())
                    .forEach(d -> table.set(row, Columns.to(names.get(d)), to.get(d)));
        }

        private AgeGroup group(String label) {
            return AgeGroup.parse(label).orElseThrow();
        }
    }
}
