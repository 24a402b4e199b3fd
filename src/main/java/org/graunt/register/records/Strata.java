package org.graunt.register.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.duckdb.DuckDBDataChunkReader;
import org.duckdb.DuckDBReadableVector;
import org.graunt.numeric.CompensatedVector;
import org.graunt.table.DataException;

/**
 * One pass over a register, which sorts its records into strata by their labels and adds up each stratum.
 *
 * @param <K> what tells strata apart, such as the totals to which their records count
 */
public final class Strata<K> {
    /** Gives the stratum of the records that have some labels, and is told their number and weight. */
    public interface Sorter<K> {
        K stratum(List<String> labels, long records, double weight);
    }

    /** The sums of a stratum. */
    public static final class Sums {
        private final CompensatedVector sums;
        private long records;
        private long weighted;

        private Sums(int amounts) {
            sums = new CompensatedVector(1 + 2 * amounts);
        }

        public long records() {
            return records;
        }

        /** The records whose weight is not zero. */
        public long weighted() {
            return weighted;
        }

        public double weight() {
            return sums.get(0);
        }

        /** The weighted sum of a numeric column. */
        public double amount(int index) {
            return sums.get(1 + 2 * index);
        }

        /** The same of its absolute values. */
        public double magnitude(int index) {
            return sums.get(2 + 2 * index);
        }
    }

    // The columns of the query. Four follow for each amount, and then the labels.
    private static final int FINGERPRINT = 0;
    private static final int RECORDS = 1;
    private static final int WEIGHTED = 2;
    private static final int WEIGHT = 3;
    private static final int UNWEIGHED = 4;
    private static final int NEGATIVE = 5;
    private static final int HOMELESS = 6;
    private static final int AMOUNTS = 7;

    private final ColumnsRead fields;
    private final LongIndex fingerprints = new LongIndex();
    private final Map<K, Integer> numbers = new HashMap<>();
    private final List<K> keys = new ArrayList<>();
    private final List<Sums> sums = new ArrayList<>();
    private final RecordFaults faults;
    private int[] stratumOf = new int[16];
    private long records;

    public Strata(String stage, ColumnsRead fields, Sorter<K> sorter) {
        this.fields = fields;
        faults = new RecordFaults(fields);
        fields.records().database().stream(stage, fields.records().query(query()), (chunk, rows) -> {
            for (int row = 0; row < rows; row++) {
                take(chunk, row, sorter);
            }
        });
        if (records == 0) {
            throw new DataException(
                    fields.records().file().name(), "it has no records.", "Give it one line for each person.");
        }
    }

    public ColumnsRead fields() {
        return fields;
    }

    public int size() {
        return keys.size();
    }

    public K key(int stratum) {
        return keys.get(stratum);
    }

    public Sums sums(int stratum) {
        return sums.get(stratum);
    }

    public long records() {
        return records;
    }

    public RecordFaults faults() {
        return faults;
    }

    /** The stratum of a record in a later pass. */
    public int of(long fingerprint) {
        int found = fingerprints.find(fingerprint);
        if (found < 0) {
            throw changed();
        }
        return stratumOf[found];
    }

    public DataException changed() {
        return new DataException(
                fields.records().file().name(),
                "it changed while it was being read.",
                "Try again when it is complete.");
    }

    private String query() {
        Records source = fields.records();
        StringJoiner read = new StringJoiner(", ").add(source.number(fields.weight()) + " AS w");
        read.add(
                fields.household().isPresent()
                        ? source.key(fields.household().getAsInt()) + " IS NULL AS homeless"
                        : "false AS homeless");
        StringJoiner found = new StringJoiner(", ")
                .add(fields.fingerprint())
                .add("count(*)")
                .add(count("w <> 0"))
                .add(sum("w"))
                .add(count("w IS NULL OR NOT isfinite(w)"))
                .add(count("w < 0"))
                .add(count("homeless"));
        for (int a = 0; a < fields.amounts().size(); a++) {
            String y = "y" + a;
            read.add(source.number(fields.amounts().get(a)) + " AS " + y);
            found.add(sum("w * " + y)).add(sum("abs(w * " + y + ")"));
            found.add(count(y + " IS NULL")).add(count("NOT isfinite(" + y + ")"));
        }
        StringJoiner groups = new StringJoiner(", ", " GROUP BY ", "").setEmptyValue("");
        fields.dimensions().forEach(dimension -> found.add(source.label(dimension.column())));
        fields.dimensions().stream()
                .map(RegisterDimension::column)
                .distinct()
                .map(Records::raw)
                .forEach(column -> {
                    read.add(column);
                    groups.add(column);
                });
        // A fixed order of strata makes the rounding the same from run to run.
        return "SELECT " + found + " FROM (SELECT " + read + " FROM %s)" + groups + " ORDER BY 1";
    }

    private static String count(String condition) {
        return "count(CASE WHEN " + condition + " THEN true END)";
    }

    private static String sum(String term) {
        return "coalesce(fsum(CASE WHEN isfinite(" + term + ") THEN " + term + " END), 0)";
    }

    private void take(DuckDBDataChunkReader chunk, int row, Sorter<K> sorter) {
        int amounts = fields.amounts().size();
        List<String> labels = new ArrayList<>();
        for (int d = 0; d < fields.dimensions().size(); d++) {
            DuckDBReadableVector column = chunk.vector(AMOUNTS + 4L * amounts + d);
            String label = column.isNull(row) ? "" : column.getString(row).strip();
            labels.add(label.isEmpty() ? RegisterDimension.BLANK : label);
        }
        long count = chunk.vector(RECORDS).getLong(row);
        if (count == 0) {
            return;
        }
        double weight = chunk.vector(WEIGHT).getDouble(row);
        int stratum = numbers.computeIfAbsent(sorter.stratum(labels, count, weight), key -> {
            keys.add(key);
            sums.add(new Sums(amounts));
            return keys.size() - 1;
        });
        remember(chunk.vector(FINGERPRINT).getLong(row), stratum);
        records += count;
        Sums into = sums.get(stratum);
        into.records += count;
        into.weighted += chunk.vector(WEIGHTED).getLong(row);
        into.sums.add(0, weight);
        faults.count(
                chunk.vector(UNWEIGHED).getLong(row),
                chunk.vector(NEGATIVE).getLong(row),
                chunk.vector(HOMELESS).getLong(row));
        for (int a = 0; a < amounts; a++) {
            long first = AMOUNTS + 4L * a;
            into.sums.add(1 + 2 * a, chunk.vector(first).getDouble(row));
            into.sums.add(2 + 2 * a, chunk.vector(first + 1).getDouble(row));
            faults.countAmounts(
                    a,
                    chunk.vector(first + 2).getLong(row),
                    chunk.vector(first + 3).getLong(row));
        }
    }

    private void remember(long fingerprint, int stratum) {
        int known = fingerprints.size();
        int number = fingerprints.add(fingerprint);
        if (number < known && stratumOf[number] != stratum) {
            throw new DataException(
                    fields.records().file().name(),
                    "by a very rare chance, two cells have the same 63-bit hash and cannot be told apart.",
                    "Put the classifications in another order.");
        }
        if (number == stratumOf.length) {
            stratumOf = Arrays.copyOf(stratumOf, 2 * number);
        }
        stratumOf[number] = stratum;
    }
}
