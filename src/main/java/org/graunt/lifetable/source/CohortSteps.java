package org.graunt.lifetable.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.lifetable.AgeStep;
import org.graunt.lifetable.Group;
import org.graunt.lifetable.Rates;
import org.graunt.lifetable.source.Assumptions.Interpolation;
import org.graunt.lifetable.source.Schedule.Period;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.Problem;

/**
 * The transition approach (Ledent, section 3.3): steps from the survivorship of age groups over a period of T years. A
 * group's proportions are taken as the probabilities from its middle age, and the table's steps are T years wide.
 */
final class CohortSteps {
    private final Group group;
    private final Period period;
    private final Assumptions assumptions;
    private final List<ObservedAge.OfProportions> cohorts;
    private final ExactAgeSteps exact;
    private final boolean conditional;
    private final List<Problem> warnings;
    private final double width;

    CohortSteps(Schedule schedule, Period period, Assumptions assumptions, List<Problem> warnings) {
        group = schedule.group();
        this.period = period;
        this.assumptions = assumptions;
        this.warnings = warnings;
        width = period.years();
        conditional = !period.mortality().isEmpty();
        cohorts = schedule.ages().stream()
                .map(ObservedAge.OfProportions.class::cast)
                .map(c -> conditional
                        ? new ObservedAge.OfProportions(c.age(), c.proportions().columnShares(), c.people())
                        : c)
                .toList();
        exact = new ExactAgeSteps(schedule, conditional ? period.mortality() : cohorts, assumptions);
        if (width != Math.rint(width) || cohorts.get(0).age().isOpen()) {
            throw new DataException(
                    group.name(),
                    width != Math.rint(width)
                            ? "the period of " + Notation.POINT.format(width, 4)
                                    + " years cannot be the width of an age group."
                            : "there is only an open age group.",
                    "Use a period of whole years, and several age groups.");
        }
    }

    List<AgeStep> steps(Cancellation cancellation) {
        AgeGroup last = (conditional ? oldest() : cohorts.get(cohorts.size() - 1)).age();
        boolean open = exact.closesWithDeath(last);
        double first = cohorts.get(0).age().from();
        double span = ((open ? last.from() : last.to()) - first) / width;
        // Mortality is known throughout an open group of rates, so the steps may run into it.
        int count = (int) (conditional && open ? Math.ceil(span) : Math.floor(span));
        if (count < 1 || (conditional && period.mortality().get(0).age().from() > first)) {
            throw new DataException(
                    group.name(),
                    "the figures do not cover a whole period from age " + Notation.POINT.format(first) + ".",
                    "Give transitions and mortality for the same ages.");
        }
        if (open && count != span && (!conditional || exact.hasLastExpectancy())) {
            throw new DataException(
                    group.place(last),
                    "steps of " + Notation.POINT.format(width) + " years do not arrive at this age.",
                    "Start the last group a whole number of periods after the first.");
        }
        Optional<SquareMatrix> newborn =
                period.newborn().filter(unused -> first == 0).map(s -> conditional ? s.columnShares() : s);
        if (first == 0 && !conditional && newborn.isEmpty()) {
            warnings.add(Problem.warning(
                    group.name(),
                    "the survival of the newborn is unknown, so the first age takes that of the youngest cohort, and the expectancy at birth misses most infant deaths.",
                    "Add born_and_died to an account, or birth_survivorship to survivorship rows."));
        }
        SurvivorshipCurves curves = new SurvivorshipCurves(
                cohorts, newborn, width, conditional, assumptions.interpolation() != Interpolation.AVERAGING);
        List<SquareMatrix> probabilities = new ArrayList<>();
        for (int x = 0; x < count; x++) {
            cancellation.check();
            probabilities.add(
                    assumptions.interpolation() == Interpolation.OPTION_2
                            ? recursion(x, probabilities, newborn, curves)
                            : curves.at(first + x * width));
        }
        List<AgeStep> steps = new ArrayList<>();
        for (int x = 0; x < count; x++) {
            AgeGroup age = new AgeGroup(first + x * width, first + (x + 1) * width);
            steps.add(
                    conditional
                            ? withMortality(age, probabilities.get(x))
                            : AgeStep.ofTransitions(age, width, probabilities.get(x)));
        }
        if (open) {
            AgeGroup age = new AgeGroup(first + count * width, Double.POSITIVE_INFINITY);
            steps.add(open(age, curves.at(age.from())));
        }
        return steps;
    }

