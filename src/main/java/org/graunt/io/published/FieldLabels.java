package org.graunt.io.published;

import java.util.Set;
import org.graunt.io.published.layout.Field.Axis;
import org.graunt.io.published.layout.HeadingWords;
import org.graunt.io.sheet.Dates;

/** A field over all the panels that have it. */
record FieldLabels(String name, Axis axis, String heading, boolean fused, Set<String> all) {
    /** Whether its heading or its labels say that it holds origins. */
    boolean leadsFrom() {
        return says(HeadingWords.ORIGIN, HeadingWords.DESTINATION, "from");
    }

    /** Whether it tells the raw figures from the balanced ones, as the sections of a results workbook do. */
    boolean namesViews() {
        return all.contains(FoundTables.RAW) && all.contains("Balanced");
    }

    /** Whether its labels are times, or names of sheets or tables that differ only in one. */
    boolean areTimes() {
        return HeadingWords.areTimes(heading, all)
                || (axis == Axis.WHOLE
                        && all.size() > 1
                        && all.stream().allMatch(label -> Dates.mentioned(label).isPresent())
                        && all.stream()
                                        .map(label -> label.replaceAll("\\d", ""))
                                        .distinct()
                                        .count()
                                == 1);
    }

    boolean leadsTo() {
        return says(HeadingWords.DESTINATION, HeadingWords.ORIGIN, "to");
    }

    private boolean says(HeadingWords direction, HeadingWords opposite, String prefix) {
        return (direction.match(heading) && !opposite.match(heading))
                || HeadingWords.mostly(
                        all,
                        0.6,
                        label -> label.matches("(?i)" + prefix + " .*")
                                || (label.contains(", ") && direction.match(label.substring(label.lastIndexOf(", ")))));
    }
}
