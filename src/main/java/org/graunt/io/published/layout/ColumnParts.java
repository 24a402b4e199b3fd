package org.graunt.io.published.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.io.published.layout.Numeral.Kind;
import org.graunt.io.sheet.Dates;
import org.graunt.numeric.Indexes;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;

/** Tells the columns of a table apart: labels, figures, their errors and their flags. */
final class ColumnParts {
    private static final int OLDEST = 130;

    /** What the rows of figures hold in one column. */
    private static final class Tally {
        private int numbers;
        private int wholes;
        private int years;
        private int codes;
        private int signs;
        private int texts;
        private int longest;
        private int ages;
        private final BitSet yearsSeen = new BitSet(0);
        private final Set<String> fewTexts = new HashSet<>();

        int filled() {
            return numbers + signs + texts;
        }

        /** A word or two among numbers stand for missing figures. */
        boolean isNumeric() {
            return numbers > 0 ? numbers >= texts || fewTexts.size() <= 2 : signs > texts;
        }
    }

    private final Grid grid;
    private final int height;
    private final Tally[] tallies;
    private final int first;

    ColumnParts(Grid grid, BitSet rows) {
        this.grid = grid;
        height = rows.cardinality();
        tallies = new Tally[grid.width()];
        Arrays.setAll(tallies, unused -> new Tally());
        rows.stream().forEach(this::count);
        first = IntStream.range(0, tallies.length)
                .filter(c -> tallies[c].filled() > 0)
                .findFirst()
                .orElse(0);
    }

    private void count(int row) {
        for (int c = 0; c < grid.length(row); c++) {
            Tally tally = tallies[c];
            Kind kind = grid.kind(row, c);
            if (kind.isNumber()) {
                tally.numbers++;
                tally.wholes += Double.isNaN(grid.whole(row, c)) ? 0 : 1;
                if (grid.isYear(row, c)) {
                    tally.years++;
                    tally.yearsSeen.set((int) grid.whole(row, c));
                }
                tally.ages += grid.whole(row, c) <= OLDEST ? 1 : 0;
                tally.codes += grid.isCode(row, c) ? 1 : 0;
            } else if (kind == Kind.TEXT) {
                tally.texts++;
                if (tally.fewTexts.size() < 30) {
                    String text = grid.text(row, c);
                    tally.fewTexts.add(text);
                    tally.longest = Math.max(tally.longest, text.length());
                }
            } else if (kind != Kind.BLANK) {
                tally.signs++;
            }
        }
    }

    /** The columns after the first that hold numbers. */
    int[] numeric() {
        return numericAfter(first);
    }

    private int[] numericAfter(int column) {
        return Indexes.where(column + 1, tallies.length, c -> tallies[c].isNumeric());
    }

    CellRole[] parts(Header header, Placement placement) {
        CellRole[] parts = new CellRole[tallies.length];
        int[] values = Indexes.where(
                parts.length,
                c -> HeadingWords.VALUE.match(header.lowest(c))
                        && header.over(c).size() == 1);
        int value = values.length == 1 && placement.labels().isEmpty() ? values[0] : -1;
        boolean figuresBefore = false;
        for (int c = 0; c < parts.length; c++) {
            if (placement.skipped().get(c)) {
                parts[c] = CellRole.OUTSIDE;
            } else if (placement.labels().isPresent()) {
                parts[c] = placement.labels().get().get(c) ? CellRole.LABEL : besideGivenLabels(c, header);
            } else {
                parts[c] = value < 0 ? guess(c, header, figuresBefore) : besideValue(c, header, value);
            }
            figuresBefore |= parts[c] == CellRole.FIGURE;
        }
        if (placement.labels().isEmpty() && value < 0) {
            takeLeadingCodes(parts, header);
        }
        if (value < 0 && grid.frame().isEmpty()) {
            findErrors(parts, header);
        }
        return parts;
    }

