package org.graunt.account;

import org.graunt.table.AgeGroup;

/** The shares of a Lexis diagram's areas, where events are spread evenly over ages and over the interval. */
public final class LexisGeometry {
    /** The share of the deaths in the first age group that befall children born in the same interval. */
    public static final double NEWBORN_DEATH_SHARE = 0.85;

    /** Years. Censuses are taken on about the same day, and their cohorts are followed as if it were the same. */
    private static final double ABOUT_WHOLE = 0.1;

    private LexisGeometry() {}

    /** The years by which people age in an interval, which are whole if they nearly are. */
    public static double ageing(double years) {
        return years > 0.5 && Math.abs(years - Math.rint(years)) <= ABOUT_WHOLE ? Math.rint(years) : years;
    }

    /** The share of those in a closed age group who are in another after a time that is even from 0 to so many years. */
    public static double share(AgeGroup from, double years, AgeGroup to) {
        return below(from, years, to.to()) - below(from, years, to.from());
    }

    private static double below(AgeGroup group, double years, double age) {
        if (age >= group.to() + years) {
            return 1;
        }
        double young = age - group.from();
        double old = age - group.to();
        return (ramp(young) - ramp(old) - ramp(young - years) + ramp(old - years)) / (group.width() * years);
    }

    private static double ramp(double x) {
        return x > 0 ? x * x / 2 : 0;
    }
}
