package org.graunt.lifetable.source;

import java.util.OptionalDouble;
import org.graunt.lifetable.InfantRule;
import org.graunt.lifetable.LifeTableMethod;

/**
 * The choices that turn a schedule into a life table.
 *
 * @param infantYears a stated a0, which replaces the rule's
 * @param opensLastAge whether a last age that is labelled as closed is taken as open
 * @param lastExpectancy at the last age, for every group that has no figure of its own
 * @param stayers the share who never move within a step
 */
public record Assumptions(
        LifeTableMethod method,
        Interpolation interpolation,
        InfantRule infants,
        OptionalDouble infantYears,
        boolean opensLastAge,
        OptionalDouble lastExpectancy,
        double stayers,
        boolean smoothed) {

    Assumptions with(LifeTableMethod other) {
        return new Assumptions(
                other, interpolation, infants, infantYears, opensLastAge, lastExpectancy, stayers, smoothed);
    }

    /** How probabilities at exact ages follow from the survivorship of age groups. */
    public enum Interpolation {
        /** Ledent's cubic splines. */
        SPLINES,
        /** Rees and Wilson's mean of the two neighbouring groups, Ledent's (98) and (100). */
        AVERAGING,
        /** Rogers's recursion, Ledent's (97), which reproduces the proportions but passes errors on. */
        OPTION_2
    }
}
