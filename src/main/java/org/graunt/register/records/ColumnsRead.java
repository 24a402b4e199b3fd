package org.graunt.register.records;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/**
 * The columns of a register that one piece of work reads.
 *
 * @param amounts the numeric columns that are added up
 */
public record ColumnsRead(
        Records records, int weight, OptionalInt household, List<RegisterDimension> dimensions, List<Integer> amounts) {
    public static ColumnsRead of(
            Records records, RegisterLayout layout, List<RegisterDimension> dimensions, List<String> amounts) {
        return new ColumnsRead(
                records,
                records.column(layout.weight(), "the weights"),
                layout.household().stream()
                        .mapToInt(name -> records.column(name, "the households"))
                        .findFirst(),
                dimensions,
                amounts.stream().map(name -> records.column(name, "a sum")).toList());
    }

    /** An expression for a 64-bit hash of a record's labels, by which they reach Java without being spelt out. */
    public String fingerprint() {
        return dimensions.isEmpty()
                ? "0::BIGINT"
                : signedHash(dimensions.stream()
                        .map(dimension -> Records.raw(dimension.column()))
                        .collect(Collectors.joining(", ")));
    }

    static String signedHash(String expressions) {
        return "CAST(hash(" + expressions + ") >> 1 AS BIGINT)";
    }
}
