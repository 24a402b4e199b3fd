package org.graunt.study.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.table.Item;

/** Times the steps of an invented study by area, sex and single age, and both kinds of edit after them. */
public final class PreparingBenchmark {
    private static final int AREAS = 100;

    private PreparingBenchmark() {}

    public static void main(String[] arguments) {
        Study raw = Study.of(Steps.invented(AREAS, 100, new Random(1)));
        Study study = Preparing.withSteps(
                raw,
                List.of(
                        Steps.step(Operation.SPREAD, "classification=age", "labels=Unknown"),
                        Steps.step(Operation.COHORTS)));
        System.out.printf("%,d figures in the input%n", raw.figures().size());
        Document document = Document.of(study);
        int population = document.preparedFigures().rowsOf(Item.POPULATION)[0];
        int deaths = document.preparedFigures().rowsOf(Item.DEATHS)[0];
        time("Preparing and reading the account", () -> Document.of(study));
        time(
                "An edit of the input, on the window's thread",
                () -> document.with(document.preparedFigures().toBuilder()
                        .set(population, "value", 1)
                        .build()));
        Document edited = document.with(document.preparedFigures().toBuilder()
                .set(population, "value", 1)
                .build());
        time("Redoing its steps, in the background", () -> edited.settled(Cancellation.NEVER));
        time(
                "An edit of a worked-out figure",
                () -> document.with(document.preparedFigures().toBuilder()
                        .set(deaths, "value", 1)
                        .build()));
    }

    private static void time(String name, Supplier<Document> work) {
        double[] times = new double[5];
        int figures = 0;
        for (int run = 0; run < times.length; run++) {
            long start = System.nanoTime();
            figures = work.get().preparedFigures().size();
            times[run] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(times);
        System.out.printf("%s: %,.0f ms (median of 5; %,d figures)%n", name, times[2], figures);
    }
}
