package org.graunt.lifetable.source;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.lifetable.AgeStep;
import org.graunt.lifetable.Embedding;
import org.graunt.lifetable.Group;
import org.graunt.lifetable.LifeTableMethod;
import org.graunt.lifetable.Occurrences;
import org.graunt.lifetable.Rates;
import org.graunt.lifetable.StepRule;
import org.graunt.markov.thin.Borrowing;
import org.graunt.markov.thin.ThinData;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.Item;
import org.graunt.table.Problem;

/**
 * One cohort's or age group's rates beside its probabilities, by one of Keilman and Gill's solutions.
 *
 * @param rates absent where none can be found; the warnings then say why
 * @param step absent where there are no rates to give probabilities
 * @param others the rates of birth and emigration, where the figures have them
 */
public record RateEstimate(
        Group group,
        AgeGroup age,
        Solution solution,
        Optional<ObservedAge.OfRates> rates,
        Optional<AgeStep> step,
        Map<Item, double[]> others,
        List<Problem> warnings) {

    /** The remedy in a warning that probabilities have no rates. */
    public static final String USED_AS_GIVEN = "The probabilities are used as they are.";

    /** The note on cells that have events but no people. */
    static final Problem PASSING_THROUGH = Borrowing.note(
            "Where a cell has events but nobody is counted in it, those people are taken to have spent a third of the interval there.");

    /** Keilman and Gill's three solutions. Where exposures are known, or not needed, the last two are the same. */
    public enum Solution {
        /** Linear exposures and linear probabilities. */
        LINEAR,
        /** Linear exposures and exponential probabilities. */
        EXPONENTIAL,
        /** The exposures and probabilities of constant intensities. */
        EXACT;

        /** The one behind a life table of a method. */
        static Solution of(LifeTableMethod method) {
            return method == LifeTableMethod.LINEAR ? LINEAR : EXACT;
        }

        LifeTableMethod method() {
            return this == LINEAR ? LifeTableMethod.LINEAR : LifeTableMethod.EXPONENTIAL;
        }

        public String words() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** From the events of a movement account: of a cohort, or of those who pass through an age group. */
    static RateEstimate ofEvents(
            AccountCohort cohort, boolean ofAgeGroup, Solution solution, double stayers, Cancellation cancellation) {
        Occurrences events = cohort.occurrences();
        Group group = cohort.group;
        List<Problem> warnings = new ArrayList<>();
        double[] linear = events.linearExposures();
        int[] passed = Indexes.where(linear.length, events::isPassedThrough);
        for (int state : passed) {
            // The very old may well reach an age and die between the two dates.
            if (!group.areFew(events.exits(state)) && cohort.age.from() < ThinData.OLD) {
                warnings.add(Problem.warning(
                        group.place(cohort.age),
                        "many people pass through " + group.states().name(state)
                                + ", which is empty at both dates, so its exposure is unknown and there are no rates.",
                        "Merge it with another state, or use a shorter interval."));
                return new RateEstimate(
                        group, cohort.age, solution, Optional.empty(), Optional.empty(), Map.of(), warnings);
            }
        }
        if (IntStream.of(passed).anyMatch(state -> events.exits(state) * group.unitSize() > ThinData.NEXT_TO_NOBODY)) {
            warnings.add(PASSING_THROUGH);
        }

        // People age into and out of an age group, so its exposure is the mean population under every solution.
        boolean iterated = solution == Solution.EXACT && !ofAgeGroup;
        Optional<double[]> exact = iterated ? events.exactExposures(cancellation) : Optional.empty();
        if (iterated && exact.isEmpty()) {
            warnings.add(Problem.warning(
                    group.place(cohort.age),
                    "the exact solution's fixed point was not reached, so the exponential solution, with linear exposures, stands in for it.",
                    IntStream.range(0, linear.length)
                                    .anyMatch(state -> events.closing()[state] <= 0 && events.hasExits(state))
                            ? "A state that empties has no finite rate: merge it with another."
                            : "Use a shorter interval, or merge small states."));
        }
        double[] exposures = exact.orElse(linear);
        Rates rates = events.rates(exposures);
        Map<Item, double[]> others = new EnumMap<>(Item.class);
        others.put(Item.BIRTH_RATE, cohort.births);
        others.put(Item.EMIGRATION_RATE, cohort.emigration);
        others.values().removeIf(counts -> Vectors.sum(counts) == 0);
        others.replaceAll(
                (item, counts) -> Vectors.of(counts.length, i -> exposures[i] > 0 ? counts[i] / exposures[i] : 0));
        return new RateEstimate(
                group,
                cohort.age,
                solution,
                Optional.of(ObservedAge.OfRates.counted(group, cohort.age, rates, exposures)),
                ofAgeGroup && cohort.age.isOpen()
                        ? Optional.empty()
                        : StepRule.of(solution.method(), stayers)
                                .step(cohort.age, ofAgeGroup ? cohort.age.width() : cohort.years, rates),
                others,
                warnings);
    }

    /** From the proportions of people in each state after some years. */
    static RateEstimate ofProportions(
            Group group, ObservedAge.OfProportions given, double years, StepRule rule, Solution solution) {
        AgeGroup age = given.age();
        Embedding found = Embedding.of(given.proportions(), years, rule, group);
        Optional<AgeStep> step = found.rates().flatMap(rates -> rule.step(age, years, rates));
        if (step.isEmpty()) {
            Problem none = Problem.warning(
                    group.place(age),
                    "no " + (rule.method() == LifeTableMethod.LINEAR ? "" : "constant ")
                            + "rates can give these probabilities: " + found.obstacle(),
                    rule.stayers() > 0 ? "Try a smaller share of stayers." : USED_AS_GIVEN);
            AgeStep plain = AgeStep.ofTransitions(age, years, given.proportions());
            return new RateEstimate(
                    group, age, solution, Optional.empty(), Optional.of(plain), Map.of(), List.of(none));
        }
        ObservedAge.OfRates rates = ObservedAge.OfRates.counted(
                group, age, found.rates().orElseThrow(), step.get().years().times(given.people()));
        AgeStep kept = new AgeStep(
                age, years, given.proportions(), step.get().years(), step.get().movement());
        return new RateEstimate(group, age, solution, Optional.of(rates), Optional.of(kept), Map.of(), List.of());
    }
}
