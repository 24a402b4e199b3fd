package org.graunt.analysis.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.NumberFormat;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.table.Notation;
import org.graunt.table.Problem;

/**
 * What a view shows.
 *
 * @param finding a sentence or two on what was found, or on what the method assumes
 * @param tables at least one
 * @param problems the warnings that go with it
 */
public record Exhibit(String finding, List<Tabulation> tables, List<Drawing> drawings, List<Problem> problems) {
    public Exhibit(Listing listing, String finding, List<Problem> problems, List<Drawing> drawings) {
        this(finding, List.of(listing.tabulation()), drawings, problems);
    }

    public Exhibit(Listing listing, String finding, Drawing... drawings) {
        this(listing, finding, List.of(), List.of(drawings));
    }

    public Tabulation table() {
        return tables.get(0);
    }

    public Exhibit withTables(Tabulation... others) {
        return new Exhibit(finding, List.of(others), drawings, problems);
    }

    /** The same with more warnings, each once. */
    public Exhibit warning(List<Problem> more) {
        return new Exhibit(
                finding,
                tables,
                drawings,
                Stream.concat(problems.stream(), more.stream()).distinct().toList());
    }

    /** A number for a sentence, in the user's locale. */
    public static String number(double value, int digits) {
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
}
