package org.graunt.lifetable;

import java.util.Arrays;
import java.util.Optional;
import org.graunt.lifetable.AgeStep.Movement;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;

/**
 * People's dealings with one state, from the start of a step. An entry is a move into the state, so those who start in
 * it enter it only by coming back. First entries are found by sending them to an extra state that nobody leaves. Steps
 * without rates see only transitions, at their middles, and an open one sees none.
 */
public final class LifeCourse {
    private final int target;
    private final LifeTable table;
    private final int first;
    private final double[] chances;
    private final double[] ageSums;
    private final double[] entries;

    /**
     * For one person of a cohort.
     *
     * @param age the mean age at first entry, or NaN if nobody enters
     * @param spells those begun by an entry, and the one under way at the start
     * @param length the mean years of a spell within the table, or NaN if there is none
     */
    public record Summary(double chance, double age, double spells, double length, double years) {}

    public LifeCourse(LifeTable table, int first, int target, Cancellation cancellation) {
        this.table = table;
        this.first = first;
        this.target = target;
        int size = table.group().size();
        double[] chance = new double[size];
        double[] ages = new double[size];
        double[] entered = new double[size];
        for (int x = table.steps().size() - 1; x >= first; x--) {
            cancellation.check();
            AgeStep step = table.steps().get(x);
            Entering entering = step.isOpen() ? inOpenGroup(step) : inClosedGroup(step);
            double[] laterChance = entering.waiting().weightedSums(chance);
            double[] laterAges = entering.waiting().weightedSums(ages);
            double[] ownEntries = entriesWithin(step);
            double[] laterEntries = step.probabilities().weightedSums(entered);
            entered = Vectors.of(size, from -> ownEntries[from] + laterEntries[from]);
            chance = Vectors.of(size, from -> entering.chance()[from] + laterChance[from]);
            ages = Vectors.of(
                    size,
                    from -> step.age().from() * entering.chance()[from] + entering.delay()[from] + laterAges[from]);
        }
        chances = chance;
        ageSums = ages;
        entries = entered;
    }

    /** The entries of a person in each state at the start of a step, first and later ones alike. */
    private double[] entriesWithin(AgeStep step) {
        return step.movement()
                .map(known -> known.yearsAtRisk()
                        .weightedSums(Vectors.of(
                                states(), from -> known.rates().moves().get(target, from))))
                .orElseGet(() -> Vectors.of(
                        states(),
                        from -> from == target ? 0 : step.probabilities().get(target, from)));
    }

    /** By origin: where those who have not entered end the step, the chance of entering, and that times the wait. */
    @SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
    private record Entering(SquareMatrix waiting, double[] chance, double[] delay) {}

    private boolean isEntry(int to, int from) {
        return to == target && from != target;
    }

    private Entering inClosedGroup(AgeStep step) {
        int size = states();
        Optional<AgeStep> diverted = step.movement().flatMap(known -> diverted(step, known));
        if (diverted.isEmpty()) {
            SquareMatrix p = step.probabilities();
            double[] chance = Vectors.of(size, from -> from == target ? 0 : p.get(target, from));
            return new Entering(
                    SquareMatrix.of(size, (to, from) -> isEntry(to, from) ? 0 : p.get(to, from)),
                    chance,
                    Vectors.scaled(chance, step.width() / 2));
        }
        SquareMatrix p = diverted.get().probabilities();
        SquareMatrix years = diverted.get().years();
        return new Entering(
                SquareMatrix.of(size, p::get),
                Vectors.of(size, from -> p.get(size, from)),
                Vectors.of(size, from -> step.width() * p.get(size, from) - years.get(size, from)));
    }

    private int states() {
        return table.group().size();
    }

    private Optional<AgeStep> diverted(AgeStep step, Movement known) {
        int extra = states();
        SquareMatrix moves = known.rates().moves();
        SquareMatrix wider = SquareMatrix.of(
                extra + 1,
                (to, from) -> from == extra || to == target ? 0 : moves.get(to == extra ? target : to, from));
        return known.rule()
                .step(
                        step.age(),
                        step.width(),
                        new Rates(wider, Arrays.copyOf(known.rates().deaths(), extra + 1)));
    }

    private Entering inOpenGroup(AgeStep step) {
        int size = states();
        SquareMatrix none = SquareMatrix.zero(size);
        if (step.rates().isEmpty()) {
            return new Entering(none, new double[size], new double[size]);
        }
        Rates rates = step.rates().get();
        SquareMatrix m = rates.matrix();
        SquareMatrix years = SquareMatrix.of(size, (to, from) -> isEntry(to, from) ? 0 : m.get(to, from))
                .inverse()
                .orElseThrow();
        double[] chance =
                years.weightedSums(Vectors.of(size, from -> rates.moves().get(target, from)));
        return new Entering(none, chance, years.weightedSums(chance));
    }

    /** For a cohort of this table that has begun by the first step. */
    public Summary of(Cohort cohort) {
        double[] shares = Vectors.scaled(cohort.survivors(first), 1 / cohort.alive(first));
        double chance = Vectors.sum(shares.length, from -> shares[from] * chances[from]);
        double ages = Vectors.sum(shares.length, from -> shares[from] * ageSums[from]);
        double spells = shares[target] + Vectors.sum(shares.length, from -> shares[from] * entries[from]);
        double years = cohort.expectancies(first)[target];
        return new Summary(
                chance,
                chance > 0 ? ages / chance : Double.NaN,
                spells,
                spells > 0 ? years / spells : Double.NaN,
                years);
    }
}