    private CellRole besideGivenLabels(int c, Header header) {
        if (grid.frame().isPresent() || (tallies[c].isNumeric() && (header.hasOwn(c) || tallies[c].numbers > 0))) {
            return grid.frame().isEmpty() && HeadingWords.NOTE.match(header.lowest(c))
                    ? CellRole.NOTE
                    : CellRole.FIGURE;
        }
        return tallies[c].texts > 0 ? CellRole.NOTE : CellRole.OUTSIDE;
    }

    /** In a table with one row for each figure, every other column describes it. */
    private CellRole besideValue(int c, Header header, int value) {
        String heading = header.lowest(c);
        if (c == value) {
            return CellRole.FIGURE;
        }
        if (tallies[c].filled() == 0 || HeadingWords.RESULT.match(heading)) {
            return CellRole.OUTSIDE;
        }
        if (heading.equalsIgnoreCase(Columns.MIN) || heading.equalsIgnoreCase(Columns.MAX)) {
            return heading.equalsIgnoreCase(Columns.MIN) ? CellRole.MIN : CellRole.MAX;
        }
        CellRole error = error(List.of(heading));
        if (error != CellRole.FIGURE && tallies[c].isNumeric()) {
            return error;
        }
        return HeadingWords.NOTE.match(heading) || (c > value && heading.equalsIgnoreCase("status"))
                ? CellRole.NOTE
                : CellRole.LABEL;
    }

    private CellRole guess(int c, Header header, boolean figuresBefore) {
        Tally tally = tallies[c];
        String heading = header.lowest(c);
        if (c != first && HeadingWords.NOTE.match(heading)) {
            return tally.filled() == 0 ? CellRole.OUTSIDE : CellRole.NOTE;
        }
        if (tally.numbers + tally.texts == 0) {
            // With no heading it is a gap, or the dots that lead the eye from a label to its figures.
            return header.hasOwn(c) && (figuresBefore || tally.signs > 0) ? CellRole.FIGURE : CellRole.OUTSIDE;
        }
        if (c == first) {
            // The labels may stand to the right of the figures.
            return tally.isNumeric() && Dates.isTime(heading) && Dates.isTime(header.lowest(c + 1))
                    ? CellRole.FIGURE
                    : CellRole.LABEL;
        }
        if (figuresBefore
                && Dates.isTime(heading)
                && Dates.isTime(header.lowest(c - 1))
                && !heading.equals(header.lowest(c - 1))) {
            return CellRole.FIGURE;
        }
        if (!figuresBefore && header.over(c).isEmpty() && isLaterHeaded(c, header)) {
            return CellRole.LABEL;
        }
        if (!tally.isNumeric()) {
            return figuresBefore
                            && tally.longest <= 3
                            && (tally.filled() < height || heading.isEmpty())
                            && !repeatsStub(c, header)
                    ? CellRole.NOTE
                    : CellRole.LABEL;
        }
        // The middle of a year is a time too.
        boolean named =
                (tally.wholes == tally.numbers || HeadingWords.plain(heading).startsWith("mid"))
                        && namesLabels(heading, tally, figuresBefore);
        // Years repeat or follow one another, as counts of that size do not.
        boolean years = !figuresBefore
                && tally.years == tally.filled()
                && height > 3
                && (tally.yearsSeen.cardinality() * 2 <= height
                        || tally.yearsSeen.length() - tally.yearsSeen.nextSetBit(0) == height)
                && HeadingWords.sex(heading).isEmpty()
                && AgeGroup.parse(heading).isEmpty()
                && !Dates.isTime(heading)
                && ItemWords.of(heading).isEmpty()
                && isLaterNumeric(c);
        return tally.codes > 0 || years || repeatsStub(c, header) || (named && isLaterNumeric(c))
                ? CellRole.LABEL
                : CellRole.FIGURE;
    }

