package org.graunt.markov.thin;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.numeric.Vectors;

/**
 * One population's years lived and events of one kind, at each age.
 *
 * @param exposures NaN at an age that nobody in this population can have
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record AgeCounts(double[] exposures, double[] events) {
    /** Counts in which no age is possible yet. */
    public static AgeCounts none(int ages) {
        return new AgeCounts(Vectors.filled(ages, Double.NaN), new double[ages]);
    }

    /** Several populations as one. */
    static AgeCounts sum(List<AgeCounts> parts) {
        AgeCounts sum = none(parts.get(0).events.length);
        for (AgeCounts part : parts) {
            part.ages().forEach(x -> sum.add(x, part.exposures[x], part.events[x]));
        }
        return sum;
    }

    /** Adds to one age, which is then a possible one. */
    public void add(int age, double exposure, double count) {
        exposures[age] = exposure + (Double.isNaN(exposures[age]) ? 0 : exposures[age]);
        events[age] += count;
    }

    /** The possible ages. */
    IntStream ages() {
        return IntStream.range(0, events.length).filter(x -> !Double.isNaN(exposures[x]));
    }

    /** The events from one age on. */
    double observed(int first) {
        return ages().filter(x -> x >= first).mapToDouble(x -> events[x]).sum();
    }

    /** The events that some rates would give from one age on. */
    double expected(double[] rates, int first) {
        return ages().filter(x -> x >= first)
                .mapToDouble(x -> exposures[x] * rates[x])
                .sum();
    }
}
