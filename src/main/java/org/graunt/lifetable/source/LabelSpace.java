package org.graunt.lifetable.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graunt.numeric.Cancellation;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.StateSpace;
import org.graunt.table.TextColumn;

/** The combinations of labels that some rows have in some classifications. A blank label stands for every label. */
final class LabelSpace {
    private final TextColumn[] origins;
    private final TextColumn[] destinations;
    private final Map<List<String>, int[]> matches = new HashMap<>();
    private final StateSpace space;

    /** The last row's answer, since neighbouring rows mostly share their labels. */
    private int lastRow = -1;

    private int[] lastMatch = new int[0];

    LabelSpace(FigureTable figures, List<String> names, int[] rows, Cancellation cancellation) {
        origins = names.stream().map(figures::text).toArray(TextColumn[]::new);
        destinations = names.stream().map(Columns::to).map(figures::text).toArray(TextColumn[]::new);
        Set<List<String>> found = new LinkedHashSet<>();
        for (boolean ofDestination : new boolean[] {false, true}) {
            for (int row : rows) {
                cancellation.check();
                found.add(labels(row, ofDestination));
            }
        }
        found.removeIf(labels -> labels.contains("") || labels.stream().anyMatch(Columns.DEAD::equalsIgnoreCase));
        space = new StateSpace(names, names.isEmpty() ? List.of(List.of()) : found);
    }

    StateSpace space() {
        return space;
    }

    /** The combinations that a row's own labels stand for. */
    int[] origins(int row) {
        boolean same = lastRow >= 0;
        for (int c = 0; same && c < origins.length; c++) {
            same = origins[c].code(row) == origins[c].code(lastRow);
        }
        lastMatch = same ? lastMatch : matches.computeIfAbsent(labels(row, false), space::matching);
        lastRow = row;
        return lastMatch;
    }

    /** The combination that a row leads to from one of its origins, or -1. */
    int destination(int row, int origin) {
        List<String> labels = new ArrayList<>(space.labels(origin));
        for (int c = 0; c < destinations.length; c++) {
            if (!destinations[c].isBlank(row)) {
                labels.set(c, destinations[c].get(row));
            }
        }
        return space.indexOf(labels);
    }

    private List<String> labels(int row, boolean ofDestination) {
        List<String> labels = new ArrayList<>(origins.length);
        for (int c = 0; c < origins.length; c++) {
            labels.add((ofDestination && !destinations[c].isBlank(row) ? destinations : origins)[c].get(row));
        }
        return labels;
    }
}
