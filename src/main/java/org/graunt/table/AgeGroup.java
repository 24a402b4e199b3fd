package org.graunt.table;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An interval of exact ages: {@code 5-9} runs from 5 to 10, {@code 7} from 7 to 8, and {@code 85+} has no end.
 *
 * @param to the first exact age after the group, or infinity
 */
public record AgeGroup(double from, double to) implements Comparable<AgeGroup> {
    /** How to write an age, for messages. */
    public static final String EXAMPLES = "7, 5-9 or 85+";

    private static final Pattern LABEL =
            Pattern.compile("(\\d{1,3})(?:[.,]0+)?(?:\\s*[-\u2010-\u2015\u2212]\\s*(\\d{1,3})|\\s*(\\+))?");
    private static final Comparator<AgeGroup> ORDER =
            Comparator.comparingDouble(AgeGroup::from).thenComparingDouble(AgeGroup::to);

    /** Reads a label in completed years: "5-9", "5 to 9 years", "unter 1 Jahr", "85 ans et plus" or "Y_GE85". */
    public static Optional<AgeGroup> parse(String label) {
        Matcher matcher = LABEL.matcher(label.strip());
        if (!matcher.matches()) {
            return AgeSpelling.parse(label);
        }
        int first = Integer.parseInt(matcher.group(1));
        if (matcher.group(3) != null) {
            return Optional.of(new AgeGroup(first, Double.POSITIVE_INFINITY));
        }
        int last = matcher.group(2) == null ? first : Integer.parseInt(matcher.group(2));
        return last < first ? Optional.empty() : Optional.of(new AgeGroup(first, last + 1));
    }

    public boolean isOpen() {
        return Double.isInfinite(to);
    }

    public double width() {
        return to - from;
    }

    public boolean overlaps(AgeGroup other) {
        return from < other.to && other.from < to;
    }

    public boolean contains(AgeGroup other) {
        return from <= other.from && other.to <= to;
    }

    /** The ages that it shares with a group that it overlaps. */
    public AgeGroup within(AgeGroup other) {
        return new AgeGroup(Math.max(from, other.from), Math.min(to, other.to));
    }

    /** The ages of the same people some years later. */
    public AgeGroup after(double years) {
        return new AgeGroup(from + years, to + years);
    }

    /** The usual label: {@code 7}, {@code 5-9} or {@code 85+}. */
    public String label() {
        long first = Math.round(from);
        if (isOpen()) {
            return first + "+";
        }
        return width() <= 1 ? Long.toString(first) : first + "-" + (Math.round(to) - 1);
    }

    @Override
    public int compareTo(AgeGroup other) {
        return ORDER.compare(this, other);
    }
}
