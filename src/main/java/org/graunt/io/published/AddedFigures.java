package org.graunt.io.published;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.io.published.Recipe.Topic;
import org.graunt.study.Study;
import org.graunt.study.history.Corrections;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Time;

/** Adds imported rows to a study's figures. */
final class AddedFigures {
    private final FigureTable old;
    private final FigureTable added;
    private final List<String> classifications;
    private final Map<String, String> ages = new HashMap<>();
    private final Map<String, String> times = new HashMap<>();

    private AddedFigures(FigureTable old, FigureTable added) {
        this.old = old;
        this.added = added;
        classifications = Stream.concat(old.classifications().stream(), added.classifications().stream())
                .distinct()
                .toList();
    }

    static FigureTable of(Study study, FigureTable added, ImportChoices choices) {
        FigureTable old = study.rawFigures();
        if (old.size() == 0) {
            return added;
        }
        FigureTable.Builder widened = old.toBuilder();
        for (String name : added.classifications()) {
            if (!old.has(name)) {
                Set<String> labels = new LinkedHashSet<>(added.text(name).dictionary());
                labels.remove("");
                String label = labels.size() == 1 && !name.equals(Columns.AGE)
                        ? labels.iterator().next()
                        : Columns.TOTAL;
                for (int row = 0; row < old.size(); row++) {
                    widened.set(row, name, label);
                }
                choices.warn(
                        "new classifications",
                        "the study has no " + name + ", so its " + old.size() + " figures are given the label " + label
                                + " in it.",
                        "If the study has it under another name, use that name.");
            }
        }
        return new AddedFigures(widened.build(), added).merge(study, choices);
    }

    /** A figure that is replaced keeps its place among the rows. */
    private FigureTable merge(Study study, ImportChoices choices) {
        int[] matches = matches();
        BitSet replaced = new BitSet();
        BitSet rivals = new BitSet();
        BitSet placed = new BitSet();
        for (int row = 0; row < old.size(); row++) {
            int match = matches[row];
            if (match >= 0 && added.number(Columns.VALUE).isBlank(match)) {
                placed.set(match);
            } else if (match >= 0) {
                // The same file again is never a second estimate.
                (old.number(Columns.VALUE).isBlank(row) || hasSameSource(row, match) ? replaced : rivals).set(row);
            }
        }
        if (!rivals.isEmpty() && replacesRivals(rivals.cardinality(), choices)) {
            replaced.or(rivals);
        }
        Replacements replacements = new Replacements(old, added, replaced.isEmpty() ? replaced : Corrections.in(study));
        FigureTable.Builder merged = old.toBuilder();
        BitSet dropped = new BitSet();
        // Of several estimates of one figure, the one from the same source passes its details on.
        for (boolean sameSource : new boolean[] {true, false}) {
            replaced.stream()
                    .filter(row -> hasSameSource(row, matches[row]) == sameSource)
                    .forEach(row -> {
                        if (placed.get(matches[row])) {
                            replacements.drop(row, matches[row]);
                            dropped.set(row);
                        } else {
                            replacements.replace(merged, row, matches[row]);
                            placed.set(matches[row]);
                        }
                    });
        }
        replacements.report(choices);
        for (int row = placed.nextClearBit(0); row < added.size(); row = placed.nextClearBit(row + 1)) {
            int index = merged.addRow();
            for (String column : added.columns()) {
                merged.copy(index, column, added, row);
            }
        }
        FigureTable all = merged.build();
        return dropped.isEmpty() ? all : all.select(all.columns(), row -> !dropped.get(row));
    }

    /** For each row of the study, an imported row for the same cell, from the same source if there is one, or else -1. */
    private int[] matches() {
        Map<List<String>, List<Integer>> fresh = new HashMap<>();
        for (int row = 0; row < added.size(); row++) {
            fresh.computeIfAbsent(cell(added, row), unused -> new ArrayList<>(1))
                    .add(row);
        }
        return IntStream.range(0, old.size())
                .map(row -> {
                    List<Integer> found = fresh.getOrDefault(cell(old, row), List.of());
                    return found.stream()
                            .filter(match -> hasSameSource(row, match))
                            .findFirst()
                            .orElse(found.isEmpty() ? -1 : found.get(found.size() - 1));
                })
                .toArray();
    }

    private boolean hasSameSource(int row, int match) {
        return old.text(Columns.SOURCE)
                .get(row)
                .equals(added.text(Columns.SOURCE).get(match));
    }

    private static boolean replacesRivals(int count, ImportChoices choices) {
        boolean replace = choices.settle(Topic.EXISTING, "replace", "Replace them, or keep both as separate estimates")
                .equals("replace");
        choices.warn(
                "figures already there",
                "the study already has " + count + " of these figures, which are "
                        + (replace ? "replaced." : "kept as separate estimates."),
                replace ? "To keep both as separate estimates, say so (--set existing=keep)." : "");
        return replace;
    }

    /** The cell that a row estimates, however its labels are spelt. */
    private List<String> cell(FigureTable table, int row) {
        List<String> cell = new ArrayList<>();
        cell.add(Item.parse(table.text(Columns.ITEM).get(row)).map(Item::key).orElse(""));
        cell.add(times.computeIfAbsent(
                table.text(Columns.TIME).get(row),
                text -> Time.parse(text)
                        .map(time -> String.valueOf(time.year()))
                        .orElse(text)));
        cell.add(table.text(Columns.TRIANGLE).get(row));
        for (String name : classifications) {
            String from = label(name, table.text(name).get(row));
            String to = label(name, table.text(Columns.to(name)).get(row));
            cell.addAll(List.of(
                    from,
                    to.isEmpty() ? from : to,
                    label(name, table.text(Columns.mother(name)).get(row))));
        }
        return cell;
    }

    private String label(String classification, String label) {
        if (Columns.isTotal(label)) {
            return Columns.TOTAL;
        }
        return classification.equals(Columns.AGE)
                ? ages.computeIfAbsent(
                        label, text -> AgeGroup.parse(text).map(AgeGroup::label).orElse(text))
                : label;
    }
}
