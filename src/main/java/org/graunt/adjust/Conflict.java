package org.graunt.adjust;

import java.util.List;

/**
 * No values meet all the constraints and bounds.
 *
 * @param evidence one for each independent conflict found, never none. Mending these may bring others to light.
 */
public record Conflict(List<Evidence> evidence) implements Adjustment {
    public Conflict {
        evidence = List.copyOf(evidence);
    }
}
