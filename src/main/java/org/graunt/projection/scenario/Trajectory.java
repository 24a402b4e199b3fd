package org.graunt.projection.scenario;

import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;

/**
 * One quantity's values for some people at some dates. It runs in straight lines from the regime's own level at the
 * start, and stays at its last value.
 *
 * @param destinations absent where the rows name none
 * @param place that of its first row, for messages
 * @param values by year; one at minus infinity holds throughout
 */
record Trajectory(
        Quantity quantity,
        BitSet states,
        Optional<BitSet> destinations,
        String place,
        NavigableMap<Double, Double> values) {

    double at(double year, double startYear, double startLevel) {
        Map.Entry<Double, Double> before = values.floorEntry(year);
        Map.Entry<Double, Double> after = values.higherEntry(year);
        if (after == null) {
            return values.lastEntry().getValue();
        }
        double from = before == null ? startYear : before.getKey();
        double level = before == null ? startLevel : before.getValue();
        return level + (after.getValue() - level) * (year - from) / (after.getKey() - from);
    }

    /** A stock's value at the close of a step. If the scenario ends during this step, its last segment is extended. */
    double atClose(double year, double startYear, double startLevel) {
        double last = values.lastKey();
        if (year <= last || Double.isInfinite(last)) {
            return at(year, startYear, startLevel);
        }
        double from = Objects.requireNonNullElse(values.lowerKey(last), startYear);
        double level = values.getOrDefault(from, startLevel);
        return level + (values.lastEntry().getValue() - level) * (year - from) / (last - from);
    }
}
