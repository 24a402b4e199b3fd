package org.graunt.register;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.cli.CommandRun;

/** Runs the commands on small files in one folder. */
record Runs(Path folder) {
    Path file(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path output() {
        return folder.resolve("out.csv");
    }

    /** The weights are in the column w. */
    CommandRun calibrate(String register, String totals, Object... options) {
        return calibrate(file("register.csv", register), file("totals.csv", totals), "w", options);
    }

    CommandRun calibrate(Path register, Path totals, String weight, Object... options) {
        return CommandRun.of(Stream.concat(
                        Stream.of("calibrate", register, "--totals", totals, "--weight", weight, "-o", output()),
                        Stream.of(options))
                .toArray());
    }

    /** The last column of the output of a run that must have succeeded. */
    double[] weights(CommandRun run) {
        assertThat(run.status()).as(run.err()).isZero();
        return written()
                .lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
                .toArray();
    }

    String written() {
        return text(output());
    }

    /** The messages of a run that must have been refused, leaving no file behind. */
    String refusal(CommandRun run) {
        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("out") || name.startsWith("."));
        return run.err();
    }

    static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The values that a command printed, by the rest of their lines. */
    static Map<String, Double> values(CommandRun run) {
        assertThat(run.status()).as(run.err()).isZero();
        Map<String, Double> values = new LinkedHashMap<>();
        run.out().lines().skip(1).forEach(line -> {
            int comma = line.lastIndexOf(',');
            values.put(line.substring(0, comma), Double.parseDouble(line.substring(comma + 1)));
        });
        return values;
    }

    /** The cells of a file that has no comma within any. */
    static List<List<String>> cells(Path file) {
        return text(file)
                .lines()
                .map(line -> List.of(line.replace("\"", "").split(",", -1)))
                .toList();
    }
}
