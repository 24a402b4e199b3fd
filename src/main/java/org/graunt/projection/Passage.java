package org.graunt.projection;

import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.table.StateSpace;

/**
 * Where the people of each state are one step later, if they are alive. Those who change a label other than their age
 * are kept apart from those who do not, so that mortality and movement can be changed without rebuilding a matrix.
 */
public final class Passage {
    private final NonNegativeMatrix staying;
    private final NonNegativeMatrix moving;

    /** What each column of the two matrices is multiplied by. */
    private final double[] stayScales;

    private final double[] moveScales;
    private final double[] stayed;
    private final double[] moved;

    /** Takes one flow. */
    public interface Flow {
        void accept(int from, int to, double people);
    }

    private Passage(NonNegativeMatrix staying, NonNegativeMatrix moving) {
        this.staying = staying;
        this.moving = moving;
        stayScales = Vectors.filled(staying.order(), 1);
        moveScales = stayScales.clone();
        stayed = Vectors.of(staying.order(), staying::columnSum);
        moved = Vectors.of(staying.order(), moving::columnSum);
    }

    private Passage(Passage base) {
        staying = base.staying;
        moving = base.moving;
        stayScales = base.stayScales.clone();
        moveScales = base.moveScales.clone();
        stayed = base.stayed.clone();
        moved = base.moved.clone();
    }

    static Passage of(StateSpace states, NonNegativeMatrix survival) {
        int[] places = Grouping.places(states);
        return new Passage(
                survival.map((to, from, share) -> places[to] == places[from] ? share : 0),
                survival.map((to, from, share) -> places[to] == places[from] ? 0 : share));
    }

    /** The share of a state's people who are alive at the close. */
    public double surviving(int from) {
        return stayed[from] + moved[from];
    }

    /** The share of those survivors who have moved. */
    public double movingShare(int from) {
        return moved[from] > 0 ? moved[from] / surviving(from) : 0;
    }

    /** The state that those who do not move grow into, or -1. */
    public int next(int from) {
        return staying.start(from) < staying.end(from) ? staying.row(staying.end(from) - 1) : -1;
    }

    NonNegativeMatrix moves() {
        return moving;
    }

    int entries() {
        return staying.entries() + moving.entries();
    }

    /**
     * The passage under other conditions. A factor k multiplies a hazard, so that a chance p of escaping it becomes p^k
     * and stays between 0 and 1. Where nobody stays there is no hazard of moving to multiply.
     */
    Passage under(Conditions conditions) {
        Passage changed = conditions.routes().isEmpty()
                ? new Passage(this)
                : new Passage(
                        staying,
                        moving.map((to, from, share) -> stayed[from] > 0 ? share * conditions.route(from, to) : share));
        for (int from = 0; from < stayed.length; from++) {
            double mortality = conditions.mortality()[from];
            double routed = changed.moved[from];
            double mobility = moved[from] > 0 && stayed[from] > 0 ? conditions.moves()[from] * routed / moved[from] : 1;
            if (mortality == 1 && mobility == 1 && routed == moved[from]) {
                continue;
            }
            double alive = survivingUnder(from, mortality);
            double staysPut = stayed[from] > 0 ? Math.pow(stayed[from] / surviving(from), mobility) : 0;
            changed.stayed[from] = alive * staysPut;
            changed.moved[from] = alive * (1 - staysPut);
            changed.stayScales[from] = stayed[from] > 0 ? changed.stayed[from] / stayed[from] : 0;
            changed.moveScales[from] = routed > 0 ? changed.moved[from] / routed : 0;
        }
        return changed;
    }

    /** The share who survive when the force of mortality is multiplied by a factor. */
    public double survivingUnder(int from, double mortality) {
        double alive = surviving(from);
        return alive > 0 && alive < 1 ? Math.pow(alive, mortality) : alive;
    }

    /** The survivors of some people. */
    double[] carry(double[] people) {
        double[] survivors = moving.times(Vectors.of(people.length, from -> people[from] * moveScales[from]));
        each(staying, stayScales, people, (from, to, count) -> survivors[to] += count);
        return survivors;
    }

    void eachStay(double[] people, Flow flow) {
        each(staying, stayScales, people, flow);
    }

    void eachMove(double[] people, Flow flow) {
        each(moving, moveScales, people, flow);
    }

    /** Where one person of a state goes. */
    void follow(int from, Flow flow) {
        column(staying, from, stayScales[from], flow);
        column(moving, from, moveScales[from], flow);
    }

    /** Both parts together, with origins in columns. */
    public NonNegativeMatrix matrix() {
        NonNegativeMatrix.Builder whole = NonNegativeMatrix.builder(stayed.length);
        for (int state = 0; state < stayed.length; state++) {
            follow(state, (from, to, share) -> whole.add(to, from, share));
        }
        return whole.build();
    }

    private static void each(NonNegativeMatrix matrix, double[] scales, double[] people, Flow flow) {
        for (int from = 0; from < people.length; from++) {
            column(matrix, from, people[from] * scales[from], flow);
        }
    }

    private static void column(NonNegativeMatrix matrix, int from, double people, Flow flow) {
        for (int entry = matrix.start(from); entry < matrix.end(from); entry++) {
            flow.accept(from, matrix.row(entry), matrix.value(entry) * people);
        }
    }
}
