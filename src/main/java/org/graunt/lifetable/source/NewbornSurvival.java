package org.graunt.lifetable.source;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.account.interval.InfantDeaths;
import org.graunt.account.interval.IntervalAccount;
import org.graunt.lifetable.Group;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;
import org.graunt.table.StateSpace;

/** The survivorship of an interval's births, in a transition account that counts those who died before its close. */
final class NewbornSurvival {
    private final StateSpace states;
    private final double[] alive;
    private final double[] dead;
    private final boolean known;

    /** Deaths that are not fully classified are shared out in proportion to the births. */
    NewbornSurvival(IntervalAccount account, List<InfantDeaths> deaths) {
        states = account.states();
        known = !deaths.isEmpty();
        alive = new double[states.size()];
        dead = new double[states.size()];
        account.births().forEach(born -> alive[born.child()] += born.count());
        int[] entered = Indexes.where(alive.length, state -> alive[state] > 0);
        for (InfantDeaths some : deaths) {
            int[] covered = IntStream.of(entered)
                    .filter(state -> some.covers(states, state))
                    .toArray();
            double births =
                    IntStream.of(covered).mapToDouble(state -> alive[state]).sum();
            IntStream.of(covered).forEach(state -> dead[state] += some.count() * alive[state] / births);
        }
    }

    /**
     * Where a group's births are at the close. They are there for half the interval, and so move half as much as the
     * youngest cohort. A state without births has the group's survival.
     */
    Optional<SquareMatrix> of(Group group, SquareMatrix youngest) {
        double[] living = new double[group.size()];
        double[] born = new double[group.size()];
        for (int state = 0; state < alive.length; state++) {
            if (alive[state] > 0
                    && states.labels(state, group.classifications()).equals(group.labels())) {
                int place = group.size() == 1
                        ? 0
                        : group.states()
                                .indexOf(states.labels(state, group.states().classifications()));
                living[place] += alive[state];
                born[place] += alive[state] + dead[state];
            }
        }
        if (!known || Vectors.sum(born) == 0) {
            return Optional.empty();
        }
        double[] survival = Vectors.of(
                born.length, i -> born[i] > 0 ? living[i] / born[i] : Vectors.sum(living) / Vectors.sum(born));
        return Optional.of(SquareMatrix.identity(born.length)
                .plus(youngest.columnShares())
                .times(0.5)
                .timesColumns(survival));
    }
}
