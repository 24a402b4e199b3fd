package org.graunt.table;

import org.jspecify.annotations.Nullable;

/** Writes the rows that a table's builder has, in one column, without looking it up each time. Internal. */
public final class ColumnWriter {
    private final FigureTable.Builder table;
    private final String name;
    private TextColumn.@Nullable Draft texts;
    private NumberColumn.@Nullable Draft numbers;

    ColumnWriter(FigureTable.Builder table, String name) {
        this.table = table;
        this.name = name;
    }

    public void set(int row, String text) {
        if (texts == null) {
            texts = table.textDraft(name);
        }
        texts.set(row, text);
    }

    public void set(int row, double value) {
        FigureTable.Builder.requireStorable(name, value);
        if (numbers == null) {
            numbers = table.draft(name);
        }
        numbers.set(row, value);
    }
}
