package org.graunt.table;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes a table of results row by row: {@link #add} starts a row, and {@link #with} fills in its other cells. Writing to
 * a new column adds it at the end. A column with a blank name, such as a classification that the study lacks, is left
 * out. Internal.
 */
public final class FigureWriter {
    private final FigureTable.Builder table = FigureTable.builder(List.of(Columns.ITEM));
    private final Map<String, String> sharedLabels = new LinkedHashMap<>();
    private int row;

    /** Starts a table with the column of items, followed by these. */
    public FigureWriter(String... columns) {
        columns(List.of(columns));
    }

    public FigureWriter columns(Collection<String> more) {
        more.stream().filter(name -> !name.isEmpty()).forEach(table::addColumn);
        return this;
    }

    /** Gives a label to every row that is added from now on. */
    public FigureWriter under(String column, String label) {
        sharedLabels.put(column, label);
        return this;
    }

    /** Forgets the labels that were given by {@link #under}. */
    public void clearLabels() {
        sharedLabels.clear();
    }

    public FigureWriter add(Item item, double value) {
        row = table.addRow(item);
        sharedLabels.forEach(this::with);
        return with(Columns.VALUE, value);
    }

    public FigureWriter with(String column, String text) {
        if (!column.isEmpty()) {
            table.set(row, column, text);
        }
        return this;
    }

    public FigureWriter with(String column, double value) {
        table.set(row, column, value);
        return this;
    }

    /** Writes each label in its column. Where there are fewer labels than columns, the rest stay blank. */
    public FigureWriter with(List<String> columns, List<String> labels) {
        for (int c = 0; c < labels.size(); c++) {
            with(columns.get(c), labels.get(c));
        }
        return this;
    }

    public FigureTable build() {
        return table.build();
    }
}
