package org.graunt.io.published.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.io.published.layout.Numeral.Kind;
import org.graunt.io.sheet.Dates;
import org.graunt.numeric.Indexes;
import org.graunt.table.AgeGroup;

/**
 * Sorts the rows of a sheet into runs of figures, each under a header of its own. The difficulty is that headings may
 * be numbers too: years, ages or codes.
 */
final class FigureRowRuns {
    private static final int DEEPEST_HEADER = 15;

    /**
     * The rows of figures of one table.
     *
     * @param above the first row that may belong to its title or header
     */
    record Run(int above, BitSet rows) {}

    private final Grid grid;
    private final BitSet numberHeadings = new BitSet();
    private final BitSet numberings = new BitSet();
    private final List<Run> runs = new ArrayList<>();

    FigureRowRuns(Grid grid, Placement placement) {
        this.grid = grid;
        int end = (int) Math.min(grid.height(), placement.lastRow() + 1L);
        if (placement.header().isPresent()) {
            BitSet rows = new BitSet();
            boolean unlabelled = placement.labels().filter(BitSet::isEmpty).isPresent();
            IntStream.range(placement.header().get().length(), end)
                    .filter(row -> grid.frame().isPresent()
                            || hasFigures(row)
                            || (grid.isNumber(row, grid.first(row)) && unlabelled))
                    .forEach(rows::set);
            if (!rows.isEmpty()) {
                runs.add(new Run(0, rows));
            }
        } else {
            find(end);
            joinDescriptions();
        }
    }

    List<Run> runs() {
        return runs;
    }

    /** Whether a row only numbers the columns. */
    boolean isNumbering(int row) {
        return numberings.get(row);
    }

    private void find(int end) {
        int last = -1;
        for (int row = 0; row < end; row++) {
            boolean adjacent = last >= 0 && last == row - 1;
            if ((!hasFigures(row) && !(adjacent && isWithheld(row))) || isFooter(row)) {
                continue;
            }
            boolean opens = last < 0 || (!adjacent && hasHeader(last + 1, row));
            boolean unheaded = !opens
                    && runs.size() == 1
                    && row < DEEPEST_HEADER
                    && !hasHeader(0, runs.get(0).rows().nextSetBit(0));
            if ((opens || unheaded) ? isHeading(row, last + 1, opens) : repeatsHeading(row, adjacent)) {
                numberHeadings.set(row);
            } else if (opens && numbersColumns(row)) {
                numberings.set(row);
            } else {
                if (opens) {
                    runs.add(new Run(last + 1, new BitSet()));
                }
                runs.get(runs.size() - 1).rows().set(row);
                last = row;
            }
        }
    }

    /** Whether a row is a remark such as "Updated | 2024" or "Year: | 2021". */
    private boolean isFooter(int row) {
        String first = grid.text(row, grid.first(row));
        return grid.length(row) - grid.first(row) < 30
                && !grid.isNumber(row, grid.first(row))
                && grid.filled(row).count() == 2
                && (HeadingWords.FOOTER.match(first) || (first.endsWith(":") && HeadingWords.TIME.match(first)));
    }

    /** Rows that describe each series, such as its count of observations, belong to the header of the series. */
    private void joinDescriptions() {
        while (runs.size() > 1) {
            BitSet rows = runs.get(0).rows();
            int next = runs.get(1).rows().nextSetBit(0);
            if (rows.cardinality() > 3
                    || rows.nextSetBit(0) == 0
                    || Dates.isTime(grid.text(rows.nextSetBit(0), 0))
                    || !Dates.isTime(grid.text(next, 0))
                    || IntStream.range(rows.nextSetBit(0), next)
                            .anyMatch(row -> grid.filled(row).count() < 2)) {
                return;
            }
            runs.set(0, new Run(0, runs.remove(1).rows()));
        }
    }

    /** Whether a row has a number after its first cell, or ends in signs for missing numbers. */
    private boolean hasFigures(int row) {
        boolean signs = false;
        for (int column = grid.first(row) + 1; column < grid.length(row); column++) {
            Kind kind = grid.kind(row, column);
            if (kind.isNumber()) {
                return true;
            }
            signs = kind == Kind.BLANK ? signs : kind != Kind.TEXT;
        }
        // A header may end in a heading such as x, z or #.
        int last = grid.length(row) - 1;
        boolean heading = signs
                && grid.kind(row, last - 1) == Kind.TEXT
                && grid.text(row, last).matches("[a-zA-Z#]")
                && grid.isBlank(row - 1, last);
        return signs && !heading && grid.kind(row, grid.first(row)) != Kind.SIGN;
    }

    /** Whether a row has one word, such as "confidential", wherever the row above has a number. */
    private boolean isWithheld(int row) {
        int[] columns = figures(row - 1);
        return columns.length > 0
                && grid.first(row) == grid.first(row - 1)
                && (columns.length > 1 || hasFigures(row + 1))
                && Arrays.stream(columns)
                        .allMatch(
                                c -> !grid.isBlank(row, c) && grid.text(row, c).equals(grid.text(row, columns[0])));
    }

    /** The columns of a row's numbers, other than its first cell. */
    private int[] numbers(int row) {
        return Indexes.where(grid.first(row) + 1, grid.length(row), c -> grid.isNumber(row, c));
    }

