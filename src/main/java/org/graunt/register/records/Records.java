package org.graunt.register.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.numeric.Indexes;
import org.graunt.register.records.Database.Query;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.TextTable;

/**
 * A register that is open for reading. In queries its columns are called c0, c1 and so on, whatever their names, and the
 * cells of a text file are all text, so that none is changed by being read.
 */
public final class Records implements AutoCloseable {
    /** A record's position in the file, from 1. */
    public static final String POSITION = "row_number() OVER ()";

    private static final String READING = "Reading the register";
    private static final int JUDGED_RECORDS = 100_000;

    private final RegisterFile file;
    private final RegisterJob job;
    private final Scratch scratch;
    private final Database database;
    private final String pattern;
    private final List<String> columns = new ArrayList<>();
    private final BitSet textual = new BitSet();
    private final BitSet real = new BitSet();
    private final Map<Integer, Notation> notations = new HashMap<>();

    private Records(RegisterFile file, RegisterJob job, Scratch scratch, Database database) {
        this.file = file;
        this.job = job;
        this.scratch = scratch;
        this.database = database;
        pattern = patternFor(file.text()
                .filter(text -> !text.encoding().equals(UTF_8))
                .map(this::inUtf8)
                .orElse(file.path().toAbsolutePath()));
        file.text().ifPresentOrElse(text -> text.header().forEach(name -> addColumn(name, "VARCHAR")), this::describe);
    }

    public static Records open(RegisterFile file, RegisterJob job) {
        Scratch scratch = new Scratch(job.scratch());
        Database database = null;
        boolean opened = false;
        try {
            database = new Database(file.name(), job, scratch);
            Records records = new Records(file, job, scratch, database);
            opened = true;
            return records;
        } finally {
            if (!opened) {
                Optional.ofNullable(database).ifPresent(Database::close);
                scratch.close();
            }
        }
    }

    /**
     * Opens a copy of this register that has new weights at the end, to be read as this one is. It shares this one's
     * database, and is not closed.
     */
    public Records copy(RegisterFile written, int weight) {
        Records copy = new Records(written, job, scratch, database);
        copy.notations.putAll(notations);
        copy.notations.put(columns.size(), notation(weight));
        copy.real.or(real);
        return copy;
    }

    public List<String> columns() {
        return List.copyOf(columns);
    }

    /** The first records, as text. */
    public TextTable preview(int count) {
        return new TextTable(
                columns, database.rows(READING, query("SELECT " + each(Records::text) + " FROM %s LIMIT " + count)));
    }

    /** The column of that name, or else the only one that differs from it just in capitals or outer spaces. */
    public OptionalInt find(String name) {
        int[] exact = matching(name::equals);
        int[] found = exact.length > 0 ? exact : matching(c -> c.strip().equalsIgnoreCase(name.strip()));
        if (found.length > 1) {
            throw new DataException(file.name(), "more than one column is called \"" + name + "\".", "Rename one.");
        }
        return IntStream.of(found).findFirst();
    }

    /** As {@link #find}, for a column that must be there. The purpose reads like "the weights". */
    int column(String name, String purpose) {
        return find(name)
                .orElseThrow(() -> new DataException(
                        file.name(),
                        "there is no column \"" + name + "\" for " + purpose + ".",
                        "Choose one of " + String.join(", ", columns) + "."));
    }

    public RegisterFile file() {
        return file;
    }

    public RegisterJob job() {
        return job;
    }

    public Scratch scratch() {
        return scratch;
    }

    public Database database() {
        return database;
    }

    /** A query in which %s stands for the records, $1 for their file, and $2 onwards for the other parameters. */
    Query query(String text, String... others) {
        String reader = file.text()
                .map(layout -> "read_csv($1, auto_detect = false, header = true, hive_partitioning = false,"
                        + " compression = 'none', quote = '\"', escape = '\"', allow_quoted_nulls = false,"
                        + " delim = chr(" + (int) layout.separator() + "), skip = " + layout.titleLines()
                        + ", columns = {" + each(c -> "'" + raw(c) + "': 'VARCHAR'") + "})")
                .orElse("read_parquet($1, hive_partitioning = false)");
        List<String> parameters = new ArrayList<>(List.of(pattern));
        parameters.addAll(List.of(others));
        // Only the last mark is replaced, since the names of an output's columns come before it and may hold one.
        int mark = text.lastIndexOf("%s");
        return new Query(
                text.substring(0, mark) + reader + " AS records(" + each(Records::raw) + ")" + text.substring(mark + 2),
                parameters);
    }

    /** An expression for each column, with commas between. */
    String each(IntFunction<String> expression) {
        return IntStream.range(0, columns.size()).mapToObj(expression).collect(Collectors.joining(", "));
    }

    static String raw(int column) {
        return "c" + column;
    }

    static String text(int column) {
        return "CAST(" + raw(column) + " AS VARCHAR)";
    }

