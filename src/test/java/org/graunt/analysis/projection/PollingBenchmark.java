package org.graunt.analysis.projection;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.graunt.analysis.Results;
import org.graunt.io.ReadOptions;
import org.graunt.io.ReportBenchmark;
import org.graunt.io.ReportFiles;
import org.graunt.io.SavedWorkbooks;
import org.graunt.io.StudyFiles;
import org.graunt.io.published.Import;
import org.graunt.io.published.PublishedFile;
import org.graunt.io.published.Recipe;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Analysis;
import org.graunt.study.Document;
import org.graunt.study.Study;

/**
 * Finds the longest stretch in which analyses, reports and files do not ask whether they have been cancelled. It is
 * counted in the processor time of the working thread, and so holds up on a busy machine. An argument picks the tasks
 * that start with it.
 */
public final class PollingBenchmark {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final double WORTH_NAMING = 0.3;

    private final String wanted;

    private PollingBenchmark(String wanted) {
        this.wanted = wanted;
    }

    public static void main(String[] arguments) throws IOException {
        PollingBenchmark run = new PollingBenchmark(arguments.length == 0 ? "" : arguments[0]);
        Document nation = Document.of(Systems.random(1, 107, 101, 1, true));
        run.time(
                "nation: life tables", stop -> Analysis.of(nation.results(stop)).lifeTable());
        run.time("nation: projection", stop -> Analysis.of(nation.results(stop)).project(3));
        run.time("nation: long run", stop -> Analysis.of(nation.results(stop)).stable());
        Document regions = Document.of(Systems.random(1, 16, 101, 1, true));
        run.time("regions: rates", stop -> Analysis.of(regions.results(stop)).rates());
        run.time("regions: every view", stop -> {
            Results results = regions.results(stop);
            Systems.VIEWS.forEach(view -> Systems.exhibit(view, results));
        });

        Path folder = Files.createTempDirectory("graunt");
        Study account = ReportBenchmark.invented();
        for (String name : List.of("report.html", "report.pdf", "report.xlsx")) {
            run.time(
                    "files: " + name,
                    stop -> ReportFiles.write(account, folder.resolve(name), ReportFiles.Origins.ROWS, stop));
            Files.deleteIfExists(folder.resolve(name));
        }
        Study large = Systems.random(1, 50, 101, 1, true);
        Path book = folder.resolve("study.xlsx");
        run.time(
                "files: saving " + large.figures().size() + " figures",
                stop -> SavedWorkbooks.save(large, book, Optional.empty(), stop));
        run.time("files: saving over them", stop -> SavedWorkbooks.save(large, book, Optional.of(book), stop));
        run.time("files: opening them", stop -> StudyFiles.open(book, ReadOptions.DEFAULTS.followedBy(stop)));
        run.time(
                "files: importing them",
                stop -> Import.asFigures(PublishedFile.read(book, Recipe.EMPTY, stop), Recipe.EMPTY, stop));
        Files.deleteIfExists(book);
        Files.delete(folder);
    }

    private void time(String task, Consumer<Cancellation> work) {
        if (task.startsWith(wanted)) {
            Silences silences = new Silences();
            work.accept(silences);
            silences.check();
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.1f s in all, and at most %.2f s between checks%n",
                    task,
                    (silences.last - silences.start) / 1e9,
                    silences.longest);
            silences.named.forEach(System.out::println);
        }
    }

    private static final class Silences implements Cancellation {
        final long start = THREADS.getCurrentThreadCpuTime();
        final List<String> named = new ArrayList<>();
        private final Thread worker = Thread.currentThread();
        long last = start;
        double longest;

        @Override
        public boolean isRequested() {
            if (Thread.currentThread().equals(worker)) {
                long now = THREADS.getCurrentThreadCpuTime();
                double seconds = (now - last) / 1e9;
                last = now;
                longest = Math.max(longest, seconds);
                if (seconds > WORTH_NAMING) {
                    named.add(String.format(Locale.ROOT, "    %.2f s until %s", seconds, place()));
                }
            }
            return false;
        }

        private static String place() {
            return StackWalker.getInstance()
                    .walk(frames -> frames.filter(frame ->
                                    frame.getClassName().matches("org\\.graunt(?!.*(Cancellation|Silences)).*"))
                            .limit(4)
                            .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                            .collect(Collectors.joining(" < ")));
        }
    }
}