    /** The same, with the signs for missing numbers. */
    private int[] figures(int row) {
        return Indexes.where(
                grid.first(row) + 1, grid.length(row), c -> grid.isNumber(row, c) || grid.kind(row, c) == Kind.SIGN);
    }

    /** Whether there are headings between two rows, for the figures in the second. */
    private boolean hasHeader(int from, int row) {
        int[] columns = figures(row);
        return IntStream.range(Math.max(from, row - DEEPEST_HEADER), row).anyMatch(r -> {
            long texts = grid.distinctTexts(r, columns);
            return numberHeadings.get(r)
                    || texts > 1
                    || (texts == 1 && columns.length == 1 && grid.first(r) < columns[0]);
        });
    }

    private boolean isHeading(int row, int from, boolean opens) {
        int[] columns = numbers(row);
        if (columns.length == 0) {
            return false;
        }
        int next = IntStream.range(row + 1, Math.min(grid.height(), row + DEEPEST_HEADER))
                .filter(this::hasFigures)
                .findFirst()
                .orElse(-1);
        if (next < 0) {
            return false;
        }
        boolean years = Arrays.stream(columns).allMatch(c -> grid.isYear(row, c));
        if (!opens) {
            return years && columns.length > 1 && !grid.isYear(next, columns[0]);
        }
        boolean noStub = grid.first(row) > grid.first(next) && grid.isNumber(next, grid.first(row));
        int cover = cover(row, from, columns);
        if (cover < 0) {
            return years || noStub || risesLikeAges(row, columns[0]) || repeatsCodesBelow(row, columns, next);
        }
        String stub = grid.text(row, grid.first(row));
        boolean headsStub =
                grid.first(cover) > grid.first(row) && (HeadingWords.PLACE.match(stub) || HeadingWords.AGE.match(stub));
        boolean yearsBelow = Arrays.stream(columns).allMatch(c -> grid.isYear(next, c));
        return years && !yearsBelow && !numberHeadings.get(cover) && (noStub || headsStub);
    }

    /** The nearest row above that gives each of these columns a heading of its own, or -1. */
    private int cover(int row, int from, int[] columns) {
        for (int above = row - 1; above >= Math.max(from, row - DEEPEST_HEADER); above--) {
            int headed = 0;
            int changes = 0;
            for (int i = 0; i < columns.length; i++) {
                String text = grid.shown(above, columns[i]);
                headed += text.isEmpty() ? 0 : 1;
                changes += i == 0 || !text.equals(grid.shown(above, columns[i - 1])) ? 1 : 0;
            }
            boolean title = grid.first(above) < columns[0] && grid.filled(above).count() == 1;
            if (!title && headed >= 0.8 * columns.length && changes > 0.6 * columns.length) {
                return above;
            }
        }
        return -1;
    }

    private boolean risesLikeAges(int row, int from) {
        List<String> texts = grid.filled(row)
                .filter(c -> c >= from)
                .mapToObj(c -> grid.text(row, c))
                .toList();
        List<AgeGroup> ages =
                texts.stream().flatMap(text -> AgeGroup.parse(text).stream()).toList();
        return ages.size() > 1
                && ages.size() >= 0.6 * texts.size()
                && IntStream.range(1, ages.size())
                        .allMatch(i -> ages.get(i).from() <= 130
                                && (ages.get(i).from() > ages.get(i - 1).from()
                                        || ages.get(i).from() <= ages.get(0).from()))
                && ages.get(1).from() > ages.get(0).from();
    }

    /** A matrix whose rows and columns are headed by the same codes. */
    private boolean repeatsCodesBelow(int row, int[] columns, int next) {
        return columns.length > 1
                && IntStream.range(0, 2)
                        .allMatch(i -> grid.text(row, columns[i]).equals(grid.text(next + i, grid.first(next))));
    }

    /** Whether a row among the figures is a row of years or ages that heads the next table. */
    private boolean repeatsHeading(int row, boolean adjacent) {
        int earlier = numberHeadings.previousSetBit(row);
        if (earlier < 0
                || (adjacent && !grid.text(row, grid.first(row)).equals(grid.text(earlier, grid.first(earlier))))) {
            return false;
        }
        int[] columns = numbers(row);
        boolean same = columns.length > 1
                && Arrays.stream(columns).allMatch(c -> grid.text(row, c).equals(grid.text(earlier, c)));
        boolean successive = columns.length > 2
                && Arrays.stream(columns).skip(1).allMatch(c -> grid.isYear(row, c))
                && risesByOne(row, columns);
        return (same && (!adjacent || grid.line(row).equals(grid.line(earlier)))) || (successive && !adjacent);
    }

    private boolean numbersColumns(int row) {
        int[] columns = numbers(row);
        String stub = grid.text(row, grid.first(row));
        String below = grid.text(row + 1, grid.first(row));
        // In a list that goes on with B or 2, it is the first row of figures.
        return columns.length > 2
                && stub.matches("\\(?[1aA\u0410]\\)?")
                && below.length() > 2
                && AgeGroup.parse(below).isEmpty()
                && grid.whole(row, columns[0]) <= 2
                && risesByOne(row, columns);
    }

    private boolean risesByOne(int row, int[] columns) {
        return IntStream.range(1, columns.length)
                .allMatch(i -> grid.whole(row, columns[i]) == grid.whole(row, columns[i - 1]) + 1);
    }
}
