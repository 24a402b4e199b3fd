package org.graunt.register;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.graunt.cli.Commands;

/**
 * Calibrates a generated register to 4,280 cells (107 provinces, 2 sexes, 20 age groups), Parquet to Parquet:
 * {@code mvn -q -Pbench verify -Dbench=register.RegisterBenchmark}. The argument, if any, is the number of records.
 *
 * <p>The members of a household are scattered through the file. Each command runs in a process of its own, whose whole
 * life is measured, and its output is then checked by a separate query. It needs several GB of temporary files.
 */
public final class RegisterBenchmark {
    private static final String CHILD = "--child";
    private static final String GROUP =
            "CASE WHEN age >= 95 THEN '95+' ELSE age // 5 * 5 || '-' || age // 5 * 5 + 4 END";

    private RegisterBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length > 0 && arguments[0].equals(CHILD)) {
            child(Stream.of(arguments).skip(1).toArray(String[]::new));
            return;
        }
        long records = arguments.length > 0 ? Long.parseLong(arguments[0]) : 60_000_000;
        Path folder = Files.createTempDirectory("graunt-benchmark-");
        try {
            generate(folder, records);
            measure(folder, "Post-stratification");
            measure(folder, "Households, linear", "--household", "household");
            measure(
                    folder,
                    "Households, logit",
                    "--household",
                    "household",
                    "--distance",
                    "logit",
                    "--bounds",
                    "0.7,1.4");
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    /** Every 23 people make ten households of one to four. A multiplier prime to the count shuffles them. */
    static void generate(Path folder, long records) {
        String register = Sql.quoted(folder.resolve("register.parquet"));
        Sql.run("""
                COPY (SELECT lpad(i::VARCHAR, 10, '0') AS person, household,
                        lpad((1 + floor(107 * pow(hash(household) %% 1000003 / 1000003, 1.5)))::INT::VARCHAR, 3, '0') AS province,
                        CASE WHEN hash(j, 1) // 7 %% 2 = 0 THEN 'female' ELSE 'male' END AS sex,
                        (hash(j, 2) // 7 %% 100)::INT AS age,
                        0.9 + hash(household, 3) // 7 %% 200000 / 1e6 AS weight
                    FROM (SELECT i, j, j // 23 * 10 + [0,1,2,3,3,4,4,5,5,6,6,6,7,7,7,8,8,8,8,9,9,9,9][j %% 23 + 1] AS household
                        FROM (SELECT i, i * 2654435761 %% %d AS j FROM range(%d) t(i)))) TO %s
                """.formatted(records, records, register), """
                COPY (SELECT 'population' AS item, province, sex, ages AS age,
                        sum(weight) * (0.97 + hash(province, sex, ages) // 7 %% 6000 / 1e5) AS value
                    FROM (SELECT *, %s AS ages FROM %s) GROUP BY province, sex, ages) TO %s
                """.formatted(
                        GROUP, register, Sql.quoted(folder.resolve("totals.csv"))));
    }

    private static void measure(Path folder, String name, String... options) throws IOException, InterruptedException {
        Path output = folder.resolve("calibrated.parquet");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-cp",
                System.getProperty("java.class.path"),
                RegisterBenchmark.class.getName(),
                CHILD,
                "calibrate",
                folder.resolve("register.parquet").toString(),
                "--totals=" + folder.resolve("totals.csv"),
                "--weight=weight",
                "--output=" + output));
        command.addAll(List.of(options));
        System.out.println("== " + name);
        long start = System.nanoTime();
        int status = new ProcessBuilder(command).inheritIO().start().waitFor();
        System.out.printf(Locale.ROOT, "Wall time %.1f s%n", (System.nanoTime() - start) / 1e9);
        if (status != 0) {
            throw new IllegalStateException("The command ended with " + status);
        }
        check(folder, output, options.length > 0);
        Files.delete(output);
    }

    private static void check(Path folder, Path output, boolean households) {
        String written = Sql.quoted(output);
        List<String> found = Sql.run(
                        "SET memory_limit = '3GB'",
                        "SET temp_directory = " + Sql.quoted(folder.resolve("spill")),
                        """
                        SELECT (SELECT count(*) FROM read_parquet(%s, file_row_number = true)
                                WHERE person::BIGINT <> file_row_number),
                            (SELECT count(*) FROM (SELECT 1 FROM %s WHERE %b GROUP BY household
                                HAVING min(calibrated_weight) <> max(calibrated_weight))),
                            count(*), max(abs(reached / value - 1))
                        FROM (SELECT province, sex, %s AS age, fsum(calibrated_weight) AS reached FROM %s GROUP BY 1, 2, 3)
                            JOIN read_csv(%s, types = {'province': 'VARCHAR'}) USING (province, sex, age)
                        """.formatted(
                                written, written, households, GROUP, written, Sql.quoted(folder.resolve("totals.csv"))))
                .get(0);
        System.out.printf(
                "Checked: %s records out of order, %s households with two weights, %s cells, widest gap %s%n",
                found.toArray());
    }

    private static void child(String[] arguments) throws IOException {
        int status = Commands.run(arguments, Commands.terminal(System.out), Commands.terminal(System.out), file -> 2);
        Path process = Path.of("/proc/self/status");
        String peak = Files.exists(process)
                ? Files.readAllLines(process).stream()
                        .filter(line -> line.startsWith("VmHWM"))
                        .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MiB")
                        .findFirst()
                        .orElseThrow()
                : "not known on this system";
        System.out.printf(
                Locale.ROOT,
                "CPU time %.1f s, peak resident memory %s%n",
                ProcessHandle.current()
                                .info()
                                .totalCpuDuration()
                                .orElse(Duration.ZERO)
                                .toMillis()
                        / 1e3,
                peak);
        System.exit(status);
    }
}
