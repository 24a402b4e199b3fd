package org.graunt.account.cells;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.ProblemList;

/**
 * Finds the classification that moves in and out cross, and reads the margins of a matrix that the table does not have as
 * those items: with no flows between areas, {@code moves} from North to Total are North's {@code moves_out}.
 */
final class OneSidedRows {
    private static final Pattern AREA = Pattern.compile(
            "(?iu)(.*[\\W_])?(region|area|county|district|province|municipality|commune|authority|state|place|geo\\w*|nuts\\d?)s?([\\W_].*)?");
    private static final Pattern SEX = Pattern.compile("(?iu)sex[eo]?|gender|geschlecht|sesso");

    private final FigureTable figures;
    private final List<Classification> dimensions;
    private final Conventions conventions;
    private final BitSet[] matrixTimes;
    private final BitSet[] marginTimes;
    private int area = -1;

    OneSidedRows(FigureTable figures, List<Classification> dimensions, Conventions conventions) {
        this.figures = figures;
        this.dimensions = List.copyOf(dimensions);
        this.conventions = conventions;
        matrixTimes = Stream.generate(BitSet::new).limit(dimensions.size()).toArray(BitSet[]::new);
        marginTimes = Stream.generate(BitSet::new).limit(dimensions.size()).toArray(BitSet[]::new);
    }

    /** Whether a table could have such rows, judged from its distinct labels alone. */
    static boolean possible(FigureTable figures, List<Optional<Item>> items) {
        return items.stream().flatMap(Optional::stream).anyMatch(Item::isOneSided)
                || figures.classifications().stream()
                        .filter(name -> figures.has(Columns.to(name)))
                        .flatMap(name -> Stream.of(name, Columns.to(name)))
                        .anyMatch(column ->
                                figures.text(column).dictionary().stream().anyMatch(Columns::isTotal));
    }

    /** Must see the two labels of every move and net move, in each classification, before {@link #settle}. */
    void survey(int d, int time, int from, int to) {
        if (to != Classification.BLANK && to != from && !dimensions.get(d).isAge()) {
            (from == Classification.TOTAL || to == Classification.TOTAL ? marginTimes : matrixTimes)[d].set(time);
        }
    }

    /** The dimension that moves in and out cross, or -1. */
    int settle(BitSet accounted, ProblemList problems) {
        String wanted = conventions.movesBetween();
        List<Integer> candidates = accounted.stream()
                .filter(d -> !dimensions.get(d).isAge() && !SEX.matcher(name(d)).matches())
                .boxed()
                .toList();
        List<Integer> margins = candidates.stream()
                .filter(d -> marginTimes[d].stream().anyMatch(time -> !matrixTimes[d].get(time)))
                .toList();
        boolean items = Stream.of(Item.values()).anyMatch(item -> item.isOneSided() && figures.rowsOf(item).length > 0);
        if ((!items && margins.isEmpty()) || wanted.equalsIgnoreCase("none")) {
            return area;
        }
        List<Integer> named = candidates.stream()
                .filter(d -> wanted.isEmpty() ? AREA.matcher(name(d)).matches() : wanted.equalsIgnoreCase(name(d)))
                .toList();
        List<Integer> found =
                !wanted.isEmpty() ? named : !margins.isEmpty() ? margins : named.isEmpty() ? candidates : named;
        if (found.size() == 1) {
            area = found.get(0);
        } else if (!found.isEmpty() || !wanted.isEmpty()) {
            problems.error(
                    "moves without their classification",
                    "Moves in and out",
                    wanted.isEmpty()
                            ? "it is not clear which classification they cross."
                            : "they cannot cross \"" + wanted + "\".",
                    "Give one of " + candidates.stream().map(this::name).toList()
                            + ", or none, in the setting moves_between (Account, Ages and areas).");
        }
        return area;
    }

    private String name(int d) {
        return dimensions.get(d).name();
    }

    /** The item that a row counts as. Changes its labels to suit. */
    Item counted(Item item, int time, int[] from, int[] to) {
        if (area < 0) {
            return item;
        }
        if (conventions.asMargins()) {
            return asMargin(item, from, to);
        }
        boolean in = from[area] == Classification.TOTAL;
        boolean out = to[area] == Classification.TOTAL;
        if ((item != Item.MOVES && item != Item.NET_MOVES)
                || !(in || out)
                || matrixTimes[area].get(time)
                || !marginTimes[area].get(time)
                || IntStream.range(0, dimensions.size())
                        .anyMatch(d -> d != area && (from[d] != to[d] || (in && out && matrixTimes[d].get(time))))) {
            return item;
        }
        from[area] = out ? from[area] : to[area];
        to[area] = from[area];
        return item == Item.MOVES
                ? (out ? Item.MOVES_OUT : Item.MOVES_IN)
                : out ? Item.NET_MOVES_OUT : Item.NET_MOVES_IN;
    }

    private Item asMargin(Item item, int[] from, int[] to) {
        if ((item != Item.MOVES_IN && item != Item.MOVES_OUT)
                || dimensions.get(area).isGroup(from[area])) {
            return item;
        }
        (item == Item.MOVES_IN ? from : to)[area] = Classification.TOTAL;
        return Item.MOVES;
    }
}
