package org.graunt.account.estimate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.Account;
import org.graunt.account.cells.Cells;
import org.graunt.account.estimate.TermCells.Axis;
import org.graunt.account.estimate.TermCells.Role;
import org.graunt.account.formula.Formula;
import org.graunt.account.formula.Formula.Term;
import org.graunt.account.formula.FormulaParser;
import org.graunt.account.formula.Linear;
import org.graunt.account.formula.Statement;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.table.DataException;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.TextTable;
import org.graunt.table.labels.Spelling;

/**
 * Turns one row of the table of constraints into conditions on the cells. A constraint that names no time holds at each,
 * and it holds for each label of the columns in {@code for_each}.
 */
public final class Constraints {
    public static final String NAME = "Constraints";
    public static final String CONSTRAINT = "constraint";
    public static final String ERROR = "error";
    public static final String FOR_EACH = "for_each";

    private static final int MOST_REPEATS = 100_000;

    private final Account account;
    private final Cells cells;
    private final int rule;
    private final String text;
    private final double sd;
    private final Statement statement;
    private final Map<Term, TermCells> selections = new LinkedHashMap<>();
    private final List<Axis> repeated = new ArrayList<>();
    private final Set<Term> filled = new HashSet<>();

    private Constraints(Account account, TextTable table, int rule) {
        this.account = account;
        this.rule = rule;
        cells = account.cells();
        text = table.get(rule, CONSTRAINT);
        Statement written = FormulaParser.statement(text);
        sd = readError(table.get(rule, ERROR), written);
        statement = sd == 0 ? written.multipliedOut() : written;
        statement.gap().terms().forEach(term -> selections.put(term, new TermCells(cells, term)));
        if (selections.isEmpty()) {
            throw new DataException(NAME, "it names no figure.", "Name some, as in deaths[North] <= 1200.");
        }
        selections.values().stream().filter(TermCells::namesSource).findFirst().ifPresent(selection -> {
            throw selection.fault("names a source, but a constraint speaks of the true figures", "Remove the source.");
        });
        Stream.of(table.get(rule, FOR_EACH).split("[,;]", -1))
                .map(String::strip)
                .filter(column -> !column.isEmpty())
                .distinct()
                .forEach(column -> repeated.add(TermCells.axis(cells, column)
                        .orElseThrow(() -> new DataException(
                                NAME,
                                "it cannot be repeated for each \"" + column + "\".",
                                Spelling.advice(column, cells.classifications())))));
    }

    static List<Condition> read(Account account, TextTable table, ProblemList problems) {
        List<Condition> conditions = new ArrayList<>();
        for (int rule = 0; rule < table.size(); rule++) {
            String place = TextTable.place(NAME, rule);
            try {
                conditions.addAll(new Constraints(account, table, rule).conditions());
            } catch (DataException e) {
                Problem fault = e.problems().get(0);
                problems.error("faulty constraints", place, fault.fault(), fault.remedy());
            }
        }
        return conditions;
    }

    private static double readError(String error, Statement statement) {
        double number = error.isEmpty() ? 0 : Notation.POINT.parseShare(error).orElse(-1);
        if (number < 0) {
            throw new DataException(
                    NAME,
                    "the error cannot be \"" + error + "\".",
                    "Give a standard error such as 0.01 or 2%, or leave it blank if the constraint is exact.");
        }
        if (!error.endsWith("%") || number == 0) {
            return number;
        }
        return number
                * Stream.of(statement.right(), statement.left())
                        .filter(side -> side.degree() == 0)
                        .mapToDouble(side -> Math.abs(
                                side.evaluate(unused -> Linear.constant(0)).value()))
                        .filter(size -> size > 0)
                        .findFirst()
                        .orElseThrow(() -> new DataException(
                                NAME,
                                "an error in percent needs a number, other than 0, on one side.",
                                "Write it as a ratio, as in births[male] / births[female] = 1.05."));
    }

    private List<Condition> conditions() {
        List<Condition> conditions = new ArrayList<>();
        for (int time : times()) {
            Map<Term, Map<List<Integer>, SortedMap<Integer, Double>>> sums = new HashMap<>();
            selections.forEach((term, selection) ->
                    sums.put(term, gather(selection, selection.time().orElse(time))));
            for (List<Integer> labels : repeats(sums)) {
                conditions.add(condition(time, labels, sums));
            }
            if (conditions.size() > MOST_REPEATS) {
                throw new DataException(
                        NAME, "it would be repeated over " + MOST_REPEATS + " times.", "Repeat it for fewer columns.");
            }
        }
        selections.forEach((term, selection) -> {
            if (!filled.contains(term)) {
                throw selection.fault("names no figure", "Check its labels and its time against the matrix.");
            }
        });
        return conditions;
    }

