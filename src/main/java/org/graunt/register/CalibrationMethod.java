package org.graunt.register;

import org.graunt.table.DataException;

/**
 * How weights are calibrated.
 *
 * @param overHouseholds whether the distance is summed over households, and not over persons
 * @param averaging whether a household whose members' weights differ starts from their mean, instead of being refused
 */
public record CalibrationMethod(Distance distance, Bounds bounds, boolean overHouseholds, boolean averaging) {
    public CalibrationMethod {
        if (distance == Distance.LOGIT && bounds.isNone()) {
            throw new DataException("Bounds", "the logit distance needs them.", "Give a pair such as 0.5,2.");
        }
        boolean around = bounds.lower() < 1 && bounds.upper() > 1;
        boolean touching = bounds.lower() <= 1 && bounds.upper() >= 1 && bounds.lower() < bounds.upper();
        if (distance == Distance.LOGIT ? !around : !touching) {
            throw new DataException(
                    "Bounds",
                    "they limit the ratio of new weight to old, so 1 must lie between them.",
                    "Give the lower first, as in 0.5,2.");
        }
    }

    /** Over persons, and refusing households whose weights differ. */
    public static CalibrationMethod of(Distance distance, Bounds bounds) {
        return new CalibrationMethod(distance, bounds, false, false);
    }
}
