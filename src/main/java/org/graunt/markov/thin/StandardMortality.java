package org.graunt.markov.thin;

import org.graunt.table.AgeGroup;

/**
 * The age pattern of mortality that a study borrows when it has no wider population of its own. The force of mortality
 * at age x is c + g / (1 + g) with g = a exp(b x), which is Kannisto's curve above a constant, and the first year of life
 * has an extra risk. The constants are round numbers that give a life expectancy of about 76 years. Only the pattern
 * matters, since it is always scaled to the study's own deaths.
 */
final class StandardMortality {
    private static final double CONSTANT = 0.0003;
    private static final double LEVEL = 0.000025;
    private static final double SLOPE = 0.1;
    private static final double OF_INFANTS = 0.004;

    /** The years in one step of the integration. */
    private static final double STEP = 0.25;

    /** The years for which an open age group is followed, beyond age 100 or its own start. */
    private static final double HORIZON = 20;

    private StandardMortality() {}

    /** The deaths over the years lived in an age group of the stationary population. */
    static double rate(AgeGroup age) {
        double end = age.isOpen() ? Math.max(age.from(), 100) + HORIZON : age.to();
        double alive = 1;
        double lived = 0;
        for (double x = age.from(); x < end; x += STEP) {
            double years = Math.min(STEP, end - x);
            double force = force(x + years / 2);
            double dying = -alive * Math.expm1(-force * years);
            lived += dying / force;
            alive -= dying;
        }
        return (1 - alive) / lived;
    }

    private static double force(double age) {
        double odds = LEVEL * Math.exp(SLOPE * age);
        return CONSTANT + odds / (1 + odds) + (age < 1 ? OF_INFANTS : 0);
    }
}
