package org.graunt.analysis.lifetable;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;

/** Times exponential life tables, from a figures table of invented rates to every age's expectancies. */
public final class LifeTableBenchmark {
    private LifeTableBenchmark() {}

    public static void main(String[] arguments) {
        time("107 regions, 2 sexes, 101 ages", rates(107, List.of("Female", "Male"), 101, 1), 3);
        time("16 regions, 19 ages", rates(16, List.of("Female"), 19, 5), 41);
    }

    private static void time(String name, FigureTable figures, int runs) {
        Document document = Document.of(Study.of(figures));
        report(
                name + ", tables",
                runs,
                () -> LifeTables.of(document.results(Cancellation.NEVER)).tables());
        report(
                name + ", as rows",
                runs,
                () -> LifeTableFigures.of(LifeTables.of(document.results(Cancellation.NEVER))));
    }

    private static void report(String name, int runs, Supplier<Object> work) {
        double[] milliseconds = new double[runs];
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            Object unused = work.get();
            milliseconds[run] = (System.nanoTime() - start) / 1e6;
        }
        double first = milliseconds[0];
        Arrays.sort(milliseconds);
        System.out.printf("%s: first %.0f ms, median of %d %.1f ms%n", name, first, runs, milliseconds[runs / 2]);
    }

    private static FigureTable rates(int regions, List<String> sexes, int ages, int width) {
        Random random = new Random(1);
        FigureTable.Builder table = FigureTable.builder(List.of("item", "sex", "age", "region", "to_region", "value"));
        for (String sex : sexes) {
            for (int x = 0; x < ages * width; x += width) {
                String age = x == (ages - 1) * width
                        ? x + "+"
                        : width == 1 ? Integer.toString(x) : x + "-" + (x + width - 1);
                double moving = 0.02 + 0.1 * Math.exp(-Math.abs(x - 24) / 8.0);
                for (int pair = 0; pair < regions * regions; pair++) {
                    boolean dying = pair / regions == pair % regions;
                    int row = table.addRow(dying ? Item.DEATH_RATE : Item.MOVE_RATE);
                    table.set(row, "sex", sex).set(row, "age", age).set(row, "region", "R" + pair / regions);
                    table.set(row, "to_region", dying ? "" : "R" + pair % regions);
                    table.set(
                            row,
                            "value",
                            (0.5 + random.nextDouble()) * (dying ? 5e-5 * Math.exp(0.09 * x) : moving / regions));
                }
            }
        }
        return table.build();
    }
}
