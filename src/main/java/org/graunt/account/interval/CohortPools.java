package org.graunt.account.interval;

import java.util.Optional;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;

/**
 * Turns the events of one cohort, in states between which people move, into the fates of its people.
 *
 * <p>A state's X exits fall on its opening population O with the chance q = X / (O + N / 2), and on its N entrants, who are
 * there for half the interval, with half that: the actuarial estimate. Where q would pass 1, entrants take the rest.
 * Whoever moves is an entrant of the next state. The fates add up to the balanced stocks and flows exactly.
 */
final class CohortPools {
    final double[] opening;
    /** Births and immigration. */
    final double[] entries;

    final double[] deaths;
    final double[] emigration;
    /** By destination, and then by origin. */
    final double[][] moves;

    private final int size;

    /** For each state in a column, the shares that end the interval in each state, and that die or emigrate. */
    @SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
    record Fates(SquareMatrix present, double[] dead, double[] gone) {}

    /** The fates of those who were there at the opening, and of those who entered. */
    record Outcome(Fates ofOpening, Fates ofEntrants) {}

    CohortPools(int size) {
        this.size = size;
        opening = new double[size];
        entries = new double[size];
        deaths = new double[size];
        emigration = new double[size];
        moves = new double[size][size];
    }

    /** Absent where people only pass between states that are empty at both dates. */
    Optional<Outcome> solve() {
        SquareMatrix moved = SquareMatrix.of(size, (to, from) -> moves[to][from]);
        double[] out = moved.columnSums();
        double[] exits = Vectors.of(size, i -> out[i] + deaths[i] + emigration[i]);
        double[] entrants = Vectors.of(size, i -> entries[i] + Vectors.sum(moves[i]));
        double[] first =
                Vectors.of(size, i -> opening[i] > 0 ? Math.min(1, exits[i] / (opening[i] + entrants[i] / 2)) : 0);
        double[] later = Vectors.of(
                size,
                i -> entrants[i] > 0 ? Math.max(0, Math.min(1, (exits[i] - first[i] * opening[i]) / entrants[i])) : 0);
        Fates step = step(moved, exits, later);
        return SquareMatrix.identity(size).minus(step.present()).inverse().map(visits -> {
            Fates ofEntrants = new Fates(
                    staying(later).times(visits), visits.weightedSums(step.dead()), visits.weightedSums(step.gone()));
            Fates start = step(moved, exits, first);
            double[] dead = start.present().weightedSums(ofEntrants.dead());
            double[] gone = start.present().weightedSums(ofEntrants.gone());
            return new Outcome(
                    new Fates(
                            staying(first).plus(ofEntrants.present().times(start.present())),
                            Vectors.of(size, i -> start.dead()[i] + dead[i]),
                            Vectors.of(size, i -> start.gone()[i] + gone[i])),
                    ofEntrants);
        });
    }

    private SquareMatrix staying(double[] leaving) {
        return SquareMatrix.diagonal(Vectors.of(size, i -> 1 - leaving[i]));
    }

    /** The shares that take each way out next. */
    private Fates step(SquareMatrix moved, double[] exits, double[] leaving) {
        double[] per = Vectors.of(size, i -> exits[i] > 0 ? leaving[i] / exits[i] : 0);
        return new Fates(
                moved.timesColumns(per),
                Vectors.of(size, i -> deaths[i] * per[i]),
                Vectors.of(size, i -> emigration[i] * per[i]));
    }
}
