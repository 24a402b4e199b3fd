package org.graunt.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.numeric.Vectors;

/**
 * The conventional table of working life, from participation rates: Willekens's (1) to (10), for groups of any width.
 * It assumes that people enter only before the peak of participation, leave only after it, and all die at one rate.
 *
 * @param grossYears the active years of someone who does not die; an open group counts for its expectancy
 * @param netYears the active years of a person at the first age
 * @param accessions a year, per member of the labour force, and likewise the {@code separations}
 */
public record WorkingLife(List<Age> ages, double grossYears, double netYears, double accessions, double separations) {
    /**
     * One age's columns. Rates are annual, and NaN where nobody is active.
     *
     * @param activeYears those lived in the labour force at this age, and {@code activeYearsLeft} from it on (equations 1 and 2)
     * @param active the labour force at the exact age (equations 4 and 5)
     * @param ofActive the labour-force-based expectancy (3), and {@code ofAll} the population-based one (6)
     * @param accession entries into the labour force, per person of the whole population (equation 7)
     * @param separation exits from the labour force, which are {@code byDeath} or {@code byRetirement} (equations 8 to 10)
     */
    public record Age(
            double participation,
            double activeYears,
            double activeYearsLeft,
            double active,
            double ofActive,
            double ofAll,
            double accession,
            double separation,
            double byDeath,
            double byRetirement) {}

    /**
     * Applies participation rates to the years that a cohort lives from the table's first step.
     *
     * @param population the people of each age, which weight the totals; without it, the stationary population does
     */
    public static WorkingLife of(Cohort cohort, double[] w, Optional<double[]> population) {
        int count = w.length;
        List<AgeStep> steps = cohort.table().steps();
        double[] years = Vectors.of(count, x -> Vectors.sum(cohort.years(x)));
        double[] widths = Vectors.of(
                count,
                x -> steps.get(x).isOpen()
                        ? years[x] / cohort.alive(x)
                        : steps.get(x).width());
        int peak = peak(w);
        double[] active = Vectors.of(count + 1, x -> {
            if (x == 0 || x == count) {
                return cohort.alive(x) * w[x == 0 ? peak : x - 1];
            }
            double before = w[Math.max(x - 1, peak)];
            double after = w[Math.max(x, peak)];
            // The mean of two groups' years stands for the exact age between them only if they are equally wide.
            return steps.get(x - 1).width() == steps.get(x).width()
                    ? (before * years[x - 1] + after * years[x]) / (2 * widths[x])
                    : cohort.alive(x) * (before + after) / 2;
        });
        double[] people = population.orElse(years);
        List<Age> ages = new ArrayList<>();
        double left = 0;
        double entering = w[0] * people[0] / widths[0];
        // Those still active when a closed table ends leave then.
        double leaving = active[count] * people[count - 1] / years[count - 1];
        for (int x = count - 1; x >= 0; x--) {
            double worked = w[x] * years[x];
            double deaths = Vectors.sum(cohort.deaths(x));
            left += worked;
            double accession = x < peak
                    ? (w[x + 1] * years[x + 1] / widths[x + 1] - worked / widths[x] + w[x] * deaths) / years[x]
                    : 0;
            double byDeath =
                    x < peak ? ratio(w[x] * deaths, worked) : ratio(active[x] * deaths / cohort.alive(x), worked);
            double separation = x < peak ? byDeath : ratio(active[x] - active[x + 1], worked);
            ages.add(
                    0,
                    new Age(
                            w[x],
                            worked,
                            left,
                            active[x],
                            ratio(left, active[x]),
                            ratio(left, cohort.alive(x)),
                            accession,
                            separation,
                            byDeath,
                            separation - byDeath));
            entering += accession * people[x];
            leaving += ratio(x < peak ? w[x] * deaths : active[x] - active[x + 1], years[x]) * people[x];
        }
        double labourForce = Vectors.sum(count, x -> w[x] * people[x]);
        return new WorkingLife(
                List.copyOf(ages),
                Vectors.sum(count, x -> w[x] * widths[x]),
                ages.get(0).ofAll(),
                ratio(entering, labourForce),
                ratio(leaving, labourForce));
    }

    /** The first step at which participation is highest. */
    static int peak(double[] participation) {
        int peak = 0;
        for (int x = 1; x < participation.length; x++) {
            peak = participation[x] > participation[peak] ? x : peak;
        }
        return peak;
    }

    public double replacementRate() {
        return accessions - separations;
    }

    public double replacementRatio() {
        return ratio(accessions, separations);
    }

    private static double ratio(double part, double whole) {
        return whole > 0 ? part / whole : Double.NaN;
    }
}
