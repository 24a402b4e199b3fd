package org.graunt.io.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.io.disk.FileFaults;
import org.graunt.io.sheet.Row;
import org.graunt.io.sheet.Sheet;
import org.graunt.table.DataException;

/**
 * A text file with no known headings. Its separator is the one that leaves most digits in cells that are numbers. Rows
 * are numbered as a spreadsheet would number them.
 *
 * @param padded whether spaces stand between its separators and its quotation marks
 */
public record PublishedText(TextFile file, char separator, boolean padded) implements Sheet {
    static final Pattern NUMBER =
            Pattern.compile("[-+\u2212]?[\\d.,][\\d.,'\u00a0\u202f]*( \\d{3}[\\d.,]*)*( ?[a-z*%]{1,2})?");

    private static final Pattern UNSPACED_COMMA = Pattern.compile("\\D,\\S");
    private static final int SAMPLE = 1 << 18;
    private static final int SAMPLE_LINES = 300;

    public static Sheet open(TextFile file) {
        String start = file.read(PublishedText::start);
        if (start.indexOf('\0') >= 0) {
            throw new DataException(file.name(), "it is neither text nor a workbook.", "Open an .xlsx or CSV file.");
        }
        if (PxFile.START.matcher(start).matches() && start.matches("(?s).*\\b(STUB|HEADING|MATRIX)\\s*=.*")) {
            return PxFile.read(file);
        }
        List<String> lines = start.lines().limit(SAMPLE_LINES).toList();
        Matcher declared = CsvSheet.DECLARATION.matcher(lines.isEmpty() ? "" : lines.get(0));
        if (declared.matches()) {
            return new PublishedText(file, declared.group(1).charAt(0), false);
        }
        char best = ',';
        LongSummaryStatistics most = new LongSummaryStatistics();
        for (char separator : new char[] {'\t', ';', ',', '|'}) {
            LongSummaryStatistics found = numbers(lines.stream()
                    .map(line -> CsvSheet.firstRow(line, separator, 0).texts()));
            if (found.getSum() > most.getSum()) {
                best = separator;
                most = found;
            }
        }
        // Titles and labels such as "5 to 9" hold numbers between spaces too, so spaces must win clearly.
        LongSummaryStatistics spaced = numbers(lines.stream()
                .filter(line -> line.indexOf('\t') < 0 || line.contains("  "))
                .filter(line -> line.indexOf(';') < 0
                        && line.indexOf('"') < 0
                        && !UNSPACED_COMMA.matcher(line).find())
                .map(AlignedText::words));
        if (spaced.getSum() > 1.5 * most.getSum()
                && spaced.getCount() >= Math.max(most.getCount(), most.getCount() == 0 ? 1 : 3)) {
            return AlignedText.read(file);
        }
        return new PublishedText(
                file,
                best,
                Pattern.compile("[\"\\d]" + Pattern.quote("" + best) + " +\"[^" + best + "\\r\\n]")
                        .matcher(start)
                        .find());
    }

    /** The digits in numbers, in each line that has any. */
    private static LongSummaryStatistics numbers(Stream<List<String>> lines) {
        return lines.mapToLong(PublishedText::digits)
                .filter(digits -> digits > 0)
                .summaryStatistics();
    }

    private static String start(BufferedReader in) throws IOException {
        char[] start = new char[SAMPLE];
        return new String(start, 0, Math.max(0, in.read(start)));
    }

    private static long digits(List<String> cells) {
        return cells.size() < 2
                ? 0
                : cells.stream()
                        .filter(cell ->
                                cell.length() < 40 && NUMBER.matcher(cell).matches())
                        .flatMapToInt(String::chars)
                        .filter(Character::isDigit)
                        .count();
    }

    /** Whether the last line starts like the row of figures before it, but has fewer cells. */
    private static boolean breaksOff(Row before, Row last) {
        int size = last.cells().size();
        return size > 1
                && size < before.cells().size()
                && NUMBER.matcher(before.cell(before.cells().size() - 1).text()).matches()
                && IntStream.range(0, size - 1)
                        .allMatch(c -> NUMBER.matcher(before.cell(c).text()).matches()
                                == NUMBER.matcher(last.cell(c).text()).matches());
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
    @SuppressWarnings(
            "removal") // footnotes have bare quotation marks inside them, and FastCSV has no other way to pass those
    public void read(Predicate<Row> reader) {
        int number = 0;
        Row before = new Row(0, List.of());
        Row last = before;
        try (BufferedReader in = file.open()) {
            for (CsvRecord record : CsvSheet.parser(separator)
                    .trimWhitespacesAroundQuotes(padded)
                    .allowExtraCharsAfterClosingQuote(!padded)
                    .ofCsvRecord(in)) {
                before = last;
                last = CsvSheet.row(++number, record);
                if (!last.isBlank() && !reader.test(last)) {
                    return;
                }
            }
            if (breaksOff(before, last) && !file.endsWithLineEnd()) {
                throw new DataException(
                        place(number),
                        "the file ends in the middle of this line, so it seems to be cut short.",
                        "Download it again. If the line is whole, put a line end after it.");
            }
        } catch (IOException e) {
            throw file.explain(e);
        } catch (UncheckedIOException e) {
            throw file.explain(Objects.requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            throw FileFaults.fault(
                    place(number + 1),
                    "a cell opens with a quotation mark but does not close with one, or the line is far too long.",
                    "If the file is cut short, download it again. Otherwise close the quotation.",
                    e);
        }
    }
}