    /** The first time that is named, or else each at which the account has such figures. */
    private int[] times() {
        int[] named = selections.values().stream()
                .flatMapToInt(selection -> selection.time().stream())
                .limit(1)
                .toArray();
        boolean stocksOnly = selections.keySet().stream().allMatch(term -> term.item() == Item.POPULATION);
        return named.length > 0
                ? named
                : account.parts().stream()
                        .filter(part -> (cells.item(part) == Item.POPULATION) == stocksOnly)
                        .map(cells::time)
                        .distinct()
                        .sorted()
                        .toArray();
    }

    /**
     * The signed cells of a term, by their labels in the repeated columns. A term that names such a column itself, or
     * has no such column, is the same in every repeat, and has -1 there.
     */
    private Map<List<Integer>, SortedMap<Integer, Double>> gather(TermCells selection, int time) {
        boolean expectancy = selection.item() == Item.EXPECTANCY;
        Item item = expectancy ? Item.SURVIVORS : selection.item();
        Map<List<Integer>, SortedMap<Integer, Double>> sums = new LinkedHashMap<>();
        account.parts().stream()
                .filter(part -> cells.time(part) == time)
                .forEach(part -> account.sums().shares(part, (shared, from, to, mother, sign) -> {
                    // An expectancy of the time in a state repeats over the states that have survivors.
                    int destination = expectancy ? from : to;
                    boolean asOrigin = selection.allows(Role.ORIGIN, from)
                            || (expectancy && repeated.stream().anyMatch(axis -> axis.role() == Role.DESTINATION));
                    if (shared == item
                            && asOrigin
                            && (expectancy || selection.allows(Role.DESTINATION, to))
                            && selection.allows(Role.MOTHER, mother)) {
                        int[] states = {from, destination, mother};
                        List<Integer> labels = repeated.stream()
                                .map(axis -> varies(selection, axis)
                                        ? cells.states.get(states[axis.role().ordinal()], axis.dimension())
                                        : -1)
                                .toList();
                        sums.computeIfAbsent(labels, unused -> new TreeMap<>()).merge(part, (double) sign, Double::sum);
                    }
                }));
        return sums;
    }

    private static boolean varies(TermCells selection, Axis axis) {
        return !selection.tests(axis)
                && switch (axis.role()) {
                    case ORIGIN -> true;
                    case DESTINATION -> selection.item().hasDestination();
                    case MOTHER -> selection.item() == Item.BIRTHS;
                };
    }

    /** The sets of labels for which some term has cells. */
    private List<List<Integer>> repeats(Map<Term, Map<List<Integer>, SortedMap<Integer, Double>>> sums) {
        List<List<Integer>> all = selections.keySet().stream()
                .flatMap(term -> sums.getOrDefault(term, Map.of()).keySet().stream())
                .distinct()
                .toList();
        List<List<Integer>> complete =
                all.stream().filter(labels -> !labels.contains(-1)).toList();
        if (complete.isEmpty() && !all.isEmpty()) {
            throw new DataException(
                    NAME,
                    "no term varies over every column in for each.",
                    "Remove a column that the terms name themselves, or that their items lack.");
        }
        return complete;
    }

    private Condition condition(
            int time, List<Integer> labels, Map<Term, Map<List<Integer>, SortedMap<Integer, Double>>> sums) {
        Map<Term, Function<double[], Linear>> terms = new HashMap<>();
        selections.forEach((term, selection) -> {
            List<Integer> own =
                    Indexes.list(labels.size(), i -> varies(selection, repeated.get(i)) ? labels.get(i) : -1);
            SortedMap<Integer, Double> sum = sums.getOrDefault(term, Map.of()).getOrDefault(own, new TreeMap<>());
            if (!sum.isEmpty()) {
                filled.add(term);
            }
            int start = selection.time().orElse(time);
            terms.put(
                    term,
                    term.item() == Item.EXPECTANCY
                            ? values -> new ExpectancyFunction(account, start, values)
                                    .of(states(selection, Role.ORIGIN, own), states(selection, Role.DESTINATION, own))
                            : values -> new Linear(
                                    Vectors.sum(sum.entrySet(), cell -> cell.getValue() * values[cell.getKey()]), sum));
        });
        List<String> where = new ArrayList<>(List.of(cells.timeline.label(time)));
        IntStream.range(0, labels.size())
                .forEach(i -> where.add(
                        cells.dimensions.get(repeated.get(i).dimension()).label(labels.get(i))));
        where.removeIf(String::isEmpty);
        Formula gap = statement.gap();
        String name = "the constraint \"" + text + "\"" + (where.isEmpty() ? "" : " for " + String.join(", ", where));
        Function<double[], Linear> at = values ->
                gap.evaluate(term -> Objects.requireNonNull(terms.get(term)).apply(values));
        return new Condition(rule, name, statement.relation(), sd, gap.degree() < Formula.CURVED, at);
    }

    private IntPredicate states(TermCells selection, Role role, List<Integer> labels) {
        return state -> selection.allows(role, state)
                && IntStream.range(0, labels.size())
                        .allMatch(i -> repeated.get(i).role() != role
                                || labels.get(i) < 0
                                || cells.states.get(state, repeated.get(i).dimension()) == labels.get(i));
    }
}
