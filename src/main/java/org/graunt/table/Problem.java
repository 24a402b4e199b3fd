package org.graunt.table;

import java.io.Serializable;
import java.util.List;

/**
 * Something wrong or doubtful in a user's data.
 *
 * @param place where it is: a file and line, or the labels of a cell
 * @param fault what is wrong, as a sentence that starts in lower case
 * @param remedy what to do about it, as a sentence
 * @param rows the rows of the figures table that it concerns, most telling first
 */
public record Problem(Severity severity, String place, String fault, String remedy, List<Integer> rows)
        implements Serializable {
    /** The places that stand in for a fault's "it", as in "The study has no rates." */
    private static final List<String> SUBJECTS = List.of("The study", "The file", "The account", "The experiment");

    /** An error stops the analysis; a warning accompanies its result. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public Problem {
        rows = List.copyOf(rows);
    }

    public static Problem error(String place, String fault, String remedy) {
        return new Problem(Severity.ERROR, place, fault, remedy, List.of());
    }

    public static Problem warning(String place, String fault, String remedy) {
        return new Problem(Severity.WARNING, place, fault, remedy, List.of());
    }

    /** An error in one row of a table. */
    public static Problem error(FigureTable table, int row, String fault, String remedy) {
        return error(table.place(row), fault, remedy).about(List.of(row));
    }

    /** The error for a row whose time cannot be read. Internal. */
    public static Problem notATime(FigureTable table, int row) {
        return error(
                table,
                row,
                "\"" + table.text(Columns.TIME).get(row) + "\" is not a time.",
                "Write " + Time.EXAMPLES + ".");
    }

    /** The same problem, concerning these rows. */
    public Problem about(List<Integer> concerned) {
        return new Problem(severity, place, fault, remedy, concerned);
    }

    /** The same problem, where it no longer stands in the way. */
    public Problem asWarning() {
        return new Problem(Severity.WARNING, place, fault, remedy, rows);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The place, the fault and the remedy, as the user reads them. */
    public String message() {
        String subject = place.startsWith("the ") ? "T" + place.substring(1) : place;
        boolean runsOn = SUBJECTS.contains(subject) && fault.startsWith("it ");
        return (subject + (runsOn ? fault.substring("it".length()) : ": " + fault) + " " + remedy).strip();
    }

    /** The message, after the word "Error" or "Warning". */
    public String labelled() {
        return (isError() ? "Error. " : "Warning. ") + message();
    }
}
