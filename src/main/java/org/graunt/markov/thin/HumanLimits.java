package org.graunt.markov.thin;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.graunt.table.AgeGroup;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.Problem;

/** Tells a life expectancy or a fertility that no people can have, and words its likely cause. */
public final class HumanLimits {
    /** A mean age at death above this is an error. */
    private static final double IMPOSSIBLE_AGE = 130;

    /** A mean age at death above this gets a warning. */
    private static final double DOUBTFUL_AGE = 110;

    /** The years that even the oldest open age group may have left without a warning. */
    private static final double YEARS_OF_THE_OLDEST = 15;

    /** The least life expectancy at birth. Famines have brought it below 10, but not this far. */
    private static final double SHORTEST_LIFE = 5;

    /** A table whose open age is lower may not be about whole human lives, and so has no least expectancy. */
    private static final double ADULT = 15;

    private static final double MOST_CHILDREN = 15;

    /** The most births a year for each person, where there are no ages. */
    private static final double HIGHEST_BIRTH_RATE = 1;

    private HumanLimits() {}

    /**
     * The error or the warning for the years left in an open age group. If they are believable, so are those at all
     * younger ages, since the mean age at death only rises with age.
     */
    public static Optional<Problem> ofOpenAge(Supplier<String> place, AgeGroup age, double years) {
        double end = age.from() + years;
        if (end <= DOUBTFUL_AGE || years <= YEARS_OF_THE_OLDEST) {
            return Optional.empty();
        }
        boolean impossible = !(end <= IMPOSSIBLE_AGE);
        String fault = !Double.isFinite(years)
                ? "nobody dies at this age, so life would have no end."
                : "only " + number(1000 / years) + " in 1,000 die in a year, so these people would live to "
                        + number(end) + " on average, which is " + (impossible ? "impossible." : "hard to believe.");
        String remedy = "Check that the deaths are complete, and in the same unit as the population. A rate is for one"
                + " person in one year.";
        return Optional.of(
                impossible ? Problem.error(place.get(), fault, remedy) : Problem.warning(place.get(), fault, remedy));
    }

    /** The error for a life expectancy at birth that is too short. */
    public static Optional<Problem> ofBirth(Supplier<String> place, AgeGroup openAge, double years) {
        return years >= SHORTEST_LIFE || openAge.from() < ADULT
                ? Optional.empty()
                : Optional.of(Problem.error(
                        place.get(),
                        "life expectancy at birth would be " + number(years) + " years, which is impossible. The"
                                + " death rates seem to be per 1,000, or the population to be in thousands.",
                        "Give rates for one person, such as 0.008, and all counts in one unit."));
    }

    /** The error for a total fertility that is too high. */
    public static Optional<Problem> ofFertility(Supplier<String> place, double children, boolean fromTypedRates) {
        return children <= MOST_CHILDREN
                ? Optional.empty()
                : Optional.of(tooFertile(
                        place.get(),
                        "total fertility would be " + number(children) + " children for each woman",
                        children / MOST_CHILDREN,
                        fromTypedRates));
    }

    /** The same for the annual births of each person, where there are no ages. */
    public static Optional<Problem> ofBirthRate(Supplier<String> place, double rate, boolean fromTypedRates) {
        return rate <= HIGHEST_BIRTH_RATE
                ? Optional.empty()
                : Optional.of(tooFertile(
                        place.get(),
                        "there would be " + number(rate) + " births a year for each person",
                        Double.POSITIVE_INFINITY,
                        fromTypedRates));
    }

    private static Problem tooFertile(String place, String finding, double excess, boolean fromTypedRates) {
        String fault = finding + ", which is impossible.";
        if (!fromTypedRates) {
            return Problem.error(
                    place,
                    fault,
                    "Check that the births are in the same unit as the population, and for the same people.");
        }
        // Rates per 1,000 of even half a child for each woman pass the limit over thirty times.
        return excess > 30
                ? Problem.error(
                        place,
                        fault + " The birth rates seem to be per 1,000.",
                        "Divide them by 1,000: a rate is for one woman in one year, such as 0.045.")
                : Problem.error(
                        place,
                        fault + " The birth rates may be percentages, or cover several years.",
                        "Give each for one woman in one year, such as 0.045.");
    }

    /** Throws a problem that is an error, and otherwise passes it on. */
    public static Optional<Problem> unlessImpossible(Optional<Problem> found) {
        if (found.filter(Problem::isError).isPresent()) {
            throw new DataException(List.of(found.get()));
        }
        return found;
    }

    private static String number(double value) {
        return Notation.POINT.format(value, value >= 1000 ? 4 : 3);
    }
}
