package org.graunt.account.cells;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** The ages that the people of some events have, or would have had, at the close. */
    public static AgeGroup reach(AgeGroup age, Lexis lexis, double years) {
        boolean triangle = (lexis == Lexis.LOWER || lexis == Lexis.UPPER) && (age.isOpen() || age.width() == years);
        return triangle || lexis.isByCohort()
                ? age.after(lexis.isOpeningAge() ? years : 0)
                : new AgeGroup(age.from(), age.to() + years);
    }

    /**
     * The birthday that divides a cohort's events into its two triangles. That is the first age of its group at the close.
     * Where the groups are narrower than the interval, it is the last multiple of the interval that the cohort reaches.
     */
    public static double birthday(AgeGroup closing, double years) {
        return closing.width() >= years ? closing.from() : years * Math.floor(closing.from() / years);
    }

    /**
     * The share of some events that goes to each cohort, which is named by its age group at the close. Absent where the ages
     * are too wide to tell, and empty where no cohort reaches them.
     *
     * @param newborn the newborn's share of the events in the first age group, where that is as wide as the interval
     */
    public static Optional<Map<AgeGroup, Double>> cohorts(
            AgeGroup age, Lexis lexis, double years, Collection<AgeGroup> closing, double newborn) {
        AgeGroup reach = reach(age, lexis, years);
        List<AgeGroup> met = closing.stream().filter(reach::overlaps).sorted().toList();
        Map<AgeGroup, Double> shares = new LinkedHashMap<>();
        if (!met.isEmpty() && met.get(0).contains(reach)) {
            shares.put(met.get(0), 1.0);
        } else if (lexis == Lexis.EVENT && age.width() <= years) {
            boolean first = age.from() == 0
                    && age.width() == years
                    && met.size() == 2
                    && met.get(0).equals(age);
            met.forEach(group ->
                    shares.put(group, first ? (group.equals(age) ? newborn : 1 - newborn) : share(age, years, group)));
        } else if (!met.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(shares);
    }
}
