package org.graunt.io.sheet;

import org.graunt.table.DataException;

/** Counts the cells of a file that is held in memory, and refuses it as soon as there are too many. Internal. */
public final class CellLimit {
    public static final long MOST_CELLS = 10_000_000;

    private long cells;

    public void count(long more, String place) {
        cells += more;
        if (cells > MOST_CELLS || more < 0) {
            throw new DataException(
                    place,
                    "there are more than 10 million cells.",
                    "Download or copy only the part that you need, or split the file.");
        }
    }
}
