package org.graunt.analysis.pathways;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.table.StateSpace;

/**
 * What a form needs to know of a study in order to offer choices, even while an analysis is refused.
 *
 * @param labels those of each classification
 * @param series the names of those that may have a trend
 * @param start the time of the latest population, or else of the coefficients
 */
public record PathwayOutline(
        Map<String, List<String>> labels, Optional<StateSpace> states, List<String> series, String start) {
    public static final PathwayOutline EMPTY = new PathwayOutline(Map.of(), Optional.empty(), List.of(), "0");
}
