package org.graunt.io.report;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;

/**
 * A table of a report. Its rows are made when they are wanted, and a row of one cell is a heading for those below it.
 *
 * @param note a line on what it holds, or blank
 * @param labels how many of the first columns say what a row is, and so stay in view
 */
public record Table(
        String title, String note, List<ReportCell> headings, int labels, int size, IntFunction<List<ReportCell>> row) {

    /** A table with a row for each of some things. Its first columns hold text, and the rest numbers. */
    static <T> Table listing(
            String title,
            String note,
            List<String> titles,
            int texts,
            List<T> things,
            Function<T, List<ReportCell>> row) {
        return new Table(title, note, headings(titles, texts), 1, things.size(), index -> row.apply(things.get(index)));
    }

    /** Headings for some columns of text and then some of numbers. */
    static List<ReportCell> headings(List<String> titles, int texts) {
        return Indexes.list(
                titles.size(),
                c -> c < texts
                        ? ReportCell.text(titles.get(c), Look.HEADING)
                        : ReportCell.amongNumbers(titles.get(c), Look.HEADING));
    }

    public List<List<ReportCell>> rows() {
        return Indexes.list(size, row);
    }

    public boolean isHeading(List<ReportCell> cells) {
        return cells.size() < headings.size();
    }

    /** The same table, which says how far its rows have been taken. */
    Table followedBy(Cancellation cancellation) {
        String stage = "Writing the table " + title;
        return new Table(title, note, headings, labels, size, index -> {
            cancellation.check(stage, (double) index / size);
            return row.apply(index);
        });
    }

    /** The table cut to at most so many rows, with a note of that and of where the rest are. */
    Table first(int rows, String rest) {
        if (size <= rows) {
            return this;
        }
        String cut = String.format(Locale.getDefault(), "The first %,d of %,d rows. ", rows, size);
        return new Table(title, (note + " " + cut + rest).strip(), headings, labels, rows, row);
    }
}
