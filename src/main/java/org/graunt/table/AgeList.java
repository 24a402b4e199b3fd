package org.graunt.table;

import java.util.ArrayList;
import java.util.List;

/** Reads age groups from a line such as "0, 1-4, 5-9, ..., 85+", where the dots stand for more of the same width. */
public final class AgeList {
    private static final String EXAMPLE = "Write them in order, as in 0-14, 15-64, 65+ or 0-4, 5-9, ..., 85+.";

    private AgeList() {}

    /** The groups must follow each other with no gap. A blank line gives none. */
    public static List<AgeGroup> parse(String text) {
        List<AgeGroup> groups = new ArrayList<>();
        boolean continuing = false;
        for (String word : text.split("[,;\\n\\t]", -1)) {
            String label = word.strip();
            if (label.matches("\\.{2,}|\u2026") && !groups.isEmpty()) {
                continuing = true;
            } else if (!label.isEmpty()) {
                AgeGroup next = AgeGroup.parse(label).orElseThrow(() -> fault("\"" + label + "\" is not an age."));
                while (continuing && last(groups).to() < next.from()) {
                    groups.add(last(groups).after(last(groups).width()));
                }
                continuing = false;
                if (!groups.isEmpty() && last(groups).to() != next.from()) {
                    throw fault(next.label() + " does not start where "
                            + last(groups).label() + " ends.");
                }
                groups.add(next);
            }
        }
        if (continuing) {
            throw fault("the dots need a last group after them.");
        }
        return groups;
    }

    private static AgeGroup last(List<AgeGroup> groups) {
        return groups.get(groups.size() - 1);
    }

    private static DataException fault(String fault) {
        return new DataException("Age groups", fault, EXAMPLE);
    }
}
