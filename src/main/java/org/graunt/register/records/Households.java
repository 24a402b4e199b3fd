package org.graunt.register.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.duckdb.DuckDBDataChunkReader;
import org.duckdb.DuckDBReadableVector;
import org.graunt.table.Problem;
import org.graunt.table.Wording;

/**
 * One pass over a register, a household at a time, wherever in the file its members are. Where there is no column of
 * households, each record is one. The reader is handed this same object, holding each household in turn.
 */
public final class Households {
    /** Relative: weights that are closer differ only in how they were written. */
    private static final double SAME_WEIGHT = 1e-9;

    private final Strata<?> strata;
    private final ColumnsRead fields;
    private final int width;
    private final TreeSet<Long> firstUneven = new TreeSet<>();
    private long[] positions = new long[8];
    private int[] stratum = new int[8];
    private double[] weights = new double[8];
    private double[] amounts;
    private int size;
    private long key;
    private double weight;
    private long count;
    private long uneven;
    private long seen;

    private Households(Strata<?> strata) {
        this.strata = strata;
        fields = strata.fields();
        width = fields.amounts().size();
        amounts = new double[8 * width];
    }

    public static Households read(Strata<?> strata, Consumer<Households> reader) {
        Households pass = new Households(strata);
        Records records = strata.fields().records();
        records.database().stream(
                strata.fields().household().isPresent() ? "Gathering the households" : "Reading the amounts",
                records.query(pass.query()),
                (chunk, rows) -> pass.take(chunk, rows, reader));
        pass.finish(reader);
        if (pass.seen != strata.records()) {
            throw strata.changed();
        }
        return pass;
    }

    public int size() {
        return size;
    }

    /** The members' weight, or their mean weight if they differ. */
    public double weight() {
        return weight;
    }

    /** A member's place in the file, from 1. */
    public long position(int member) {
        return positions[member];
    }

    public int stratum(int member) {
        return stratum[member];
    }

    public double amount(int member, int index) {
        return amounts[member * width + index];
    }

    /** After the pass: how many households there are. */
    public long count() {
        return count;
    }

    /** After the pass: an error that lists the households whose members' weights differ, or none. */
    public List<Problem> uneven(String remedy) {
        if (uneven == 0) {
            return List.of();
        }
        Records records = fields.records();
        String wanted = firstUneven.stream().map(String::valueOf).collect(Collectors.joining(", "));
        List<String> listed = new ArrayList<>();
        records.first(
                        RecordFaults.LISTED,
                        "place IN (" + wanted + ")",
                        records.label(fields.household().orElseThrow()))
                .forEach(row -> listed.add("\"" + row.get(1) + "\" (record " + row.get(0) + ")"));
        return List.of(Problem.error(
                records.file().name(),
                "the members' weights differ in " + Wording.count(uneven, "household") + ": "
                        + String.join(", ", listed) + (uneven > listed.size() ? " and others." : "."),
                remedy));
    }

    private String query() {
        Records records = fields.records();
        StringBuilder read = new StringBuilder(Records.POSITION + " AS place, " + fields.fingerprint() + " AS labels, "
                + finite(fields.weight()) + " AS w");
        StringBuilder passed = new StringBuilder("place, labels, w");
        for (int a = 0; a < width; a++) {
            read.append(", ")
                    .append(finite(fields.amounts().get(a)))
                    .append(" AS y")
                    .append(a);
            passed.append(", y").append(a);
        }
        OptionalInt household = fields.household();
        if (household.isEmpty()) {
            return "SELECT place, " + passed + " FROM (SELECT " + read + " FROM %s)";
        }
        // Sorting is by the household itself. Its hash only shows where one ends and the next begins.
        return "SELECT CASE WHEN home IS NULL THEN -place ELSE " + ColumnsRead.signedHash("home") + " END, " + passed
                + " FROM (SELECT * FROM (SELECT " + records.key(household.getAsInt()) + " AS home, " + read
                + " FROM %s) ORDER BY home, place)";
    }

    private String finite(int column) {
        return "coalesce(" + fields.records().number(column) + ", 'nan'::DOUBLE)";
    }

    private void take(DuckDBDataChunkReader chunk, int rows, Consumer<Households> reader) {
        DuckDBReadableVector keys = chunk.vector(0);
        DuckDBReadableVector places = chunk.vector(1);
        DuckDBReadableVector labels = chunk.vector(2);
        DuckDBReadableVector given = chunk.vector(3);
        for (int row = 0; row < rows; row++) {
            long next = keys.getLong(row);
            if (next != key) {
                finish(reader);
                key = next;
            }
            if (size == positions.length) {
                positions = Arrays.copyOf(positions, 2 * size);
                stratum = Arrays.copyOf(stratum, 2 * size);
                weights = Arrays.copyOf(weights, 2 * size);
                amounts = Arrays.copyOf(amounts, 2 * size * width);
            }
            positions[size] = places.getLong(row);
            stratum[size] = strata.of(labels.getLong(row));
            weights[size] = given.getDouble(row);
            for (int a = 0; a < width; a++) {
                double amount = chunk.vector(4L + a).getDouble(row);
                amounts[size * width + a] = Double.isFinite(amount) ? amount : 0;
            }
            size++;
        }
    }

    /** Missing weights are reported elsewhere, so they are passed over here. */
    private void finish(Consumer<Households> reader) {
        if (size == 0) {
            return;
        }
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double sum = 0;
        for (int member = 0; member < size; member++) {
            if (Double.isFinite(weights[member])) {
                least = Math.min(least, weights[member]);
                most = Math.max(most, weights[member]);
                sum += weights[member];
            }
        }
        weight = least == most ? least : sum / size;
        if (most - least > SAME_WEIGHT * Math.abs(weight)) {
            uneven++;
            firstUneven.add(positions[0]);
            if (firstUneven.size() > RecordFaults.LISTED) {
                firstUneven.pollLast();
            }
        }
        reader.accept(this);
        count++;
        seen += size;
        size = 0;
    }
}
