package org.graunt.study;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.graunt.analysis.projection.Projections;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Progress;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;

/**
 * Times how long work on a national account goes on after it is cancelled, at moments spread over its course. The
 * argument is as for {@link NationalBenchmark}.
 */
public final class CancellingBenchmark {
    private static final int MOMENTS = 12;

    private CancellingBenchmark() {}

    public static void main(String[] arguments) {
        FigureTable figures = NationalBenchmark.figures(arguments);
        Document document = Document.of(Study.of(figures));
        Document withUnknown = document.with(
                figures.toBuilder().set(1, Columns.VALUE, Double.NaN).build());
        time("balancing with errors", stop -> document.results(stop).standardErrors());
        time("the same with an unknown", stop -> withUnknown.results(stop).standardErrors());
        time("suspects", stop -> document.results(stop).suspects());

        time("the long run", stop -> Projections.of(document.results(stop)).convergence());
    }

    static void time(String what, Consumer<Cancellation> work) {
        work.accept(Cancellation.NEVER);
        long start = System.nanoTime();
        work.accept(Cancellation.NEVER);
        long whole = System.nanoTime() - start;
        long longest = 0;
        String where = "";
        for (int moment = 0; moment < MOMENTS; moment++) {
            Progress progress = new Progress();
            long delay = whole * moment / MOMENTS;
            long cancelled = System.nanoTime() + delay;
            CompletableFuture.delayedExecutor(delay, TimeUnit.NANOSECONDS, Runnable::run)
                    .execute(progress::cancel);
            String stopped = "at its end";
            try {
                work.accept(progress);
            } catch (CancellationException e) {
                stopped = List.of(e.getStackTrace()).stream()
                        .map(StackTraceElement::toString)
                        .filter(frame -> frame.startsWith("org.graunt") && !frame.contains(".check("))
                        .findFirst()
                        .orElse("");
            }
            long waited = System.nanoTime() - cancelled;
            where = waited > longest ? stopped : where;
            longest = Math.max(longest, waited);
        }
        System.out.printf(
                Locale.ROOT,
                "%s: %.2f s in all; stopped within %.0f ms, %s%n",
                what,
                whole / 1e9,
                longest / 1e6,
                where);
    }
}
