package org.graunt.account.cells;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.ProblemList;
import org.graunt.table.TextColumn;

/**
 * Reads the age basis and the triangle of each flow of a movement account with ages, as two more labels of its cell.
 * Stocks have neither. Those of births are the mother's. A sum over ages is Total in both, and an age at the event is
 * Total in its triangle wherever the triangles are given too.
 */
final class LexisLabels {
    private static final int UNREADABLE = -1;

    private final FigureTable figures;
    private final ProblemList problems;
    private final List<Classification> dimensions;
    private final int age;
    private final int own;
    private final Classification bases = new Classification(Columns.AGE_BASIS);
    private final Classification triangles = new Classification(Columns.TRIANGLE);
    private final int start = bases.add(Lexis.START.basis());
    private final int end = bases.add(Lexis.END.basis());
    private final int event = bases.add(Lexis.EVENT.basis());
    private final int lower = triangles.add(Lexis.LOWER.triangle());
    private final int upper = triangles.add(Lexis.UPPER.triangle());
    private final TextColumn basisColumn;
    private final TextColumn triangleColumn;
    private final int[] basisOfCode;
    private final int[] triangleOfCode;
    /** The item, time and age of whatever is given by triangle. */
    private final Tuples halved = new Tuples(3);

    private int youngest = Classification.BLANK;

    /** Adds the two classifications to the table's own. */
    LexisLabels(FigureTable figures, String setting, List<Classification> dimensions, int age, ProblemList problems) {
        this.figures = figures;
        this.problems = problems;
        this.dimensions = dimensions;
        this.age = age;
        own = dimensions.size();
        dimensions.addAll(List.of(bases, triangles));
        basisColumn = figures.text(Columns.AGE_BASIS);
        triangleColumn = figures.text(Columns.TRIANGLE);
        basisOfCode = basisColumn.dictionary().stream()
                .mapToInt(text -> number(bases, text.isEmpty() ? setting : text))
                .toArray();
        triangleOfCode = triangleColumn.dictionary().stream()
                .mapToInt(text -> number(triangles, text))
                .toArray();
    }

    private static int number(Classification classification, String text) {
        return Columns.isTotal(text)
                ? Classification.TOTAL
                : classification.find(text.strip().toLowerCase(Locale.ROOT));
    }

    /** Must see every stock and flow before any is labelled. The age of births is the mother's. */
    void survey(int row, Item item, int time, int label) {
        Classification ages = dimensions.get(age);
        if (label <= Classification.TOTAL) {
            return;
        }
        if (item == Item.POPULATION) {
            if (youngest == Classification.BLANK
                    && !ages.isGroup(label)
                    && ages.age(label).orElseThrow().from() == 0) {
                youngest = label;
            }
        } else if (triangleOfCode[triangleColumn.code(row)] > Classification.TOTAL) {
            halved.add(item.ordinal(), time, label);
            for (int group : ages.groupsOf(label)) {
                halved.add(item.ordinal(), time, group);
            }
        }
    }

    /** The age of births that state none, or blank if no population starts at 0. */
    int youngest() {
        return youngest;
    }

    /** Fills in the last two labels of an origin and a destination. False, with an error, if they cannot be read. */
    boolean label(int row, Item item, int time, int[] from, int[] to, int[] mother) {
        int basis = Classification.BLANK;
        int triangle = Classification.BLANK;
        if (item.isFlow()) {
            int label = item == Item.BIRTHS ? mother[age] : from[age];
            if (label == Classification.TOTAL || (label == Classification.BLANK && isSum(from, mother))) {
                basis = Classification.TOTAL;
                triangle = Classification.TOTAL;
            } else if (label != Classification.BLANK) {
                basis = basisOfCode[basisColumn.code(row)];
                triangle = triangleOfCode[triangleColumn.code(row)];
                if (item == Item.BIRTHS && basis == Classification.BLANK) {
                    basis = triangle > Classification.TOTAL ? event : start;
                }
                if (!isReadable(row, basis, triangle)) {
                    return false;
                }
                if (triangle <= Classification.TOTAL) {
                    boolean both = basis == event && halved.find(item.ordinal(), time, label) >= 0;
                    triangle = both ? Classification.TOTAL : Classification.BLANK;
                }
            }
        }
        from[own] = basis;
        to[own] = basis;
        from[own + 1] = triangle;
        to[own + 1] = triangle;
        return true;
    }

    private boolean isSum(int[] from, int[] mother) {
        return IntStream.range(0, own)
                .anyMatch(d -> from[d] == Classification.TOTAL
                        || mother[d] == Classification.TOTAL
                        || dimensions.get(d).isGroup(from[d]));
    }

    private boolean isReadable(int row, int basis, int triangle) {
        if (basis == UNREADABLE || basis == Classification.TOTAL) {
            return fault(
                    row,
                    basisColumn.isBlank(row)
                            ? "the setting age_basis is not an age basis."
                            : "\"" + basisColumn.get(row) + "\" is not an age basis.",
                    "Write start, end or event.");
        }
        if (triangle == UNREADABLE) {
            return fault(
                    row,
                    "\"" + triangleColumn.get(row) + "\" is not a Lexis triangle.",
                    "Write lower for events after that year's birthday, and upper for those before it.");
        }
        return !((triangle == lower || triangle == upper) && (basis == start || basis == end))
                || fault(
                        row,
                        "only an age at the event has a triangle.",
                        "Make its age_basis event, or clear its triangle.");
    }

    private boolean fault(int row, String fault, String remedy) {
        problems.error("unreadable age bases", figures, row, fault, remedy);
        return false;
    }
}
