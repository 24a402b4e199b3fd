package org.graunt.io;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.graunt.io.sheet.Cell;
import org.graunt.io.sheet.PlainNumbers;
import org.graunt.io.sheet.Sheet;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers that a sheet holds as text, and works out its decimal mark as it goes. "1.5" or "1,234,567" shows
 * the mark. "1.234" does not, so it waits until the whole sheet has been seen.
 */
public final class DecimalMark {
    /** A number as it was written, and where its value goes. */
    public record Numeral(Cell cell, int line, int column, boolean share, DoubleConsumer destination) {
        OptionalDouble in(Notation notation) {
            return share ? notation.parseShare(cell.text()) : notation.parse(cell.text());
        }
    }

    private final Sheet sheet;
    private final ProblemList problems;
    private final List<Numeral> waiting = new ArrayList<>();
    private @Nullable Notation notation;
    private @Nullable Numeral evidence;

    public DecimalMark(Sheet sheet, ReadOptions options, ProblemList problems) {
        this.sheet = sheet;
        this.problems = problems;
        notation = options.notation().orElse(null);
    }

    /** The value of a cell that can be read in one way only and at a glance, or else NaN. */
    double plain(Cell cell) {
        // Until the mark is known only digits are plain, and a digit is never taken for the mark.
        return PlainNumbers.plain(cell.text(), notation == null ? '0' : notation.decimalMark());
    }

    /** Delivers a number, now or in {@link #finish}. Returns false if the text is no number with either mark. */
    public boolean read(Numeral numeral) {
        double plain = plain(numeral.cell());
        if (!Double.isNaN(plain)) {
            numeral.destination().accept(plain);
            return true;
        }
        OptionalDouble point = numeral.in(Notation.POINT);
        OptionalDouble comma = numeral.in(Notation.COMMA);
        if (point.equals(comma)) {
            point.ifPresent(numeral.destination());
            return point.isPresent();
        }
        if (point.isPresent() && comma.isPresent() && (notation == null || isDoubtful(numeral))) {
            waiting.add(numeral);
            return true;
        }
        if (notation == null) {
            notation = point.isPresent() ? Notation.POINT : Notation.COMMA;
            evidence = numeral;
        }
        Notation known = notation;
        (known == Notation.POINT ? point : comma)
                .ifPresentOrElse(
                        numeral.destination(),
                        () -> problems.add("numbers with the other decimal mark", () -> conflict(numeral, known)));
        return true;
    }

    /**
     * Delivers the numbers that were waiting.
     *
     * @throws AmbiguousFileException if nothing showed how to read them
     */
    public void finish() {
        for (Numeral numeral : waiting) {
            // Between commas a point is a decimal point: that is what CSV means to every program, this one included.
            boolean byConvention = sheet.layout() == Sheet.Layout.COMMA_SEPARATED && hasPoint(numeral);
            if (notation == null ? !byConvention : isDoubtful(numeral)) {
                throw question(numeral);
            }
            numeral.in(notation == null ? Notation.POINT : notation).ifPresent(numeral.destination());
        }
    }

    /** Whether a decimal comma, which may be one slip, would turn 1.234 into 1234 in a comma-separated file. */
    private boolean isDoubtful(Numeral numeral) {
        return evidence != null
                && notation == Notation.COMMA
                && sheet.layout() == Sheet.Layout.COMMA_SEPARATED
                && hasPoint(numeral);
    }

    private static boolean hasPoint(Numeral numeral) {
        return numeral.cell().text().indexOf('.') >= 0;
    }

    private Problem conflict(Numeral numeral, Notation known) {
        String mark = known == Notation.POINT ? "decimal point" : "decimal comma";
        String reason = evidence == null
                ? "that was asked for"
                : "of " + evidence.cell().quoted() + " at " + sheet.place(evidence.line(), evidence.column());
        return Problem.error(
                sheet.place(numeral.line(), numeral.column()),
                numeral.cell().quoted() + " is not a number with the " + mark + " " + reason + ".",
                evidence == null
                        ? "Correct the number, or change --decimal point|comma."
                        : "Use one decimal mark throughout.");
    }

    private AmbiguousFileException question(Numeral numeral) {
        return new AmbiguousFileException(
                AmbiguousFileException.Question.DECIMAL_MARK,
                sheet.place(numeral.line(), numeral.column()),
                numeral.cell().quoted() + " is "
                        + Notation.POINT.format(numeral.in(Notation.POINT).orElseThrow())
                        + " if the decimal mark is a point and "
                        + Notation.COMMA.format(numeral.in(Notation.COMMA).orElseThrow())
                        + " if it is a comma, and the file does not settle which.",
                "Give it with --decimal point or --decimal comma.");
    }
}
