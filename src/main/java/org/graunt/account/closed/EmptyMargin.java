package org.graunt.account.closed;

import java.util.stream.IntStream;
import org.graunt.adjust.ras.Ras;
import org.graunt.table.Notation;
import org.graunt.table.Problem;

/** Words the error for a total that RAS cannot reach, because it has no cell to scale. */
public final class EmptyMargin {
    private EmptyMargin() {}

    /** Takes the words that lead up to the total's value, such as "the births of North should be". */
    public static Problem error(String place, String lead, Ras.Margin margin, double[] pattern) {
        String fault = lead + " " + Notation.POINT.format(margin.target(), 12) + ", but ";
        if (margin.cells().length == 0) {
            return Problem.error(place, fault + "it has no cells.", "Add their rows, or correct the total.");
        }
        double supplied =
                IntStream.of(margin.cells()).mapToDouble(cell -> pattern[cell]).sum();
        fault += supplied == 0
                ? "all its cells are 0 or impossible."
                : "its cells are all fixed or 0, and add up to " + Notation.POINT.format(supplied, 12) + ".";
        return Problem.error(
                place, fault, "Correct the total, or give some of its cells a rough value above 0 that is not fixed.");
    }
}