    /** The death rates of the last age group, where mortality is given apart. */
    private ObservedAge.OfRates oldest() {
        return period.mortality().get(period.mortality().size() - 1);
    }

    /** Rogers's option 2: S(x) = (I + P(x+h)) P(x) (I + P(x))^-1, solved forwards from (99). */
    private SquareMatrix recursion(
            int x, List<SquareMatrix> before, Optional<SquareMatrix> newborn, SurvivorshipCurves curves) {
        SquareMatrix identity = SquareMatrix.identity(group.size());
        if (x == 0) {
            return newborn.map(s -> s.times(2).minus(identity))
                    .orElseGet(() -> curves.at(cohorts.get(0).age().from()));
        }
        ObservedAge.OfProportions cohort = cohorts.get(Math.min(x, cohorts.size()) - 1);
        SquareMatrix p = before.get(x - 1);
        Optional<SquareMatrix> inverse = p.inverse()
                .filter(unused -> cohort.age().isOpen() || cohort.age().width() == width);
        return cohort.proportions()
                .times(identity.plus(p))
                .times(inverse.orElseThrow(() -> new DataException(
                        group.place(cohort.age()),
                        "Rogers's option 2 needs age groups as wide as the period, and probabilities with an inverse.",
                        "Use splines or averaging.")))
                .minus(identity);
    }

    /** Ledent's (101): survival by the state at the start, from its ordinary life table, and then the destination. */
    private AgeStep withMortality(AgeGroup age, SquareMatrix destinations) {
        int size = group.size();
        double[] alive = Vectors.filled(size, 1);
        double[] years = new double[size];
        for (ObservedAge.OfRates rates : period.mortality()) {
            AgeGroup own = rates.age();
            boolean endless = own.equals(oldest().age()) && exact.closesWithDeath(own);
            AgeGroup part =
                    new AgeGroup(Math.max(age.from(), own.from()), endless ? age.to() : Math.min(age.to(), own.to()));
            for (int state = 0; part.width() > 0 && state < size; state++) {
                AgeStep alone = exact.closed(part, Rates.ofDeaths(rates.rates().deaths()[state]), assumptions.method());
                years[state] += alive[state] * alone.years().get(0, 0);
                alive[state] *= alone.probabilities().get(0, 0);
            }
        }
        SquareMatrix midway = SquareMatrix.identity(size).plus(destinations).times(0.5);
        return new AgeStep(age, width, destinations.timesColumns(alive), midway.timesColumns(years), Optional.empty());
    }

    /** With death rates, the last transitions stand in for moves. Without, T(z) = L(z) + S T(z) for the open group's S. */
    private AgeStep open(AgeGroup age, SquareMatrix atItsStart) {
        if (conditional || exact.hasLastExpectancy()) {
            double[] deaths = conditional ? oldest().rates().deaths() : new double[group.size()];
            return exact.open(
                    age, new Rates(atItsStart.columnShares().offDiagonal().times(1 / width), deaths));
        }
        SquareMatrix identity = SquareMatrix.identity(group.size());
        SquareMatrix staying = cohorts.get(cohorts.size() - 1).proportions();
        SquareMatrix periods = identity.minus(staying)
                .inverse()
                .orElseThrow(() -> new DataException(
                        group.place(age),
                        "in some state nobody ever dies, so the open age group has no end.",
                        "Give it some deaths, or state the last age's expectancy."));
        SquareMatrix years = periods.times(identity.plus(atItsStart)).times(width / 2);
        return new AgeStep(age, Double.POSITIVE_INFINITY, SquareMatrix.zero(group.size()), years, Optional.empty());
    }
}
