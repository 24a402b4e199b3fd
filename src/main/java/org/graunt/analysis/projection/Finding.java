package org.graunt.analysis.projection;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.NumberFormat;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.analysis.view.Drawing;
import org.graunt.projection.Grouping;
import org.graunt.table.Columns;
import org.graunt.table.Notation;
import org.graunt.table.Problem;

/** What a view finds: its table, a sentence or two, its own warnings, and its drawings. */
record Finding(Listing listing, String summary, List<Problem> warnings, List<Drawing> drawings) {
    Finding(Listing listing, String summary, Drawing... drawings) {
        this(listing, summary, List.of(), List.of(drawings));
    }

    /** A number for a sentence, in the user's locale. */
    static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Notation.POINT.format(value, digits);
        }
        NumberFormat format = NumberFormat.getNumberInstance();
        format.setMaximumFractionDigits(12);
        return format.format(
                Math.abs(value) >= Math.pow(10, digits)
                        ? Math.rint(value)
                        : BigDecimal.valueOf(value)
                                .round(new MathContext(digits))
                                .doubleValue());
    }

    /** Some groups' labels, followed by everyone unless that is the only group. */
    static List<String> withEveryone(Grouping groups) {
        return groups.labels().size() == 1
                ? groups.labels()
                : Stream.concat(groups.labels().stream(), Stream.of(Columns.TOTAL))
                        .toList();
    }
}
