package org.graunt.account.cells;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.table.Item;

/** The cells by item, time and origin. A national account has far fewer of those than cells, so slicing it is quick. */
final class Origins {
    private final Tuples origins = new Tuples(3);
    private final Groups cells;

    /** For each item, one bit for each dimension in which some cell leads to another label. */
    private final long[] moved = new long[Item.values().length];

    /** Takes the keys of {@link Cells}. */
    Origins(Tuples keys, Tuples states, int dimensions) {
        int[] originOfCell = new int[keys.size()];
        for (int cell = 0; cell < originOfCell.length; cell++) {
            originOfCell[cell] = add(keys, cell, states, dimensions);
        }
        cells = new Groups(originOfCell, origins.size());
    }

    private int add(Tuples keys, int cell, Tuples states, int dimensions) {
        int item = keys.get(cell, 0);
        int from = keys.get(cell, 2);
        int to = keys.get(cell, 3);
        for (int d = 0; d < dimensions && from != to; d++) {
            moved[item] |= states.get(from, d) == states.get(to, d) ? 0 : 1L << d;
        }
        return origins.add(item, keys.get(cell, 1), from);
    }

    IntStream of(Set<Item> items) {
        return IntStream.range(0, origins.size()).filter(origin -> items.contains(item(origin)));
    }

    Item item(int origin) {
        return Cells.itemOf(origins.get(origin, 0));
    }

    int time(int origin) {
        return origins.get(origin, 1);
    }

    int state(int origin) {
        return origins.get(origin, 2);
    }

    /** The cells of some origins, in order. */
    int[] cells(IntStream chosen) {
        int[] found =
                chosen.flatMap(origin -> Arrays.stream(cells.members(origin))).toArray();
        Arrays.sort(found);
        return found;
    }

    boolean movesWithin(Item item, int dimension) {
        return (moved[item.ordinal()] >>> dimension & 1) != 0;
    }

    /** The same for any item. */
    boolean movesWithin(int dimension) {
        return Arrays.stream(moved).anyMatch(bits -> (bits >>> dimension & 1) != 0);
    }
}
