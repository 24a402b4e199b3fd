package org.graunt.projection;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;
import org.graunt.table.Time;

/** The people in each state of a growth matrix at one time. */
public final class Population {
    private final Optional<Time> time;
    private final double[] counts;
    private final List<Problem> warnings;

    Population(Optional<Time> time, double[] counts, List<Problem> warnings) {
        this.time = time;
        this.counts = counts.clone();
        this.warnings = List.copyOf(warnings);
    }

    /**
     * The {@code population} rows of the latest time, if there are any. Ages within one of the matrix's groups are
     * added together, and so are the labels of a classification that the matrix lacks. People in a state that it lacks
     * are refused.
     */
    public static Optional<Population> latest(FigureTable cells, GrowthMatrix matrix) {
        return PopulationRows.read(cells, matrix.states(), matrix.source() != GrowthMatrix.Source.ACCOUNT);
    }

    /** The same for some states, with no word of those that have no row. */
    public static Optional<Population> latest(FigureTable cells, StateSpace states) {
        return PopulationRows.read(cells, states, false);
    }

    public Optional<Time> time() {
        return time;
    }

    /** The count in each state, in the order of the matrix's states. */
    public double[] counts() {
        return counts.clone();
    }

    public double total() {
        return Arrays.stream(counts).sum();
    }

    /** The time some years on. An undated population is at year 0. */
    public Time after(double years) {
        Time start = time.or(() -> Time.parse("0")).orElseThrow();
        return years == 0 ? start : start.plusYears(years);
    }

    /** The same as a number, for an axis. */
    public double yearAfter(double years) {
        return time.map(Time::year).orElse(0.0) + years;
    }

    public List<Problem> warnings() {
        return warnings;
    }
}
