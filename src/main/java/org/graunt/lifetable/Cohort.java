package org.graunt.lifetable;

import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;

/** People followed through a life table from the start of one step. Its functions are by state, for any step from then. */
public final class Cohort {
    private final LifeTable table;
    private final int first;
    private final double[][] survivors;

    public Cohort(LifeTable table, int first, double[] radices) {
        this.table = table;
        this.first = first;
        survivors = new double[table.steps().size() + 1][];
        survivors[first] = radices.clone();
        for (int x = first; x < table.steps().size(); x++) {
            survivors[x + 1] = table.steps().get(x).probabilities().times(survivors[x]);
        }
    }

    /** People who all start in one state. */
    public static Cohort inState(LifeTable table, int first, int state, double radix) {
        return new Cohort(table, first, Vectors.of(table.group().size(), other -> other == state ? radix : 0));
    }

    LifeTable table() {
        return table;
    }

    public int first() {
        return first;
    }

    /** One past the last step. */
    public int end() {
        return table.steps().size();
    }

    /** l(x), which is also known at the end of the last step. */
    public double[] survivors(int step) {
        return survivors[step].clone();
    }

    /** The survivors in all states together. */
    public double alive(int step) {
        return Vectors.sum(survivors[step]);
    }

    /** d(x). */
    public double[] deaths(int step) {
        return table.steps().get(step).deaths(survivors[step]);
    }

    /** The moves, or without rates the transitions. */
    public SquareMatrix changes(int step) {
        return table.steps().get(step).changes(survivors[step]);
    }

    /** L(x). */
    public double[] years(int step) {
        return table.steps().get(step).years().times(survivors[step]);
    }

    /** T(x). */
    public double[] yearsLeft(int step) {
        return table.expectancies(step).times(survivors[step]);
    }

    /** The years to come for each survivor, whatever the state then: Willekens's (55). NaN once nobody is left. */
    public double[] expectancies(int step) {
        double[] left = yearsLeft(step);
        double alive = alive(step);
        return Vectors.of(left.length, state -> alive > 0 ? left[state] / alive : Double.NaN);
    }

    /** a(x): the years lived within a step by those who die in it, or NaN if hardly anyone does. */
    public double separation(int step) {
        AgeStep own = table.steps().get(step);
        double deaths = Vectors.sum(deaths(step));
        double ofSurvivors = own.isOpen() ? 0 : own.width() * alive(step + 1);
        return deaths > 1e-9 * Math.abs(alive(step)) ? (Vectors.sum(years(step)) - ofSurvivors) / deaths : Double.NaN;
    }
}
