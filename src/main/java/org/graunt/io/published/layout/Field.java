package org.graunt.io.published.layout;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;

/** One kind of label in a panel: a column of the stub, a row of the header, the sections, or the sheet's name. */
public final class Field {
    /** What each label describes. */
    public enum Axis {
        ROWS,
        COLUMNS,
        WHOLE
    }

    public final Axis axis;

    /** What the file calls it, if anything. */
    public final String heading;

    /** A label for each row, for each column, or one for the whole panel. */
    public final String[] labels;

    /** Its name, which is the same in every panel of a file. */
    public String name = "";

    /** Whether its labels hold several things, which have been given fields of their own. */
    public boolean fused;

    public Field(Axis axis, String heading, String[] labels) {
        this.axis = axis;
        this.heading = heading;
        this.labels = labels;
    }

    public String label(int row, int column) {
        return labels[axis == Axis.ROWS ? row : axis == Axis.COLUMNS ? column : 0];
    }

    public Set<String> distinct() {
        return new LinkedHashSet<>(Arrays.asList(labels));
    }

    boolean isBlank() {
        return Arrays.stream(labels).allMatch(String::isEmpty);
    }
}
