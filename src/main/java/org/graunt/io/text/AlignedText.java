package org.graunt.io.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.io.sheet.Cell;
import org.graunt.io.sheet.CellLimit;
import org.graunt.io.sheet.HeldSheet;
import org.graunt.io.sheet.Row;
import org.graunt.io.sheet.Sheet;

/** Text whose columns are set apart by spaces, as in the Human Mortality Database. */
final class AlignedText {
    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** Words with single spaces between them. */
    private static final Pattern PHRASE = Pattern.compile("\\S++(?: \\S++)*+");

    private static final int DEEPEST_HEADER = 8;

    private final List<String> lines;
    private final BitSet ofFigures = new BitSet();

    /** Where each column starts and ends. */
    private final List<int[]> columns = new ArrayList<>();

    /** The number of words in every line of figures, or 0 if they differ. */
    private int wordCount;

    private AlignedText(List<String> lines) {
        this.lines = lines;
    }

    static List<String> words(String line) {
        return List.of(SPACES.split(line.strip(), -1));
    }

    static Sheet read(TextFile file) {
        CellLimit limit = new CellLimit();
        AlignedText text = new AlignedText(file.read(in -> in.lines()
                .peek(line -> limit.count(words(line).size(), file.name()))
                .toList()));
        text.findColumns();
        List<Row> rows = new ArrayList<>();
        for (int line = 0; line < text.lines.size(); line++) {
            rows.add(new Row(
                    line + 1, text.cells(line).stream().map(Cell::ofText).toList()));
        }
        return new HeldSheet(file.name(), "", rows, List.of(), Optional.empty());
    }

    private void findColumns() {
        List<List<String>> split = lines.stream().map(AlignedText::words).toList();
        for (int line = 0; line < lines.size(); line++) {
            List<String> words = split.get(line);
            String last = words.get(words.size() - 1);
            ofFigures.set(
                    line,
                    words.size() > 1 && (PublishedText.NUMBER.matcher(last).matches() || last.matches("[-:]")));
        }
        // A title may end in a year. Unlike a row of figures it has no gap in it, or stands alone.
        boolean gaps = ofFigures.stream()
                                .filter(line -> lines.get(line).strip().contains("  "))
                                .count()
                        * 2
                > ofFigures.cardinality();
        for (int line : ofFigures.stream().toArray()) {
            boolean alone =
                    line < ofFigures.length() - 1 && !ofFigures.get(line + 1) && ofFigures.previousSetBit(line - 1) < 0;
            if (alone || (gaps && !lines.get(line).strip().contains("  "))) {
                ofFigures.clear(line);
            }
        }
        int[] counts = ofFigures.stream()
                .map(line -> split.get(line).size())
                .distinct()
                .toArray();
        BitSet inked = new BitSet();
        ofFigures.stream()
                .forEach(line -> PHRASE.matcher(lines.get(line))
                        .results()
                        .forEach(phrase -> inked.set(phrase.start(), phrase.end())));
        for (int start = inked.nextSetBit(0); start >= 0; start = inked.nextSetBit(inked.nextClearBit(start))) {
            columns.add(new int[] {start, inked.nextClearBit(start)});
        }
        boolean phrases = ofFigures.stream()
                .allMatch(line -> PHRASE.matcher(lines.get(line)).results().count() == columns.size());
        wordCount = counts.length == 1 && !(gaps && phrases && columns.size() > 1) ? counts[0] : 0;
    }

    private List<String> cells(int number) {
        String line = lines.get(number);
        List<String> words = words(line);
        int next = ofFigures.nextSetBit(number);
        boolean nearFigures = next >= 0
                && (next - number < 3
                        || (next - number == 3 && !lines.get(number + 1).isBlank())
                        || (next - number <= DEEPEST_HEADER && line.strip().contains("   ")));
        if (!nearFigures || (!ofFigures.get(number) && line.contains(": ")) || line.matches("[-=_ ]*")) {
            return List.of(line.matches("[-=_ ]*") ? "" : line);
        }
        List<String> phrases =
                PHRASE.matcher(line).results().map(found -> found.group()).toList();
        int width = wordCount > 0 ? wordCount : columns.size();
        if (phrases.size() == width) {
            return phrases;
        }
        if (words.size() == width && (wordCount > 0 || !ofFigures.get(number))) {
            return words;
        }
        if (columns.size() < 2) {
            return ofFigures.get(number) ? labelAndFigures(words) : next == number + 1 ? words : List.of(line);
        }
        List<String> cells = new ArrayList<>();
        columns.forEach(unused -> cells.add(""));
        for (Matcher phrase = PHRASE.matcher(line); phrase.find(); ) {
            int column = phrases.size() == 1 && phrase.start() <= columns.get(0)[0]
                    ? 0
                    : nearest(phrase.start(), phrase.end());
            cells.set(column, (cells.get(column) + " " + phrase.group()).strip());
        }
        return cells;
    }

    /** Where nothing is aligned, the words before the closing run of numbers are one label. */
    private static List<String> labelAndFigures(List<String> words) {
        int first = words.size() - 1;
        while (first > 1 && PublishedText.NUMBER.matcher(words.get(first - 1)).matches()) {
            first--;
        }
        List<String> cells = new ArrayList<>(List.of(String.join(" ", words.subList(0, first))));
        cells.addAll(words.subList(first, words.size()));
        return cells;
    }

    private int nearest(int start, int end) {
        int best = 0;
        int most = Integer.MIN_VALUE;
        for (int column = 0; column < columns.size(); column++) {
            int overlap = Math.min(end, columns.get(column)[1]) - Math.max(start, columns.get(column)[0]);
            if (overlap > most) {
                best = column;
                most = overlap;
            }
        }
        return best;
    }
}
