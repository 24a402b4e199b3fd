package org.graunt.projection;

import java.util.List;
import java.util.Optional;
import org.graunt.Tables;
import org.graunt.account.interval.IntervalAccount;
import org.graunt.markov.HandAccounts;
import org.graunt.numeric.Cancellation;
import org.graunt.projection.longrun.ConvergencePaths;
import org.graunt.projection.longrun.StableState;
import org.graunt.table.FigureTable;

/** A growth matrix with its latest population, for tests. */
public record Model(GrowthMatrix matrix, Optional<Population> population) {
    public static Model ofAccount(FigureTable cells) {
        IntervalAccount account = HandAccounts.of(cells);
        GrowthMatrix matrix = GrowthMatrix.fromAccount(account, HandAccounts.coefficients(account));
        return new Model(matrix, Population.latest(cells, matrix));
    }

    public static Model typed(FigureTable figures) {
        GrowthMatrix matrix = GrowthMatrix.fromFigures(figures);
        return new Model(matrix, Population.latest(figures, matrix));
    }

    public static Model typed(String text) {
        return typed(Tables.of(text));
    }

    public static Model reesRegions() {
        return typed(Tables.reference("rees-regions-growth-1970-71.csv"));
    }

    public Projection project(int steps) {
        return Projection.run(matrix, population.orElseThrow(), steps, Cancellation.NEVER);
    }

    public StableState stable() {
        return StableState.of(matrix, population, Cancellation.NEVER);
    }

    public ConvergencePaths paths() {
        return ConvergencePaths.of(matrix, population.orElseThrow(), stable(), Cancellation.NEVER);
    }

    /** An entry of the matrix, between states whose labels are parted by commas. */
    public double entry(String from, String to) {
        return matrix.entries()
                .get(
                        matrix.states().indexOf(List.of(to.split(",", -1))),
                        matrix.states().indexOf(List.of(from.split(",", -1))));
    }
}
