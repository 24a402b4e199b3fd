package org.graunt.account.estimate;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Notation;

/**
 * One way of saying how far a figure may be off.
 *
 * @param number the standard error, the share or the margin
 * @param rating the rating in capitals, or blank
 */
public record Reliability(Form form, double number, String rating) {
    /** What can be typed, for messages. */
    public static final String EXAMPLES =
            "a standard error such as 120, a share such as 5%, a margin of error such as moe 200, a rating A, B or C, Poisson, or 0 to fix the figure";

    private static final String POISSON = "Poisson";
    private static final Set<String> RATINGS = Set.of("A", "B", "C");

    /** The forms, each with the column of a figures table that holds it. */
    public enum Form {
        SD(Columns.SD),
        SHARE(Columns.CV),
        MARGIN(Columns.MOE),
        RATING(Columns.RATING),
        POISSON(Columns.RATING);

        private final String column;

        Form(String column) {
            this.column = column;
        }

        public String column() {
            return column;
        }
    }

    static Reliability share(double share) {
        return new Reliability(Form.SHARE, share, "");
    }

    /** Reads any of the {@link #EXAMPLES}. */
    public static Optional<Reliability> parse(String typed, Notation notation) {
        String text = typed.strip().toUpperCase(Locale.ROOT);
        if (RATINGS.contains(text) || text.equalsIgnoreCase(POISSON) || text.equals("FIXED")) {
            return Optional.of(ofRating(text));
        }
        Form form = text.startsWith("MOE") ? Form.MARGIN : text.endsWith("%") ? Form.SHARE : Form.SD;
        String digits = text.replaceFirst("^(MOE)?\\s*\u00b1?", "");
        return (form == Form.SHARE ? notation.parseShare(digits) : notation.parse(digits))
                .stream()
                        .filter(number -> number >= 0)
                        .mapToObj(number -> new Reliability(form, number, ""))
                        .findFirst();
    }

    /** What a row states, if anything. A rating may be one that does not exist. */
    public static Optional<Reliability> ofRow(FigureTable figures, int row) {
        for (Form form : new Form[] {Form.SD, Form.SHARE, Form.MARGIN}) {
            if (!figures.number(form.column).isBlank(row)) {
                return Optional.of(
                        new Reliability(form, figures.number(form.column).get(row), ""));
            }
        }
        String rating = figures.text(Columns.RATING).get(row);
        return rating.isEmpty() ? Optional.empty() : Optional.of(ofRating(rating.toUpperCase(Locale.ROOT)));
    }

    private static Reliability ofRating(String text) {
        if (text.equals("0") || text.equals("FIXED")) {
            return new Reliability(Form.SD, 0, "");
        }
        return text.equalsIgnoreCase(POISSON)
                ? new Reliability(Form.POISSON, Double.NaN, POISSON)
                : new Reliability(Form.RATING, Double.NaN, text);
    }

    /** As it would be typed. */
    public String text(Notation notation) {
        return switch (form) {
            case SD -> notation.format(number);
            case SHARE ->
                notation.format(BigDecimal.valueOf(number).movePointRight(2).doubleValue()) + "%";
            case MARGIN -> "moe " + notation.format(number);
            case RATING, POISSON -> rating;
        };
    }
}
