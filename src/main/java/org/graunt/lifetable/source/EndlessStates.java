package org.graunt.lifetable.source;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.lifetable.Group;
import org.graunt.lifetable.Rates;
import org.graunt.lifetable.source.Schedule.Background;
import org.graunt.markov.FundamentalMatrix;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;

/** Leaves out the states whose people may come to one in which nobody ever dies, so that the rest still have their tables. */
public final class EndlessStates {
    private EndlessStates() {}

    /** The schedules without those states, and with a warning that names them. If nothing would be left, they are unchanged. */
    public static List<Schedule> leftOut(List<Schedule> given, Assumptions assumptions) {
        List<Schedule> kept = new ArrayList<>();
        List<String> deathless = new ArrayList<>();
        List<String> leading = new ArrayList<>();
        for (Schedule schedule : given) {
            Group group = schedule.group();
            BitSet endless = deathless(schedule, assumptions);
            BitSet lost = reaching(endless, schedule.ages(), group.size());
            lost.stream()
                    .forEach(state ->
                            (endless.get(state) ? deathless : leading).add(StateSpace.nameOf(group.labelsWith(state))));
            int[] others = Indexes.where(group.size(), state -> !lost.get(state));
            if (others.length > 0) {
                kept.add(lost.isEmpty() ? schedule : restricted(schedule, others));
            }
        }
        if (deathless.isEmpty() || kept.isEmpty()) {
            return given;
        }
        List<Problem> warning = List.of(FundamentalMatrix.noWayOut(deathless, leading));
        return kept.stream().map(schedule -> schedule.warning(warning)).toList();
    }

    /** The states from which no moves of the open age lead to a death. */
    private static BitSet deathless(Schedule schedule, Assumptions assumptions) {
        BitSet found = new BitSet();
        ObservedAge last = schedule.last();
        ExactAgeSteps steps = new ExactAgeSteps(schedule, List.of(last), assumptions);
        if (schedule.period().isEmpty()
                && steps.closesWithDeath(last.age())
                && !steps.hasLastExpectancy()
                && last instanceof ObservedAge.OfRates open) {
            int size = schedule.group().size();
            IntStream.range(0, size)
                    .filter(state -> open.rates().deaths()[state] > 0)
                    .forEach(found::set);
            found = reaching(found, List.of(last), size);
            found.flip(0, size);
        }
        return found;
    }

    /** Some states, with all those from which the moves of some ages lead to them. */
    private static BitSet reaching(BitSet targets, List<ObservedAge> ages, int size) {
        if (targets.isEmpty() || targets.cardinality() == size) {
            return (BitSet) targets.clone();
        }
        SquareMatrix moves = ages.stream()
                .map(ObservedAge::movement)
                .reduce(SquareMatrix::plus)
                .orElseThrow();
        return NonNegativeMatrix.of(size, (to, from) -> moves.get(to, from) > 0 ? 1 : 0)
                .reaching(targets);
    }

    private static Schedule restricted(Schedule schedule, int[] kept) {
        Group whole = schedule.group();
        StateSpace states = new StateSpace(
                whole.states().classifications(),
                IntStream.of(kept).mapToObj(whole.states()::labels).toList());
        int[] order = IntStream.range(0, states.size())
                .map(state -> whole.states().indexOf(states.labels(state)))
                .toArray();
        Background given = schedule.background();
        return new Schedule(
                new Group(
                        whole.classifications(),
                        whole.labels(),
                        whole.time(),
                        states,
                        whole.hasAges(),
                        whole.unitSize()),
                schedule.ages().stream().map(age -> restricted(age, order)).toList(),
                Optional.empty(),
                new Background(
                        given.radices()
                                .map(radices -> Vectors.at(radices, order))
                                .filter(radices -> Vectors.sum(radices) > 0),
                        Optional.empty(),
                        parts(given.population(), order),
                        parts(given.participation(), order)),
                schedule.basis(),
                schedule.warnings());
    }

    private static ObservedAge restricted(ObservedAge age, int[] kept) {
        if (age instanceof ObservedAge.OfRates given) {
            return new ObservedAge.OfRates(
                    age.age(),
                    part(given.rates(), kept),
                    part(given.errors(), kept),
                    Vectors.at(given.exposures(), kept),
                    parts(given.causes(), kept));
        }
        ObservedAge.OfProportions given = (ObservedAge.OfProportions) age;
        return new ObservedAge.OfProportions(
                age.age(), part(given.proportions(), kept), Vectors.at(given.people(), kept));
    }

    private static <K> Map<K, double[]> parts(Map<K, double[]> whole, int[] kept) {
        Map<K, double[]> parts = new LinkedHashMap<>();
        whole.forEach((key, values) -> parts.put(key, Vectors.at(values, kept)));
        return parts;
    }

    private static Rates part(Rates rates, int[] kept) {
        return new Rates(part(rates.moves(), kept), Vectors.at(rates.deaths(), kept));
    }

    private static SquareMatrix part(SquareMatrix matrix, int[] kept) {
        return SquareMatrix.of(kept.length, (to, from) -> matrix.get(kept[to], kept[from]));
    }
}
