package org.graunt.projection;

import org.graunt.numeric.Vectors;

/** The stocks and components of change of some groups in one step. Each closing stock is its opening one plus its flows. */
@SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
public record Flows(
        double[] opening,
        double[] births,
        double[] deaths,
        double[] movesIn,
        double[] movesOut,
        double[] immigration,
        double[] emigration,
        double[] closing) {

    /** The same, followed by one more group that holds everyone. */
    public Flows withTotal() {
        return new Flows(
                Vectors.withSum(opening),
                Vectors.withSum(births),
                Vectors.withSum(deaths),
                Vectors.withSum(movesIn),
                Vectors.withSum(movesOut),
                Vectors.withSum(immigration),
                Vectors.withSum(emigration),
                Vectors.withSum(closing));
    }

    /**
     * A group's person-years for each year of the step, if it changes exponentially. Rates over these add up to its
     * continuous rate of growth, as in Liaw's section 8.
     */
    public double meanPopulation(int group) {
        double change = closing[group] / opening[group] - 1;
        return change == 0 || change == -1 || !Double.isFinite(change)
                ? (opening[group] + closing[group]) / 2
                : opening[group] * change / Math.log1p(change);
    }
}
