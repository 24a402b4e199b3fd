package org.graunt.lifetable.source;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.lifetable.AgeStep;
import org.graunt.lifetable.Embedding;
import org.graunt.lifetable.Group;
import org.graunt.lifetable.InfantRule;
import org.graunt.lifetable.LifeTableMethod;
import org.graunt.lifetable.Rates;
import org.graunt.lifetable.StepRule;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.DataException;

/** The movement approach: steps from rates or probabilities between exact ages, with the rules for the first and last. */
final class ExactAgeSteps {
    private static final AgeGroup INFANCY = new AgeGroup(0, 1);
    private static final AgeGroup CHILDHOOD = new AgeGroup(1, 5);

    private final Group group;
    private final Assumptions assumptions;
    private final Optional<double[]> lastExpectancy;
    private final double infantRate;

    ExactAgeSteps(Schedule schedule, List<? extends ObservedAge> ages, Assumptions assumptions) {
        group = schedule.group();
        this.assumptions = assumptions;
        OptionalDouble stated = assumptions.lastExpectancy();
        lastExpectancy = schedule.background()
                .lastExpectancy()
                .or(() -> stated.isEmpty()
                        ? Optional.empty()
                        : Optional.of(Vectors.filled(group.size(), stated.getAsDouble())))
                .filter(unused -> group.hasAges());
        ObservedAge first = ages.get(0);
        infantRate = group.hasAges() && first.age().equals(INFANCY) ? meanDeathRate(first) : Double.NaN;
    }

    /** Probabilities give the rates that the infant rule would turn back into them, or else those of constant risks. */
    private double meanDeathRate(ObservedAge infants) {
        if (infants instanceof ObservedAge.OfRates given) {
            return Vectors.sum(given.rates().deaths()) / group.size();
        }
        SquareMatrix probabilities = ((ObservedAge.OfProportions) infants).proportions();
        return Embedding.of(probabilities, 1, ofInfants(assumptions.method()), group)
                .rates()
                .map(rates -> Vectors.sum(rates.deaths()) / group.size())
                .orElseGet(() -> -Math.log(Vectors.sum(probabilities.columnSums()) / group.size()));
    }

    private StepRule ofInfants(LifeTableMethod method) {
        double female = InfantRule.femaleShare(group);
        return new StepRule(
                method,
                assumptions.stayers(),
                rate -> assumptions.infantYears().orElse(assumptions.infants().infants(rate, female)));
    }

    StepRule rule(AgeGroup age, LifeTableMethod method) {
        if (Double.isNaN(infantRate) || !(age.equals(INFANCY) || age.equals(CHILDHOOD))) {
            return StepRule.of(method, assumptions.stayers());
        }
        double children = assumptions.infants().children(infantRate, InfantRule.femaleShare(group));
        return age.equals(INFANCY)
                ? ofInfants(method)
                : new StepRule(method, assumptions.stayers(), unusedRate -> children);
    }

    /** Whether the table's last age group follows everyone until death. */
    boolean closesWithDeath(AgeGroup last) {
        return last.isOpen() || (group.hasAges() && (assumptions.opensLastAge() || lastExpectancy.isPresent()));
    }

    boolean hasLastExpectancy() {
        return lastExpectancy.isPresent();
    }

    AgeStep closed(AgeGroup age, Rates rates, LifeTableMethod method) {
        return rule(age, method)
                .step(age, age.width(), rates)
                .orElseThrow(() -> new DataException(
                        group.place(age), "the rates are too high for the linear method.", "Use the exponential one."));
    }

    /** The last step, from its rates or from a stated expectancy, which then replaces the death rates. */
    AgeStep open(AgeGroup age, Rates given) {
        Rates rates =
                lastExpectancy.map(years -> giving(years, given.moves(), age)).orElse(given);
        return StepRule.of(assumptions.method(), 0)
                .step(age, Double.POSITIVE_INFINITY, rates)
                .orElseThrow(() -> new DataException(
                        group.place(age),
                        "nobody ever dies" + immortal(rates) + ", so the open age group has no end.",
                        "Give it a death_rate above 0, or state the last age's expectancy."));
    }

    private String immortal(Rates rates) {
        String names = IntStream.range(0, group.size())
                .filter(state -> rates.deaths()[state] == 0)
                .mapToObj(group.states()::name)
                .collect(Collectors.joining(" or "));
        return group.size() == 1 || names.isEmpty() ? "" : " in " + names;
    }

    /** The death rates that give expectancies e solve e'M = 1'. */
    private Rates giving(double[] years, SquareMatrix moves, AgeGroup age) {
        double[] gained = moves.weightedSums(years);
        double[] leaving = moves.columnSums();
        double[] deaths =
                Vectors.of(years.length, from -> (1 + gained[from] - leaving[from] * years[from]) / years[from]);
        if (Arrays.stream(deaths).anyMatch(rate -> rate < 0)) {
            throw new DataException(
                    group.place(age),
                    "the states' last expectancies differ by more than the moves between them allow.",
                    "Bring them closer together.");
        }
        return new Rates(moves, deaths);
    }
}
