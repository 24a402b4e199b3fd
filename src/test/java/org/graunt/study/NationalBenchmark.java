package org.graunt.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graunt.account.balance.BalancedAccount;
import org.graunt.analysis.Results;
import org.graunt.io.StudyFiles;
import org.graunt.numeric.Cancellation;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;

/**
 * Times the balancing of a national account: {@code mvn -q -Pbench verify -Dbench=national}. The argument is a figures
 * table, or a number of invented areas, by default 107. Each time runs from the table of figures to a checked account,
 * and is the median of the last eight runs in fifteen.
 */
public final class NationalBenchmark {
    private static final int RUNS = 15;

    private NationalBenchmark() {}

    /** The figures that a benchmark's arguments ask for. */
    public static FigureTable figures(String[] arguments) {
        String wanted = arguments.length == 0 ? "107" : arguments[0];
        return wanted.matches("\\d+")
                ? InventedNation.of(Integer.parseInt(wanted), 20)
                : StudyFiles.open(Path.of(wanted)).study().figures();
    }

    public static void main(String[] arguments) {
        FigureTable figures = figures(arguments);
        Document document = Document.of(Study.of(figures));
        time("labels read, and balanced", run -> Document.of(Study.of(figures)));
        Results results = time(
                "after one edit",
                run -> document.with(figures.toBuilder()
                        .set(
                                1 + run,
                                Columns.VALUE,
                                figures.number(Columns.VALUE).get(1 + run) + 5)
                        .build()));
        Document blank = document.with(withUnknowns(figures));
        time("two figures unknown", run -> blank);
        Document fixed = document.with(withFixedStocks(figures));
        time("both stocks fixed", run -> fixed);
        Document spread = document.with(withSpreadErrors(figures));
        time("variances over twelve orders of magnitude", run -> spread);
        long start = System.nanoTime();
        results.standardErrors();
        System.out.printf("%8.3f s  standard errors%n", (System.nanoTime() - start) / 1e9);
        BalancedAccount balanced = results.balanced();
        System.out.printf(
                "%d figures, %d held at a bound%n",
                figures.size(),
                IntStream.range(0, figures.size()).filter(balanced::isHeld).count());
    }

    static FigureTable withFixedStocks(FigureTable figures) {
        FigureTable.Builder changed = figures.toBuilder();
        IntStream.of(figures.rowsOf(Item.POPULATION))
                .filter(row -> !figures.text("sex").get(row).equals(Columns.TOTAL))
                .forEach(row -> changed.set(row, Columns.SD, 0));
        return changed.build();
    }

    /** Without the values of the first deaths and the first moves. */
    static FigureTable withUnknowns(FigureTable figures) {
        return figures.toBuilder()
                .set(figures.rowsOf(Item.DEATHS)[0], Columns.VALUE, Double.NaN)
                .set(figures.rowsOf(Item.MOVES)[0], Columns.VALUE, Double.NaN)
                .build();
    }

    static FigureTable withSpreadErrors(FigureTable figures) {
        SplittableRandom random = new SplittableRandom(1);
        FigureTable.Builder changed = figures.toBuilder();
        for (int row = 0; row < figures.size(); row++) {
            if (figures.number(Columns.SD).get(row) > 0) {
                changed.set(row, Columns.SD, Math.pow(10, random.nextDouble(-3, 3)));
            }
        }
        return changed.build();
    }

    private static Results time(String what, IntFunction<Document> document) {
        double[] seconds = new double[RUNS];
        double[] solving = new double[RUNS];
        Results results = null;
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            results = document.apply(run).results(Cancellation.NEVER);
            results.estimates();
            long estimated = System.nanoTime();
            results.balanced();
            solving[run] = (System.nanoTime() - estimated) / 1e9;
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        System.out.printf(
                "%8.3f s  %s, of which solving and checking %.3f s in %d steps%n",
                lateMedian(seconds),
                what,
                lateMedian(solving),
                results.balanced().trace().length - 1);
        return results;
    }

    private static double lateMedian(double[] seconds) {
        return Arrays.stream(seconds).skip(RUNS / 2).sorted().toArray()[RUNS / 4];
    }
}
