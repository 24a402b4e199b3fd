package org.graunt.register.records;

import java.util.ArrayList;
import java.util.List;
import org.duckdb.DuckDBReadableVector;
import org.duckdb.DuckDBScalarFunction;
import org.graunt.numeric.Cancellation;

/** Takes a number for each record in any order, and puts them in the order of the file, with few in memory at once. */
public final class RecordOrder {
    private static final int RECORDS_IN_A_PART = 1 << 22;

    private final Scratch scratch;
    private final long records;
    private final int partSize;
    private final List<Spool> parts = new ArrayList<>();

    public RecordOrder(Scratch scratch, long records) {
        this(scratch, records, RECORDS_IN_A_PART);
    }

    RecordOrder(Scratch scratch, long records, int partSize) {
        this.scratch = scratch;
        this.records = records;
        this.partSize = partSize;
        for (long first = 0; first < records; first += partSize) {
            parts.add(scratch.spool());
        }
    }

    /** Positions are from 1. */
    public void put(long position, double value) {
        Spool part = parts.get((int) ((position - 1) / partSize));
        part.putInt((int) ((position - 1) % partSize));
        part.putDouble(value);
    }

    /** The numbers as a file of doubles. */
    public Spool finish(Cancellation cancellation) {
        Spool ordered = scratch.spool();
        double[] values = new double[(int) Math.min(records, partSize)];
        long left = records;
        for (Spool part : parts) {
            cancellation.check();
            part.rewind();
            while (part.hasMore()) {
                values[part.getInt()] = part.getDouble();
            }
            part.close();
            for (int i = 0; i < Math.min(left, partSize); i++) {
                ordered.putDouble(values[i]);
            }
            left -= partSize;
        }
        ordered.rewind();
        return ordered;
    }

    /** A function for queries, from a record's position to its number. The positions of a chunk rise. */
    public static DuckDBScalarFunction lookUp(Spool ordered) {
        return (input, output) -> {
            int rows = (int) input.rowCount();
            if (rows == 0) {
                return;
            }
            DuckDBReadableVector positions = input.vector(0);
            long first = positions.getLong(0);
            double[] values = ordered.doublesAt(first - 1, (int) (positions.getLong(rows - 1L) - first + 1));
            for (int row = 0; row < rows; row++) {
                output.setDouble(row, values[(int) (positions.getLong(row) - first)]);
            }
        };
    }
}
