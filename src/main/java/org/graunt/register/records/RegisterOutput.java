package org.graunt.register.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.table.DataException;
import org.graunt.table.Notation;

/**
 * A file that takes a register, in its own order and with its columns unchanged, plus the new weights.
 *
 * @param name what messages call it
 */
public record RegisterOutput(Path path, String name, Format format) {
    /** The column that is added. */
    public static final String COLUMN = "calibrated_weight";

    private static final String WRITING = "Writing the register";

    /** The kinds of file that can be written. */
    public enum Format {
        CSV,
        PARQUET
    }

    /** Refuses, before any work is done, a register whose columns could not be written as they are. */
    public void check(Records records) {
        String register = records.file().name();
        if (records.columns().stream().anyMatch(column -> column.strip().equalsIgnoreCase(COLUMN))) {
            throw new DataException(
                    register,
                    "it already has a column " + COLUMN + ".",
                    "Calibrate the register that it was made from, or rename that column.");
        }
        Set<String> names = new HashSet<>();
        for (String column : records.columns()) {
            if (format == Format.PARQUET && (column.isEmpty() || !names.add(column.toLowerCase(Locale.ROOT)))) {
                throw new DataException(
                        register,
                        column.isEmpty() ? "a column has no name." : "two columns are called \"" + column + "\".",
                        "Parquet needs a name of its own for each: rename it, or write a .csv file.");
            }
        }
    }

    /** Writes the file, given an expression for a record's new weight, and says how it is to be read. */
    public RegisterFile write(ColumnsRead fields, String weight) {
        return format == Format.PARQUET ? parquet(fields.records(), weight) : text(fields, weight);
    }

    private RegisterFile parquet(Records records, String weight) {
        String named = records.each(
                c -> Records.raw(c) + " AS \"" + records.columns().get(c).replace("\"", "\"\"") + "\"");
        // The weight is found in a query of its own, where no name of the user's can be taken for one of ours.
        records.database()
                .run(
                        WRITING,
                        records.query(
                                "COPY (SELECT " + named + ", w AS " + COLUMN + " FROM (SELECT *, " + weight
                                        + " AS w FROM %s)) TO $2 (FORMAT parquet, USE_TMP_FILE false)",
                                path.toAbsolutePath().toString()));
        return new RegisterFile(path, name, Optional.empty(), records.file().notation());
    }

    /** The header is written as a first record, since DuckDB would rename columns whose names are alike or blank. */
    private RegisterFile text(ColumnsRead fields, String weight) {
        Records records = fields.records();
        Optional<RegisterFile.Text> source = records.file().text();
        char separator = source.map(RegisterFile.Text::separator).orElse(',');
        String lineEnd = source.map(RegisterFile.Text::lineEnd).orElse("\n");
        Notation notation = records.notation(fields.weight());
        List<String> header = new ArrayList<>(records.columns());
        header.add(COLUMN);
        List<String> parameters = new ArrayList<>(List.of(path.toAbsolutePath().toString()));
        parameters.addAll(header);
        // The mark goes with the first name, so it is left out where that would be put in quotation marks.
        boolean marked = source.filter(RegisterFile.Text::marked).isPresent()
                && header.get(0).matches("[\\p{L}\\w .-]*");
        parameters.set(1, (marked ? "\ufeff" : "") + header.get(0));
        String heading = IntStream.range(0, header.size())
                .mapToObj(c -> "nullif($" + (c + 3) + "::VARCHAR, '')")
                .collect(Collectors.joining(", "));
        String digits = "replace(CAST(" + weight + " AS VARCHAR), '.', '" + notation.decimalMark() + "')";
        records.database()
                .run(
                        WRITING,
                        records.query(
                                "COPY (SELECT " + heading + " UNION ALL SELECT " + records.each(Records::text) + ", "
                                        + digits + " FROM %s) TO $2 (FORMAT csv, HEADER false, COMPRESSION 'none',"
                                        + " USE_TMP_FILE false, DELIMITER chr(" + (int) separator + "), NEW_LINE '"
                                        + (lineEnd.equals("\r\n") ? "\\r\\n" : "\\n") + "')",
                                parameters.toArray(String[]::new)));

        return new RegisterFile(
                path,
                name,
                Optional.of(new RegisterFile.Text(header, separator, lineEnd, 0, UTF_8, marked, List.of())),
                Optional.empty());
    }
}
