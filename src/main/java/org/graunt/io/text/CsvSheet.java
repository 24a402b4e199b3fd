package org.graunt.io.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.io.disk.FileFaults;
import org.graunt.io.sheet.Cell;
import org.graunt.io.sheet.Row;
import org.graunt.io.sheet.Sheet;

/** A text file of separated cells. The separator is the one that makes a header of one of its first lines. */
public record CsvSheet(TextFile file, char separator, int titleLines) implements Sheet {
    private static final String SEPARATORS = ",;\t|";
    public static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"])\"?[,;\\s]*");

    /** A heading may hold line ends, so a header may run over several lines. */
    private static final int MOST_HEADER_LINES = 40;

    /** Opens a file whose header should have the given headings. */
    public static CsvSheet open(TextFile file, List<String> headings) {
        List<String> lines = file.read(
                in -> in.lines().limit(MOST_TITLE_ROWS + MOST_HEADER_LINES).toList());
        Matcher declared = DECLARATION.matcher(lines.isEmpty() ? "" : lines.get(0));
        String candidates = (declared.matches() ? declared.group(1) : "") + SEPARATORS;
        // If no line is a header, all lines are read as titles, so that the reader can say which heading is missing.
        return find(file, lines, candidates, headings)
                .or(() -> headings.stream()
                        .flatMap(heading -> find(file, lines, candidates, List.of(heading)).stream())
                        .findFirst()
                        .map(partial -> new CsvSheet(file, partial.separator, lines.size())))
                .orElse(new CsvSheet(file, ',', lines.size()));
    }

    /** Opens a file whose first line is its header, with the separator that cuts that line into most cells. */
    public static CsvSheet openPlain(TextFile file) {
        String header = file.read(in -> in.lines().findFirst()).orElse("");
        int separator = SEPARATORS
                .chars()
                .boxed()
                .max(Comparator.comparingInt(
                        c -> firstRow(header, (char) c.intValue(), 1).cells().size()))
                .orElseThrow();
        return new CsvSheet(file, (char) separator, 0);
    }

    private static Optional<CsvSheet> find(
            TextFile file, List<String> lines, String separators, List<String> headings) {
        for (int line = 0; line < lines.size(); line++) {
            String text = String.join("\n", lines.subList(line, Math.min(lines.size(), line + MOST_HEADER_LINES)));
            if (headings.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains)) {
                for (int c = 0; c < separators.length(); c++) {
                    if (firstRow(text, separators.charAt(c), line).hasAll(headings)) {
                        return Optional.of(new CsvSheet(file, separators.charAt(c), line));
                    }
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public Layout layout() {
        return separator == ',' ? Layout.COMMA_SEPARATED : Layout.OTHERWISE_SEPARATED;
    }

    @Override
    public void read(Predicate<Row> reader) {
        CsvRows rows = new CsvRows(titleLines);
        try (BufferedReader in = file.open()) {
            // Titles are taken a line at a time, so that a stray quote in one cannot swallow the table.
            for (int line = 1; line <= titleLines; line++) {
                Row title = firstRow(Objects.requireNonNullElse(in.readLine(), ""), separator, line);
                if (!title.isBlank() && !reader.test(title)) {
                    return;
                }
            }
            // Allowing spaces around quotation marks takes a slower parser.
            for (Row row : parser(separator)
                    .trimWhitespacesAroundQuotes(file.mayHold('"'))
                    .build(rows, in)) {
                if (!row.isBlank() && !reader.test(row)) {
                    return;
                }
            }
        } catch (IOException e) {
            throw file.explain(e);
        } catch (UncheckedIOException e) {
            throw file.explain(Objects.requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            throw FileFaults.fault(
                    place(rows.line()),
                    "a cell opens with a quotation mark, but does not close with one.",
                    "Put the whole cell in quotation marks, and double any inside it.",
                    e);
        }
    }

    static Row firstRow(String text, char separator, int line) {
        try {
            return parser(separator).ofCsvRecord(text).stream()
                    .findFirst()
                    .map(record -> row(line, record))
                    .orElse(new Row(line, List.of()));
        } catch (CsvParseException strayQuote) {
            return new Row(line, List.of(Cell.ofText(text)));
        }
    }

    public static CsvReader.CsvReaderBuilder parser(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(true)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
    }

    static Row row(int line, CsvRecord record) {
        List<Cell> cells = new ArrayList<>(record.getFieldCount());
        for (int c = 0; c < record.getFieldCount(); c++) {
            cells.add(Cell.ofGuardedText(record.getField(c)));
        }
        return new Row(line, cells);
    }
}
