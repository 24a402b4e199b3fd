package org.graunt.analysis.pathways;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.graunt.markov.paths.StateGroups;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.StateSpace;

/** Writes the figures table of a result, whose rows are labelled by states. */
final class ResultTable {
    /** The column for distinctions within an item. */
    static final String MEASURE = "measure";

    private final FigureTable.Builder table;
    private final List<String> classifications;
    private final List<String> seconds;
    private final Map<String, String> extras = new HashMap<>();
    private int row;

    /**
     * Starts a table.
     *
     * @param prefix that of the columns of a second state, such as {@code to_}, or blank for none
     * @param further other columns. One that has the name of a classification gets an underscore
     */
    ResultTable(List<String> classifications, String prefix, String... further) {
        this.classifications = classifications;
        seconds = prefix.isEmpty()
                ? List.of()
                : classifications.stream().map(name -> prefix + name).toList();
        Set<String> columns = new LinkedHashSet<>(List.of(Columns.ITEM));
        if (List.of(further).contains(Columns.TIME)) {
            columns.add(Columns.TIME);
        }
        columns.addAll(classifications);
        columns.addAll(seconds);
        for (String wanted : further) {
            String name = wanted;
            while (classifications.contains(name)) {
                name += "_";
            }
            extras.put(wanted, name);
            columns.add(name);
        }
        columns.add(Columns.VALUE);
        table = FigureTable.builder(List.copyOf(columns));
    }

    /** Adds a row, which the other methods then describe further. Its labels may be none. */
    ResultTable add(Item item, List<String> labels, double value) {
        row = table.addRow(item);
        table.set(row, Columns.VALUE, value);
        return write(classifications, labels);
    }

    /** Adds a row that has no labels. */
    ResultTable statistic(String measure, double value) {
        return add(Item.STATISTIC, List.of(), value).with(MEASURE, measure);
    }

    /** Gives the row its second state. */
    ResultTable and(List<String> labels) {
        return write(seconds, labels);
    }

    /** Gives the row one label, such as Total, for the whole of its second state. */
    ResultTable and(String label) {
        return and(Collections.nCopies(seconds.size(), label));
    }

    ResultTable with(String column, String text) {
        table.set(row, extras.getOrDefault(column, column), text);
        return this;
    }

    void sd(double error) {
        table.set(row, Columns.SD, error);
    }

    private ResultTable write(List<String> columns, List<String> labels) {
        for (int c = 0; c < labels.size(); c++) {
            table.set(row, columns.get(c), labels.get(c));
        }
        return this;
    }

    /** Adds the numbers that are not 0 for each group, and their total. */
    void addByGroup(Item item, List<String> labels, StateGroups groups, IntToDoubleFunction values) {
        double total = 0;
        for (int group = 0; group < groups.count(); group++) {
            double value = values.applyAsDouble(group);
            total += value;
            if (value != 0 && !isWhole(groups, group)) {
                add(item, labels, value).and(groups.labels(group));
            }
        }
        add(item, labels, total).and(Columns.TOTAL);
    }

    /** Whether a group is summed over every classification, and so is the total itself. */
    static boolean isWhole(StateGroups groups, int group) {
        return groups.labels(group).stream().allMatch(Columns::isTotal);
    }

    /** Gives the number of a state and a group. */
    interface ByGroup {
        double of(int state, int group);
    }

    /** A column for each of some states. */
    static List<Sketch.Column> columns(StateSpace states, int[] chosen, ByGroup values) {
        return Arrays.stream(chosen)
                .mapToObj(state -> new Sketch.Column(states.name(state), group -> values.of(state, group)))
                .toList();
    }

    /** A number for a sentence. */
    static String words(double value) {
        return Notation.POINT.format(value, Math.abs(value) < 1000 ? 3 : 1 + (int) Math.log10(Math.abs(value)));
    }

    FigureTable build() {
        return table.build();
    }
}
