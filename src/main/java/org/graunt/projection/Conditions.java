package org.graunt.projection;

import java.util.BitSet;
import java.util.List;

/**
 * How one step departs from a {@link Regime}, state by state. Its maker fills the arrays in, and then leaves them alone.
 *
 * @param fertility factors on the birth rates of mothers, and likewise {@code mortality} and {@code moves} on hazards
 * @param emigration the hazard of leaving for abroad over the whole step
 * @param immigrants by their state at the close
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Conditions(
        double[] fertility,
        double[] mortality,
        double[] moves,
        double[] emigration,
        double[] immigrants,
        List<Route> routes) {

    /** A factor on the moves from some states to some others. */
    public record Route(BitSet origins, BitSet destinations, double factor) {}

    public Conditions copy() {
        return new Conditions(
                fertility.clone(), mortality.clone(), moves.clone(), emigration.clone(), immigrants.clone(), routes);
    }

    double route(int from, int to) {
        double factor = 1;
        for (Route route : routes) {
            factor *= route.origins().get(from) && route.destinations().get(to) ? route.factor() : 1;
        }
        return factor;
    }
}
