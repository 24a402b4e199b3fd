package org.graunt.io.recovery;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Optional;
import org.graunt.study.InventedNation;
import org.graunt.study.Study;
import org.graunt.study.history.EditLog;

/**
 * Times the history and the autosave on an invented account of half a million figures:
 * {@code mvn -q -Pbench verify -Dbench=io.recovery.AutosaveBenchmark}.
 */
public final class AutosaveBenchmark {
    private static final int EDITS = 101;

    private AutosaveBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Study study = Study.of(InventedNation.of(107, 21));
        Provenance work = new Provenance("Nation", Optional.empty(), false, "");
        Slot slot = Slot.create(Files.createTempDirectory("graunt"));
        long start = System.nanoTime();
        slot.write(work, study);
        System.out.printf(
                "%,d figures; the first copy took %.0f ms, in the background%n",
                study.figures().size(), since(start));
        Autosave autosave = new Autosave(slot.folder().getParent(), Optional.of(slot), System.err::println);
        EditLog log = EditLog.of(study);
        double[] waited = new double[EDITS];
        double[] kept = new double[EDITS];
        for (int edit = 0; edit < EDITS; edit++) {
            Study edited = study.withFigures(study.figures().toBuilder()
                    .set(edit * 4000, "value", edit + 0.5)
                    .build());
            start = System.nanoTime();
            log = log.after("Typing", study, edited);
            autosave.keep(work, () -> edited);
            waited[edit] = since(start);
            autosave.flush();
            kept[edit] = since(start);
            study = edited;
        }
        Arrays.sort(waited);
        Arrays.sort(kept);
        System.out.printf(
                "each later edit, median: the window waits %.1f ms, and it is on disk after %.1f ms%n",
                waited[EDITS / 2], kept[EDITS / 2]);
        start = System.nanoTime();
        if (!slot.study().equals(study)) {
            throw new AssertionError("The recovered study differs");
        }
        System.out.printf("recovered and compared in %.0f ms%n", since(start));
        autosave.close();
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e6;
    }
}
