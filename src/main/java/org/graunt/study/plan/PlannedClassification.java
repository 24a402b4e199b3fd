package org.graunt.study.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;

/**
 * One classification of a plan.
 *
 * @param labels separated by commas, or by semicolons if a label has a comma. Ages may be run on with "..."
 * @param movable whether people move between its labels; between ages they always do
 * @param moves the only moves that are possible; with none, all are
 */
public record PlannedClassification(String name, String labels, boolean movable, List<Move> moves) {
    public PlannedClassification(String name, String labels, boolean movable) {
        this(name, labels, movable, List.of());
    }

    public boolean isAge() {
        return Columns.canonical(name).equals(Columns.AGE);
    }

    /** The parts of a typed list. */
    public static List<String> split(String text) {
        return Arrays.stream(text.split(text.contains(";") ? "[;\\n\\t]" : "[,\\n\\t]"))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    List<String> checkedLabels() {
        List<String> all = isAge() ? runOn(split(labels)) : split(labels);
        if (all.isEmpty()) {
            throw fault("it has no labels.", "List them with commas between, such as North, South.");
        }
        Set<String> seen = new HashSet<>();
        for (String label : all) {
            if (Columns.isTotal(label) || !seen.add(label)) {
                throw fault("\"" + label + "\" would count people twice.", "List each label once, without totals.");
            }
        }
        return all;
    }

    /** Fills each ellipsis with ages as wide as the one before it. */
    private List<String> runOn(List<String> typed) {
        List<String> all = new ArrayList<>();
        for (int i = 0; i < typed.size(); i++) {
            if (!typed.get(i).matches("\\.{2,}|\u2026")) {
                age(typed.get(i));
                all.add(typed.get(i));
                continue;
            }
            if (i == 0 || i == typed.size() - 1) {
                throw fault("\"...\" needs an age on each side.", "Write them like 0, 1, ..., 84, 85+.");
            }
            AgeGroup last = age(typed.get(i - 1));
            double next = age(typed.get(i + 1)).from();
            while (last.to() + last.width() <= next) {
                last = last.after(last.width());
                all.add(last.label());
            }
            if (last.to() != next) {
                throw fault(
                        "ages like " + typed.get(i - 1) + " do not run on to " + typed.get(i + 1) + ".",
                        "Write them like 0-4, ..., 80-84, 85+.");
            }
        }
        return all;
    }

    private AgeGroup age(String label) {
        return AgeGroup.parse(label)
                .orElseThrow(
                        () -> fault("\"" + label + "\" is not an age.", "Write ages as " + AgeGroup.EXAMPLES + "."));
    }

    DataException fault(String fault, String remedy) {
        return new DataException("Classification " + name.strip(), fault, remedy);
    }
}