    /** A column as a label. A whole number that is stored as a real one loses its ".0". */
    String label(int column) {
        return real.get(column) ? "regexp_replace(" + text(column) + ", '\\.0+$', '')" : text(column);
    }

    /** A column as what tells households apart, which is null where it is blank or R's NA. */
    String key(int column) {
        return textual.get(column) ? "nullif(nullif(trim(" + raw(column) + "), ''), 'NA')" : raw(column);
    }

    /** A column as numbers: null where it is blank, and not finite where it holds anything else. */
    public String number(int column) {
        if (!textual.get(column)) {
            return "TRY_CAST(" + raw(column) + " AS DOUBLE)";
        }
        String digits = notation(column) == Notation.COMMA ? "translate(" + raw(column) + ", ',.', '.?')" : raw(column);
        return "coalesce(TRY_CAST(" + digits + " AS DOUBLE), CASE WHEN trim(" + raw(column)
                + ") NOT IN ('', 'NA') THEN 'nan'::DOUBLE END)";
    }

    /** The decimal mark of a column. */
    Notation notation(int column) {
        return notations.computeIfAbsent(
                column,
                unused -> textual.get(column) ? file.notation().orElseGet(() -> judge(column)) : Notation.POINT);
    }

    /** The positions and one column of the first records for which a condition holds. */
    List<List<String>> first(int count, String condition, String shown) {
        return database.rows(
                "Finding the faults",
                query("SELECT place, " + shown + " FROM (SELECT " + POSITION + " AS place, * FROM %s) WHERE "
                        + condition + " ORDER BY place LIMIT " + count));
    }

    private Notation judge(int column) {

        List<String> counts = database.rows(
                        READING,
                        query("SELECT count(*) FILTER (contains(cell, ',')), count(*) FILTER (contains(cell, '.')),"
                                + " count(*) FILTER (regexp_full_match(cell, '-?[1-9]\\d{0,2}[.,]\\d{3}'))"
                                + " FROM (SELECT trim(" + raw(column) + ") AS cell FROM %s LIMIT " + JUDGED_RECORDS
                                + ")"))
                .get(0);
        long commas = Long.parseLong(counts.get(0));
        long points = Long.parseLong(counts.get(1));
        boolean pointIsUsual =
                file.text().filter(text -> text.separator() != ',').isEmpty();
        if (commas + (pointIsUsual ? 0 : points) > 0 && commas + points == Long.parseLong(counts.get(2))) {
            throw new DataException(
                    file.name() + ", column \"" + columns.get(column) + "\"",
                    "three digits follow every point or comma, which may mark decimals or thousands.",
                    "Give the decimal mark, with --decimal point or --decimal comma.");
        }
        return commas > points ? Notation.COMMA : Notation.POINT;
    }

    private int[] matching(Predicate<String> test) {
        return Indexes.where(columns.size(), c -> test.test(columns.get(c)));
    }

    private void addColumn(String name, String type) {
        textual.set(columns.size(), type.equals("VARCHAR"));
        real.set(columns.size(), type.matches("DOUBLE|FLOAT|DECIMAL.*"));
        columns.add(name);
    }

    private void describe() {
        List<String> source = List.of(pattern);
        database.rows(READING, new Query("DESCRIBE SELECT * FROM read_parquet($1, hive_partitioning = false)", source))
                .forEach(row -> addColumn(row.get(0), row.get(1)));
        Set<String> stored = database.rows(READING, new Query("SELECT name FROM parquet_schema($1)", source)).stream()
                .map(row -> row.get(0))
                .collect(Collectors.toSet());
        if (!stored.containsAll(columns)) {
            throw new DataException(
                    file.name(),
                    "a column has no name, or two have names that differ only in capitals.",
                    "Give each column a name of its own.");
        }
    }

    /** DuckDB takes a name for a pattern of names, and a backslash in a pattern for the end of a folder's name. */
    private String patternFor(Path path) {
        Path plain = path;
        if (File.separatorChar == '/' && path.toString().contains("\\")) {
            plain = scratch.name();
            try {
                Files.createSymbolicLink(plain, path);
            } catch (IOException e) {
                throw Scratch.unusable(plain, e);
            }
        }
        return plain.toString().replaceAll("[*?\\[]", "[$0]");
    }

    private Path inUtf8(RegisterFile.Text text) {
        Path copy = scratch.name();
        job.begin("Converting the register to UTF-8");
        try (Reader in = Files.newBufferedReader(file.path(), text.encoding());
                Writer out = Files.newBufferedWriter(copy)) {
            char[] buffer = new char[1 << 16];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                job.cancellation().check();
                out.write(buffer, 0, count);
            }
            return copy;
        } catch (CharacterCodingException e) {
            throw new DataException(
                    file.name(), "it is not " + text.encoding() + " text.", "Give its encoding with --encoding.");
        } catch (IOException e) {
            throw Scratch.unusable(copy, e);
        }
    }

    @Override
    public void close() {
        database.close();
        scratch.close();
    }
}
