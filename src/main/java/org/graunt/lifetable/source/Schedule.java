package org.graunt.lifetable.source;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.lifetable.Group;
import org.graunt.markov.thin.Borrowing;
import org.graunt.numeric.SquareMatrix;
import org.graunt.table.AgeGroup;
import org.graunt.table.Problem;
import org.hipparchus.random.RandomDataGenerator;

/**
 * The figures from which one group's life table is made.
 *
 * @param ages in order and without gaps; a group without ages has one, from 0 to the length of its interval
 * @param period present where the ages hold the survivorship of age groups, rather than figures for exact ages
 * @param basis what the figures are, as in "from rates"
 */
public record Schedule(
        Group group,
        List<ObservedAge> ages,
        Optional<Period> period,
        Background background,
        String basis,
        List<Problem> warnings) {

    /**
     * What goes with survivorship proportions.
     *
     * @param newborn the shares of the period's births who are in each state at its end
     * @param mortality death rates by age, where the proportions are conditional on survival; otherwise empty
     */
    public record Period(double years, Optional<SquareMatrix> newborn, List<ObservedAge.OfRates> mortality) {}

    /**
     * Figures that are not about passing through the ages.
     *
     * @param radices a cohort's numbers at the first age, where they are stated
     * @param population by age and then by state
     */
    public record Background(
            Optional<double[]> radices,
            Optional<double[]> lastExpectancy,
            Map<AgeGroup, double[]> population,
            Map<AgeGroup, double[]> participation) {
        static Background ofPopulation(Map<AgeGroup, double[]> population) {
            return new Background(Optional.empty(), Optional.empty(), population, Map.of());
        }
    }

    ObservedAge last() {
        return ages.get(ages.size() - 1);
    }

    Schedule with(List<ObservedAge> changed) {
        return new Schedule(group, changed, period, background, basis, warnings);
    }

    /** The same with some more warnings. */
    public Schedule warning(List<Problem> more) {
        return new Schedule(
                group,
                ages,
                period,
                background,
                basis,
                Borrowing.once(Stream.concat(more.stream(), warnings.stream())));
    }

    /** Whether its proportions are conditional on survival, and its death rates stand apart. */
    boolean hasSeparateMortality() {
        return period.filter(own -> !own.mortality().isEmpty()).isPresent();
    }

    Schedule withMortality(List<ObservedAge.OfRates> mortality) {
        return new Schedule(
                group,
                ages,
                period.map(own -> new Period(own.years(), own.newborn(), mortality)),
                background,
                basis,
                warnings);
    }

    /** Whether counts or stated errors say how uncertain it is. */
    public boolean hasErrors() {
        return ages.stream().anyMatch(ObservedAge::hasErrors)
                || period.stream().flatMap(p -> p.mortality().stream()).anyMatch(ObservedAge::hasErrors);
    }

    /** A random draw of the schedule, within its errors. */
    public Schedule redrawn(RandomDataGenerator random) {
        List<ObservedAge> drawn =
                ages.stream().map(age -> age.redrawn(group, random)).toList();
        return with(drawn)
                .withMortality(period.stream()
                        .flatMap(own -> own.mortality().stream())
                        .map(age -> age.redrawn(group, random))
                        .toList());
    }
}
