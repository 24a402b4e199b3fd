package org.graunt.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.graunt.io.published.Import;
import org.graunt.io.published.PublishedFile;
import org.graunt.io.published.Recipe;
import org.graunt.numeric.Cancellation;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;

/**
 * Reads a million invented cells, as a figures table and as a published table, from CSV and from .xlsx. Each reading
 * has a new Java machine with a heap of 256 MB, is timed from that machine's start, and must give the right sum.
 */
public final class ReadingBenchmark {
    private static final double MOST_SECONDS = 4;

    private ReadingBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length == 2) {
            read(Path.of(args[0]), Double.parseDouble(args[1]));
            return;
        }
        Path folder = Files.createTempDirectory("graunt-reading");
        boolean met = true;
        for (String name : List.of("figures.csv", "figures.xlsx", "published.csv", "published.xlsx")) {
            Path file = folder.resolve(name);
            double sum = write(file, name.startsWith("figures"));
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            long start = System.nanoTime();
            int status = new ProcessBuilder(
                            java,
                            "-Xmx256m",
                            "-cp",
                            System.getProperty("java.class.path"),
                            ReadingBenchmark.class.getName(),
                            file.toString(),
                            String.valueOf(sum))
                    .inheritIO()
                    .start()
                    .waitFor();
            double seconds = (System.nanoTime() - start) / 1e9;
            System.out.printf(Locale.ROOT, "%-15s %.2f s%s%n", name, seconds, status == 0 ? "" : ", failed");
            met &= status == 0 && seconds <= MOST_SECONDS;
            Files.delete(file);
        }
        Files.delete(folder);
        System.exit(met ? 0 : 1);
    }

    private static void read(Path file, double expected) {
        FigureTable table = String.valueOf(file.getFileName()).startsWith("figures")
                ? StudyFiles.open(file).study().figures()
                : Import.asPrinted(
                                PublishedFile.read(file, Recipe.EMPTY, Cancellation.NEVER),
                                Recipe.EMPTY,
                                Cancellation.NEVER)
                        .rows();
        double sum = 0;
        for (int row = 0; row < table.size(); row++) {
            sum += table.number(Columns.VALUE).get(row);
        }
        if (sum != expected) {
            throw new AssertionError("The values add up to " + sum + ", not " + expected);
        }
    }

    /** Writes 125,000 rows of 8 cells, or 10,000 rows of 100 figures, and gives the sum of the values. */
    private static double write(Path file, boolean figures) throws IOException {
        Random random = new Random(1);
        double sum = 0;
        Object[][] rows = new Object[figures ? 125_001 : 10_001][];
        rows[0] = figures
                ? new Object[] {"item", "time", "region", "sex", "age", "value", "cv", "source"}
                : new Object[101];
        for (int r = figures ? 1 : 0; r < rows.length; r++) {
            if (figures) {
                double value = random.nextInt(400_000) / 4.0;
                rows[r] = new Object[] {
                    "deaths",
                    1950 + r / 2000,
                    "Area " + r / 200 % 10,
                    r % 2 == 0 ? "Male" : "Female",
                    r / 2 % 100,
                    value,
                    0.05,
                    "invented"
                };
                sum += value;
                continue;
            }
            rows[r] = new Object[101];
            rows[r][0] = r == 0 ? "Region" : "Area " + r;
            for (int c = 1; c <= 100; c++) {
                double value = random.nextInt(400_000) / 4.0;
                rows[r][c] = r == 0 ? (Object) (1920 + c) : (Object) value;
                sum += r == 0 ? 0 : value;
            }
        }
        save(file, rows);
        return sum;
    }

    private static void save(Path file, Object[][] rows) throws IOException {
        if (file.toString().endsWith(".csv")) {
            try (Writer out = Files.newBufferedWriter(file)) {
                for (Object[] row : rows) {
                    out.append(String.join(
                                    ",",
                                    List.of(row).stream().map(String::valueOf).toList()))
                            .append('\n');
                }
            }
            return;
        }
        try (SXSSFWorkbook book = new SXSSFWorkbook(null, 100, false, true);
                OutputStream out = Files.newOutputStream(file)) {
            SXSSFSheet sheet = book.createSheet("Data");
            for (int r = 0; r < rows.length; r++) {
                SXSSFRow row = sheet.createRow(r);
                for (int c = 0; c < rows[r].length; c++) {
                    if (rows[r][c] instanceof Number number) {
                        row.createCell(c).setCellValue(number.doubleValue());
                    } else {
                        row.createCell(c).setCellValue(rows[r][c].toString());
                    }
                }
            }
            book.write(out);
        }
    }
}
