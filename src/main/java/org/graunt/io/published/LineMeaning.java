package org.graunt.io.published;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graunt.io.published.layout.Field;
import org.graunt.io.published.layout.ItemWords;
import org.graunt.io.published.layout.Panel;
import org.graunt.io.sheet.Dates;
import org.graunt.table.Columns;

/** What one row, one column or a whole panel says of its figures, in the study's terms. */
final class LineMeaning {
    /** Its labels, by the column that they fill. */
    final Map<String, String> labels = new HashMap<>();

    /** The labels of its state, on a side of a matrix. */
    final Map<String, String> state = new HashMap<>();

    /** The item of a line on the edge of a matrix, or empty. */
    String item = "";

    /** The date that the label of a stock gives, as in "Population 1971", or empty. */
    String date = "";

    boolean leftOut;

    LineMeaning(List<Field> fields, int index, FoundTables tables, ColumnRoles uses, LabelMatching matching) {
        for (Field field : fields) {
            FieldLabels all = tables.fields.get(field.name);
            if (all != null) {
                read(field.labels[index], matching.of(field.name, field.labels[index]), uses.of(all), uses.isSide(all));
            }
        }
    }

    /** Several fields that fill one column are joined. */
    private void fill(String column, String label, boolean side) {
        (side ? state : labels).merge(column, label, (one, other) -> Panel.join(one, other, ", "));
    }

    private void read(String printed, String label, String use, boolean side) {
        boolean onEdge = side && label.startsWith("[") && ItemWords.all().contains(label.replaceAll("[\\[\\]]", ""));
        if (label.equals(Recipe.LEAVE_OUT)) {
            leftOut = true;
        } else if (onEdge) {
            item = label.substring(1, label.length() - 1);
        } else if (!use.equals(Recipe.LEAVE_OUT) && use.indexOf(',') < 0) {
            fill(use, label, side);
        } else if (!use.equals(Recipe.LEAVE_OUT)) {
            // A field that fills several columns is split.
            String[] columns = use.split(", ?", -1);
            String[] pieces = label.split(", ?", columns.length);
            for (int i = 0; i < columns.length; i++) {
                fill(columns[i], pieces[Math.min(i, pieces.length - 1)], side);
            }
        }
        if ((onEdge && ItemWords.isStock(item)) || (use.equals(Columns.ITEM) && ItemWords.isStock(label))) {
            date = Dates.mentioned(printed).orElse("");
        }
    }
}
