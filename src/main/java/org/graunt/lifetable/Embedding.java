package org.graunt.lifetable;

import java.util.Arrays;
import java.util.Optional;
import org.graunt.numeric.MatrixLogarithm;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;
import org.graunt.table.Notation;

/**
 * The way back from probabilities to rates: M = -log(P) / h, which generalises Keyfitz's (4), or Ledent's (93) for the
 * linear method. Many matrices of probabilities have no rates.
 *
 * @param obstacle why there are no rates, as the end of a sentence
 */
public record Embedding(Optional<Rates> rates, String obstacle) {
    /** A rate times the interval can fall this far below 0 by rounding alone. */
    private static final double ROUNDING = 1e-10;

    private static final double SETTLED = 1e-14;
    private static final int MOST_ROUNDS = 200;

    /** The rates that give these probabilities under a rule. Stayers and infants depend on the death rates, hence rounds. */
    public static Embedding of(SquareMatrix probabilities, double width, StepRule rule, Group group) {
        double[] surviving = probabilities.columnSums();
        double[] deaths = Vectors.of(surviving.length, i -> -Math.log(Math.max(surviving[i], ROUNDING)) / width);
        SquareMatrix movers = rule.ofMovers(probabilities, deaths, width);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Optional<Rates> found = invert(movers, width, rule.method()).map(Rates::ofMatrix);
            if (found.isEmpty()) {
                return none("too few people stay where they were, so that the matrix has no "
                        + (rule.method() == LifeTableMethod.LINEAR ? "inverse." : "logarithm."));
            }
            SquareMatrix next = rule.ofMovers(probabilities, found.get().deaths(), width);
            if (next.minus(movers).norm() <= SETTLED) {
                return checked(found.get(), width, rule.stayers(), group);
            }
            movers = next;
        }
        return none("the search for them does not settle.");
    }

    private static Optional<SquareMatrix> invert(SquareMatrix p, double width, LifeTableMethod method) {
        SquareMatrix identity = SquareMatrix.identity(p.size());
        return method == LifeTableMethod.LINEAR
                ? identity.plus(p)
                        .inverse()
                        .map(inverse -> inverse.times(identity.minus(p)).times(2 / width))
                : MatrixLogarithm.of(p).map(log -> log.times(-1 / width));
    }

    private static Embedding checked(Rates found, double width, double stayers, Group group) {
        double worst = Math.min(
                found.moves().least(), Arrays.stream(found.deaths()).min().orElse(0));
        for (int from = 0; worst * width < -ROUNDING && from < found.size(); from++) {
            String needs = "they would need a rate of " + Notation.POINT.format(worst, 3);
            if (found.deaths()[from] == worst) {
                return none(needs + " for death in " + group.states().name(from) + ".");
            }
            for (int to = 0; to < found.size(); to++) {
                if (found.moves().get(to, from) == worst) {
                    return none(needs + " from " + group.pair(to, from) + ".");
                }
            }
        }
        return new Embedding(
                Optional.of(new Rates(
                        SquareMatrix.of(
                                        found.size(),
                                        (to, from) -> Math.max(0, found.moves().get(to, from)))
                                .times(1 - stayers),
                        Vectors.of(found.size(), from -> Math.max(0, found.deaths()[from])))),
                "");
    }

    private static Embedding none(String obstacle) {
        return new Embedding(Optional.empty(), obstacle);
    }
}
