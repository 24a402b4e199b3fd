package org.graunt.lifetable;

import org.graunt.table.Sex;

/** How long those who die in early childhood are taken to have lived, given the infant death rate. */
public enum InfantRule {
    /** Andreev and Kingkade's a0, with Coale and Demeny's factor for ages 1-4. */
    ANDREEV_KINGKADE,
    COALE_DEMENY,
    /** Childhood is treated like any other age. */
    NONE;

    private static final double HIGH_MORTALITY = 0.107;

    /** The weight of the formula for females: 1, 0, or a half where a group's labels name no sex. */
    public static double femaleShare(Group group) {
        return Sex.of(group.classifications(), group.labels())
                .map(sex -> sex == Sex.FEMALE ? 1.0 : 0.0)
                .orElse(0.5);
    }

    /** The years lived by those who die before age 1, or NaN. */
    public double infants(double m, double female) {
        return switch (this) {
            case ANDREEV_KINGKADE ->
                mix(
                        female,
                        m < 0.01724 ? 0.14903 - 2.05527 * m : m < 0.06891 ? 0.04667 + 3.88089 * m : 0.31411,
                        m < 0.023 ? 0.14929 - 1.99545 * m : m < 0.08307 ? 0.02832 + 3.26021 * m : 0.29915);
            case COALE_DEMENY ->
                m < HIGH_MORTALITY ? mix(female, 0.053 + 2.8 * m, 0.045 + 2.684 * m) : mix(female, 0.35, 0.33);
            case NONE -> Double.NaN;
        };
    }

    /** The years lived after age 1 by those who die before 5, or NaN. */
    public double children(double m, double female) {
        if (this == NONE) {
            return Double.NaN;
        }
        return m < HIGH_MORTALITY ? mix(female, 1.522 - 1.518 * m, 1.651 - 2.816 * m) : mix(female, 1.361, 1.352);
    }

    private static double mix(double female, double ofFemales, double ofMales) {
        return female * ofFemales + (1 - female) * ofMales;
    }
}
