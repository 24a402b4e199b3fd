package org.graunt.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/**
 * Times a new process until its start screen is painted, on a real display:
 * {@code mvn -q -Pbench verify -Dbench=ui.StartBenchmark}. It starts {@code installer/run}, or the command that
 * {@code -Dbench.args} gives, such as {@code graunt}. The first start is not counted, since it may build.
 */
public final class StartBenchmark {
    private static final int STARTS = 5;

    private StartBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                        arguments.length > 0 ? List.of(arguments) : List.of("installer/run"))
                .redirectErrorStream(true);
        Path home = Files.createTempDirectory("graunt");
        command.environment()
                .put("JAVA_TOOL_OPTIONS", "-D" + GrauntApplication.ANNOUNCE + "=true \"-Duser.home=" + home + '"');
        double[] seconds = new double[STARTS + 1];
        double[] processor = new double[STARTS + 1];
        for (int run = 0; run <= STARTS; run++) {
            long start = System.nanoTime();
            Process process = command.start();
            try (BufferedReader out = process.inputReader(UTF_8)) {
                StringBuilder said = new StringBuilder();
                for (String line = out.readLine(); !GrauntApplication.ANNOUNCE.equals(line); line = out.readLine()) {
                    if (line == null) {
                        throw new IOException("No window appeared:\n" + said);
                    }
                    said.append(line).append('\n');
                }
                seconds[run] = (System.nanoTime() - start) / 1e9;
                processor[run] = process.info()
                                .totalCpuDuration()
                                .map(Duration::toMillis)
                                .orElse(0L)
                        / 1e3;
            } finally {
                process.descendants().forEach(ProcessHandle::destroy);
                process.destroy();
                process.waitFor();
            }
        }
        Arrays.sort(seconds, 1, STARTS + 1);
        Arrays.sort(processor, 1, STARTS + 1);
        System.out.printf(
                "start screen: median %.2f s, fastest %.2f s, slowest %.2f s; median processor time %.2f s%n",
                seconds[1 + STARTS / 2], seconds[1], seconds[STARTS], processor[1 + STARTS / 2]);
    }
}
