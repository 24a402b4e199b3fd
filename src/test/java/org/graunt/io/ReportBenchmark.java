package org.graunt.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;

/** Times the reports of an invented account of 100 regions over five years, and a save over its results workbook. */
public final class ReportBenchmark {
    private static final int REGIONS = 100;
    private static final int YEARS = 5;

    private ReportBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Study study = invented();
        Path file = Files.createTempDirectory("graunt").resolve("report.xlsx");
        System.out.printf(Locale.ROOT, "%,d figures%n", study.figures().size());
        for (String name : List.of("report.html", "report.pdf", "report.xlsx")) {
            Path written = file.resolveSibling(name);
            time(name, () -> ReportFiles.write(study, written, ReportFiles.Origins.ROWS, Cancellation.NEVER));
            if (!written.equals(file)) {
                Files.delete(written);
            }
        }
        time("save over it", () -> SavedWorkbooks.save(study, file, Optional.of(file), Cancellation.NEVER));
        Files.delete(file);
        Files.delete(file.getParent());
    }

    private static void time(String what, Runnable work) {
        long start = System.nanoTime();
        work.run();
        System.out.printf(Locale.ROOT, "%-14s %5.1f s%n", what, (System.nanoTime() - start) / 1e9);
    }

    public static Study invented() {
        Random random = new Random(1);
        FigureTable.Builder table = FigureTable.builder(List.of("item", "time", "region", "to_region", "value"));
        for (int year = 0; year <= YEARS; year++) {
            for (int region = 0; region < REGIONS; region++) {
                add(table, Item.POPULATION, year, region, 100_000 + random.nextInt(500));
                if (year < YEARS) {
                    add(table, Item.BIRTHS, year, region, 1000 + random.nextInt(100));
                    add(table, Item.DEATHS, year, region, 1000 + random.nextInt(100));
                    for (int step = 1; step < REGIONS; step++) {
                        int row = add(table, Item.MOVES, year, region, 10 + random.nextInt(40));
                        table.set(row, "to_region", "Region " + (region + step) % REGIONS);
                    }
                }
            }
        }
        return Study.of(table.build());
    }

    private static int add(FigureTable.Builder table, Item item, int year, int region, double value) {
        int row = table.addRow(item);
        table.set(row, "time", Integer.toString(2000 + year))
                .set(row, "region", "Region " + region)
                .set(row, "value", value);
        return row;
    }
}
