package org.graunt.study.plan;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.table.AgeGroup;
import org.graunt.table.DataException;

/**
 * A move that is possible. From a label to itself, it gives the ages at which anyone has that label.
 *
 * @param ages the first age, such as 16, or a range such as 5-18
 */
public record Move(String from, String to, String ages) {
    /** The ages of a move that anyone can make. */
    public static final String ANY_AGE = "0";

    private static final Pattern WRITTEN = Pattern.compile("(.+?)(?:(?:->|\u2192)(.+?))?(?::([^:]*))?");

    /** Reads "single -> married: 16", "single -> married" or "school: 5-18". */
    public static Move parse(String text) {
        Matcher parts = WRITTEN.matcher(text.strip());
        if (!parts.matches() || (parts.group(2) == null && parts.group(3) == null)) {
            throw new DataException(
                    "Move \"" + text + "\"", "it cannot be read.", "Write it like single -> married: 16.");
        }
        String from = parts.group(1).strip();
        return new Move(
                from,
                parts.group(2) == null ? from : parts.group(2).strip(),
                parts.group(3) == null ? ANY_AGE : parts.group(3).strip());
    }

    boolean stays() {
        return from.equals(to);
    }

    AgeGroup range() {
        AgeGroup range = AgeGroup.parse(ages)
                .orElseThrow(() -> new DataException(
                        name(),
                        "\"" + ages + "\" is not an age.",
                        "Give the first age, such as 16, or a range such as 5-18."));
        return ages.strip().matches("\\d+") ? new AgeGroup(range.from(), Double.POSITIVE_INFINITY) : range;
    }

    String name() {
        return stays() ? "Ages of " + from : "Move from " + from + " to " + to;
    }
}
