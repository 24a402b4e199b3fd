package org.graunt.study.history;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;

/** Finds, in a study's history, the figures that the user has changed since they were imported. */
public final class Corrections {
    private Corrections() {}

    /** The rows with a value, reliability, bound or note that is still as an edit other than an import left it. */
    public static BitSet in(Study study) {
        Map<String, Set<Change>> edited = new HashMap<>();
        for (HistoryLine entry : EditLog.of(study).entries()) {
            if (!entry.action().toLowerCase(Locale.ROOT).endsWith("import")
                    && !RowPairing.isLabel(entry.change().field())) {
                edited.computeIfAbsent(entry.change().what(), unused -> new HashSet<>())
                        .add(entry.change());
            }
        }
        FigureTable figures = study.rawFigures();
        BitSet rows = new BitSet();
        for (int row = 0; row < figures.size() && !edited.isEmpty(); row++) {
            for (Change change : edited.getOrDefault(Differences.name(figures, row), Set.of())) {
                if (change.after().equals(figures.cell(row, change.field()))) {
                    rows.set(row);
                }
            }
        }
        return rows;
    }
}
