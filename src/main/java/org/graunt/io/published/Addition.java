package org.graunt.io.published;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.graunt.io.published.Recipe.Topic;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Time;

/** Adds imported rows to a study's figures. */
final class Addition {
    private final FigureTable old;
    private final FigureTable added;
    private final List<String> classifications;
    private final Map<String, String> ages = new HashMap<>();
    private final Map<String, String> times = new HashMap<>();

    private Addition(FigureTable old, FigureTable added) {
        this.old = old;
        this.added = added;
        classifications = Stream.concat(old.classifications().stream(), added.classifications().stream())
                .distinct()
                .toList();
    }

    static FigureTable of(FigureTable old, FigureTable added, String file, Choices choices) {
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
                        file,
                        "the study has no " + name + ", so its " + old.size() + " figures are given the label " + label
                                + " in it.",
                        "If the study has it under another name, use that name.");
            }
        }
        return new Addition(widened.build(), added).merge(file, choices);
    }

    private FigureTable merge(String file, Choices choices) {
        Map<List<String>, Integer> fresh = new HashMap<>();
        for (int row = 0; row < added.size(); row++) {
            fresh.put(cell(added, row), row);
        }
        BitSet blanks = new BitSet();
        BitSet rivals = new BitSet();
        BitSet needless = new BitSet();
        for (int row = 0; row < old.size(); row++) {
            Integer match = fresh.get(cell(old, row));
            if (match != null && added.number(Columns.VALUE).isBlank(match)) {
                needless.set(match);
            } else if (match != null) {
                // The same file again is never a second estimate.
                boolean again = old.text(Columns.SOURCE)
                        .get(row)
                        .equals(added.text(Columns.SOURCE).get(match));
                (old.number(Columns.VALUE).isBlank(row) || again ? blanks : rivals).set(row);
            }
        }
        if (!rivals.isEmpty()) {
            boolean replace = choices.settle(
                            Topic.EXISTING, "replace", "Replace them, or keep both as separate estimates")
                    .equals("replace");
            choices.warn(
                    "figures already there",
                    file,
                    "the study already has " + rivals.cardinality() + " of these figures, which are "
                            + (replace ? "replaced." : "kept as separate estimates."),
                    replace ? "To keep both as separate estimates, say so (--set existing=keep)." : "");
            if (replace) {
                blanks.or(rivals);
            }
        }
        FigureTable.Builder merged =
                (blanks.isEmpty() ? old : old.select(old.columns(), row -> !blanks.get(row))).toBuilder();
        for (int row = needless.nextClearBit(0); row < added.size(); row = needless.nextClearBit(row + 1)) {
            int index = merged.addRow();
            for (String column : added.columns()) {
                if (Columns.isNumeric(column)) {
                    merged.set(index, column, added.number(column).get(row));
                } else {
                    merged.set(index, column, added.text(column).get(row));
                }
            }
        }
        return merged.build();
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
