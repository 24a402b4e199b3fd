package org.graunt.account.cells;

import java.util.Arrays;
import java.util.Optional;
import org.graunt.table.Columns;

/** When the age of a flow was taken, which says where its events lie in a Lexis diagram. */
public enum Lexis {
    /** At the start of the interval. */
    START("start", "", "age at start"),
    /** At the event, before that interval's birthday: the older of the two cohorts that pass through an age. */
    UPPER("event", "upper", "upper"),
    /** At the event, after that interval's birthday. */
    LOWER("event", "lower", "lower"),
    /** At the event, with both triangles together. */
    EVENT("event", "", "age at event"),
    /** At the end of the interval, which is the age by year of birth. */
    END("end", "", "age at end");

    private final String basis;
    private final String triangle;
    private final String words;

    Lexis(String basis, String triangle, String words) {
        this.basis = basis;
        this.triangle = triangle;
        this.words = words;
    }

    /** From the text of the columns age_basis and triangle, in any letter case. A triangle of Total is both. */
    public static Optional<Lexis> parse(String basis, String triangle) {
        String half = Columns.isTotal(triangle) ? "" : triangle.strip();
        return Arrays.stream(values())
                .filter(kind -> kind.basis.equalsIgnoreCase(basis.strip()) && kind.triangle.equalsIgnoreCase(half))
                .findFirst();
    }

    /** Whether a column is one of the two that say this. */
    public static boolean isColumn(String name) {
        return name.equals(Columns.AGE_BASIS) || name.equals(Columns.TRIANGLE);
    }

    public String basis() {
        return basis;
    }

    public String triangle() {
        return triangle;
    }

    /** For a heading, such as "age at start". */
    public String words() {
        return words;
    }

    /** Whether the age is that of a cohort at one end of the interval, rather than the age at the event. */
    public boolean isByCohort() {
        return this == START || this == END;
    }

    /** Whether the age is the one that the cohort had at the opening, rather than at the close. */
    public boolean isOpeningAge() {
        return this == START || this == UPPER;
    }
}