    private static boolean namesLabels(String heading, Tally tally, boolean figuresBefore) {
        if (HeadingWords.TIME.match(heading)) {
            return tally.years > 0;
        }
        String words = HeadingWords.plain(heading);
        boolean age = HeadingWords.AGE.match(heading)
                && (words.matches("\\w+( (group|class|in years|years|start|span))?")
                        || (tally.ages == tally.numbers
                                && words.matches("\\D*")
                                && !words.matches(".*\\b(all|tous|me[ad]\\w+|average|moyen|unknown)\\b.*")));
        return !figuresBefore
                && (age
                        || HeadingWords.COHORT.match(heading)
                        || HeadingWords.CODE.match(heading)
                        || HeadingWords.SEX.match(heading)
                        || (HeadingWords.PLACE.match(heading) && heading.matches("\\p{L}+")));
    }

    private boolean isLaterNumeric(int c) {
        return IntStream.range(c + 1, tallies.length).anyMatch(later -> tallies[later].isNumeric());
    }

    /** Whether the next column holds words, and the figures after it have headings. */
    private boolean isLaterHeaded(int c, Header header) {
        return Arrays.stream(numericAfter(c)).anyMatch(header::hasOwn)
                && IntStream.range(c + 1, tallies.length)
                        .filter(other -> tallies[other].filled() > 0)
                        .limit(1)
                        .anyMatch(next -> !tallies[next].isNumeric());
    }

    private boolean repeatsStub(int c, Header header) {
        return !header.lowest(c).isEmpty() && header.lowest(c).equals(header.lowest(first));
    }

    /** Whole numbers between the first column and a column of names are codes, unless a second table starts there. */
    private void takeLeadingCodes(CellRole[] parts, Header header) {
        for (int c = first + 1; c < parts.length; c++) {
            Tally tally = tallies[c];
            if (tally.filled() == 0
                    || repeatsStub(c, header)
                    || (parts[c] == CellRole.FIGURE
                            && (tally.wholes < tally.filled()
                                    || Dates.isTime(header.lowest(c))
                                    || ItemWords.of(header.lowest(c)).isPresent()
                                    || HeadingWords.sex(header.lowest(c)).isPresent()))) {
                return;
            }
            if (parts[c] == CellRole.LABEL
                    && !tally.isNumeric()
                    && isLaterNumeric(c)
                    && tally.filled() > 0.9 * height) {
                if (!tally.fewTexts.isEmpty()
                        && tally.fewTexts.equals(tallies[first].fewTexts)
                        && parts[c - 1] == CellRole.FIGURE) {
                    return;
                }
                for (int before = first; before < c; before++) {
                    parts[before] = parts[before] == CellRole.FIGURE ? CellRole.LABEL : parts[before];
                }
            }
        }
    }

    private static void findErrors(CellRole[] parts, Header header) {
        int[] columns = Indexes.where(parts.length, c -> parts[c] == CellRole.FIGURE);
        List<String[]> levels = header.spread(columns, c -> parts[c] == CellRole.LABEL);
        for (int i = 1; i < columns.length; i++) {
            int index = i;
            List<String> headings = levels.stream().map(level -> level[index]).toList();
            // Beside names of places, SE and SD are Sweden and South Dakota.
            boolean code = headings.stream().anyMatch(heading -> heading.matches("[A-Z]{2}"))
                    && Arrays.stream(columns).allMatch(c -> header.lowest(c).matches("[A-Z]{2}.{0,6}|Total"));
            parts[columns[i]] = code ? CellRole.FIGURE : error(headings);
        }
    }

    private static CellRole error(List<String> headings) {
        if (headings.stream().anyMatch(HeadingWords.CV::match)) {
            return CellRole.CV;
        }
        if (headings.stream()
                .anyMatch(heading -> HeadingWords.MARGIN.match(heading) || heading.matches("(\\+/-|\u00b1).*"))) {
            return CellRole.MARGIN;
        }
        return headings.stream().anyMatch(HeadingWords.SD::match) ? CellRole.SD : CellRole.FIGURE;
    }
}
