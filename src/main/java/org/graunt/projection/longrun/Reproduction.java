package org.graunt.projection.longrun;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.numeric.nonnegative.PerronPair;
import org.graunt.numeric.nonnegative.Resolvent;
import org.graunt.numeric.nonnegative.StrongComponents;
import org.graunt.projection.GrowthMatrix;
import org.graunt.projection.Population;
import org.graunt.projection.Sexes;
import org.graunt.table.StateSpace;

/**
 * How a population by age replaces itself.
 *
 * @param births the states that children are born into, leaving out boys
 * @param matrix the multiregional net reproduction matrix: the children in each row's state that one in each column's
 *     will have
 * @param net its dominant root, the net reproduction rate
 * @param momentum the size at which the present population would come to rest if every birth rate were divided by that
 *     rate at once, over its size now; NaN where there is no population or no single resting state
 */
public record Reproduction(List<Integer> births, NonNegativeMatrix matrix, double net, double momentum) {

    /** Absent without ages, and where people can live for ever. */
    static Optional<Reproduction> of(GrowthMatrix growth, Optional<Population> present, Cancellation cancellation) {
        StateSpace states = growth.states();
        NonNegativeMatrix born = growth.births();
        if (!states.hasAges() || born.entries() == 0) {
            return Optional.empty();
        }
        double[] children = born.times(Vectors.filled(states.size(), 1));
        Optional<Sexes.Pair> sexes = growth.regime().sexes();
        int[] births = Indexes.where(
                states.size(),
                state -> children[state] > 0
                        && sexes.filter(pair -> pair.isMale(states, state)).isEmpty());
        NonNegativeMatrix survival = growth.regime().passage().matrix();
        cancellation.check();
        Resolvent lives;
        try {
            lives = new Resolvent(new StrongComponents(survival), 1, cancellation);
        } catch (ArithmeticException immortal) {
            return Optional.empty();
        }
        NonNegativeMatrix.Builder next = NonNegativeMatrix.builder(births.length);
        for (int b = 0; b < births.length; b++) {
            cancellation.check();
            int own = births[b];
            double[] offspring = born.times(lives.times(Vectors.of(states.size(), state -> state == own ? 1 : 0)));
            for (int child = 0; child < births.length; child++) {
                next.add(child, b, offspring[births[child]]);
            }
        }
        NonNegativeMatrix matrix = next.build();
        StrongComponents blocks = new StrongComponents(matrix);
        double net = IntStream.range(0, blocks.count())
                .mapToDouble(block -> PerronPair.ofIrreducible(matrix.block(blocks.members(block)), cancellation)
                        .root())
                .max()
                .orElse(0);
        double momentum = Double.NaN;
        if (present.isPresent() && net > 0) {
            NonNegativeMatrix resting = survival.plus(born.map((to, from, value) -> value / net));
            double[] counts = present.get().counts();
            momentum = Spectrum.dominantOf(states, resting, cancellation)
                    .map(PerronPair::left)
                    .map(values -> Vectors.sum(counts.length, s -> values[s] * counts[s])
                            / present.get().total())
                    .orElse(Double.NaN);
        }
        return Optional.of(new Reproduction(IntStream.of(births).boxed().toList(), matrix, net, momentum));
    }
}
