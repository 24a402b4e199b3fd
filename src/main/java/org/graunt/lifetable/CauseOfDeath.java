package org.graunt.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.numeric.Vectors;

/**
 * One cause's columns of a table by cause, for each step of a cohort that starts at the first.
 *
 * @param chances of dying of it before the table ends, for those alive at the start of the step
 * @param gains the years of expectancy gained if it were removed and other rates stayed; NaN if life would not end
 */
@SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
public record CauseOfDeath(String name, double[] deaths, double[] chances, double[] gains) {
    /** The shares are the cause's part of the deaths, by step and then by state. The table must have rates. */
    public static CauseOfDeath of(String name, Cohort cohort, List<double[]> shares) {
        int steps = cohort.end();
        double[] deaths = Vectors.of(steps, x -> {
            double[] all = cohort.deaths(x);
            return Vectors.sum(all.length, state -> all[state] * shares.get(x)[state]);
        });
        double[] chances = new double[steps];
        double later = 0;
        for (int x = steps - 1; x >= 0; x--) {
            later += deaths[x];
            chances[x] = cohort.alive(x) > 0 ? later / cohort.alive(x) : Double.NaN;
        }
        Optional<Cohort> spared =
                without(cohort.table(), shares).map(table -> new Cohort(table, 0, cohort.survivors(0)));
        double[] gains = Vectors.of(
                steps,
                x -> spared.map(other -> Vectors.sum(other.expectancies(x)) - Vectors.sum(cohort.expectancies(x)))
                        .orElse(Double.NaN));
        return new CauseOfDeath(name, deaths, chances, gains);
    }

    private static Optional<LifeTable> without(LifeTable table, List<double[]> shares) {
        List<AgeStep> steps = new ArrayList<>();
        for (AgeStep step : table.steps()) {
            double[] share = shares.get(steps.size());
            AgeStep.Movement known = step.movement().orElseThrow();
            double[] rest = Vectors.of(share.length, state -> known.rates().deaths()[state] * (1 - share[state]));
            Optional<AgeStep> changed = known.rule()
                    .step(step.age(), step.width(), new Rates(known.rates().moves(), rest));
            if (changed.isEmpty()) {
                return Optional.empty();
            }
            steps.add(changed.get());
        }
        return Optional.of(new LifeTable(table.group(), steps));
    }
}
