package org.graunt.markov.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.graunt.Tables;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;

/** Seeded chains, and individuals who walk through them. */
final class RandomChains {
    private RandomChains() {}

    /** States s0, s1 and so on, each of which loses between a tenth and a half of its people in an interval. */
    static CoefficientMatrix ageFree(long seed, int size, double years) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("item,interval,state,to_state,value\n");
        for (int from = 0; from < size; from++) {
            double[] shares = shares(random, size);
            for (int to = 0; to < size; to++) {
                text.append("coefficient," + years + ",s" + from + ",s" + to + "," + shares[to] + "\n");
            }
        }
        return CoefficientMatrix.fromFigures(Tables.of(text.toString()));
    }

    /** Single years of age, the last of them open, with moves between all statuses. */
    static CoefficientMatrix byAge(long seed, int ages, int statuses) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("item,age,state,to_age,to_state,value\n");
        IntFunction<String> label = age -> age >= ages - 1 ? (ages - 1) + "+" : Integer.toString(age);
        for (int age = 0; age < ages; age++) {
            for (int from = 0; from < statuses; from++) {
                double[] shares = shares(random, statuses);
                for (int to = 0; to < statuses; to++) {
                    text.append("coefficient," + label.apply(age) + ",s" + from + "," + label.apply(age + 1) + ",s" + to
                            + "," + shares[to] + "\n");
                }
            }
        }
        return CoefficientMatrix.fromFigures(Tables.of(text.toString()));
    }

    private static double[] shares(Random random, int size) {
        double[] weights = random.doubles(size).map(u -> u * u + 0.02).toArray();
        double scale =
                (0.5 + 0.4 * random.nextDouble()) / Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight * scale).toArray();
    }

    /** The states in which one person begins each interval of a life. */
    static List<Integer> life(CoefficientMatrix chain, int start, Random random) {
        List<Integer> life = new ArrayList<>();
        NonNegativeMatrix survival = chain.survival();
        for (int state = start; state >= 0; ) {
            life.add(state);
            double draw = random.nextDouble();
            int next = -1;
            for (int entry = survival.start(state); next < 0 && entry < survival.end(state); entry++) {
                draw -= survival.value(entry);
                next = draw < 0 ? survival.row(entry) : -1;
            }
            state = next;
        }
        return life;
    }

    static double[] unit(int size, int state) {
        double[] unit = new double[size];
        unit[state] = 1;
        return unit;
    }

    /** Asserts that a number is the mean of a sample, to four of its standard errors. */
    static void assertIsMean(double expected, List<Double> sample) {
        double mean = sample.stream().mapToDouble(x -> x).average().orElseThrow();
        double variance = sample.stream()
                .mapToDouble(x -> (x - mean) * (x - mean))
                .average()
                .orElseThrow();
        assertThat(expected).isCloseTo(mean, within(1e-12 + 4 * Math.sqrt(variance / sample.size())));
    }
}
