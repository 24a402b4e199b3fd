package org.graunt.register.records;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.table.DataException;

/** Words DuckDB's failures for the user. Its own messages quote records, so they are neither shown nor kept as causes. */
final class DatabaseFaults {
    private static final Pattern LINE = Pattern.compile("CSV Error on Line: (\\d+)");
    private static final Pattern WIDTH = Pattern.compile("Expected Number of Columns: (\\d+) Found: (\\d+)");
    private static final Pattern KIND = Pattern.compile("[A-Z][A-Za-z ]* Error");
    private static final Pattern INPUT_OUTPUT = Pattern.compile("IO Error: (.*)");

    private DatabaseFaults() {}

    static DataException explain(String file, Exception failure) {
        String message = String.valueOf(failure.getMessage());
        Matcher line = LINE.matcher(message);
        if (line.find()) {
            return inLine(file + ", line " + line.group(1), message);
        }
        if (message.contains("CSV Parser state machine")) {
            return new DataException(
                    file,
                    "its lines end in more than one way, or a quotation mark is out of place.",
                    "Export it again from one program, as CSV or Parquet.");
        }
        if (message.contains("Out of Memory Error")) {
            return new DataException(
                    file,
                    "there is not enough memory, or not enough room for temporary files.",
                    "Close other programs, or name a folder on a larger disk with --scratch.");
        }
        Matcher system = INPUT_OUTPUT.matcher(message);
        if (system.find()) {
            return new DataException(
                    file,
                    "a file could not be read or written (" + system.group(1) + ").",
                    "Check that the disks are connected and have room.");
        }
        Matcher kind = KIND.matcher(message);
        return new DataException(
                file,
                "its records cannot be read" + (kind.find() ? " (" + kind.group() + ")." : "."),
                "It may be damaged, cut short or encrypted: export it again, as CSV or Parquet.");
    }

    private static DataException inLine(String place, String message) {
        Matcher width = WIDTH.matcher(message);
        if (width.find()) {
            boolean fewer = Long.parseLong(width.group(2)) < Long.parseLong(width.group(1));
            return new DataException(
                    place,
                    "it has " + (fewer ? "fewer" : "more") + " cells than the " + width.group(1) + " of the header.",
                    "Give each record one cell for each column, with quotation marks round any that holds the"
                            + " separator, and remove notes from below the records.");
        }
        if (message.contains("Invalid unicode")) {
            return new DataException(
                    place,
                    "it is not UTF-8 text, and the file does not name its encoding.",
                    "Give it with --encoding, such as windows-1252, or save the file as CSV UTF-8.");
        }
        return new DataException(
                place,
                "a quotation mark is not closed, or is followed by more text.",
                "Put quotation marks round the whole cell, and double any within it.");
    }
}
