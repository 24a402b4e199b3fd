package org.graunt.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.concurrent.Task;
import org.graunt.io.published.Import;
import org.graunt.io.published.PublishedFile;
import org.graunt.io.published.Recipe;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.DaemonThreads;
import org.graunt.numeric.Progress;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.Problem;

/** An import while it is being corrected. Each answer reads the file again in the background. */
final class ImportDraft {
    private record Reading(PublishedFile file, Import result) {}

    private final Path path;
    private final Study study;
    private final ObjectProperty<Import> reading;
    private final ObjectProperty<List<Problem>> failure = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private PublishedFile file;
    private Optional<String> encoding;
    private Recipe recipe;
    private Progress running = new Progress();

    ImportDraft(Path path, PublishedFile file, Recipe recipe, Study study, Cancellation cancellation) {
        this.path = path;
        this.file = file;
        this.recipe = recipe;
        this.study = study;
        encoding = recipe.get(Recipe.Topic.ENCODING.key());
        reading = new SimpleObjectProperty<>(Import.into(study, file, recipe, cancellation));
    }

    Path path() {
        return path;
    }

    PublishedFile file() {
        return file;
    }

    Study study() {
        return study;
    }

    Recipe recipe() {
        return recipe;
    }

    ObjectProperty<Import> reading() {
        return reading;
    }

    /** Why the latest answers gave no reading at all, or empty. */
    ObjectProperty<List<Problem>> failure() {
        return failure;
    }

    BooleanProperty busy() {
        return busy;
    }

    void answer(Recipe.Question key, String answer) {
        follow(recipe.with(key, answer));
    }

    void follow(Recipe changed) {
        // A reading for an earlier recipe ends early, and is then begun again for this one.
        if (!changed.equals(recipe)) {
            running.cancel();
        }
        recipe = changed;
        if (!busy.get()) {
            busy.set(true);
            read(changed);
        }
    }

    private void read(Recipe wanted) {
        Optional<String> wantedEncoding = wanted.get(Recipe.Topic.ENCODING.key());
        Optional<PublishedFile> held = Optional.of(file).filter(unused -> wantedEncoding.equals(encoding));
        Progress progress = new Progress();
        running = progress;
        Task<Reading> task = new Task<>() {
            @Override
            protected Reading call() {
                PublishedFile cells = held.orElseGet(() -> PublishedFile.read(path, wanted, progress));
                return new Reading(cells, Import.into(study, cells, wanted, progress));
            }
        };
        task.setOnSucceeded(event -> {
            file = task.getValue().file();
            encoding = wantedEncoding;
            if (isLatest(wanted)) {
                failure.set(List.of());
                reading.set(task.getValue().result());
            }
        });
        task.setOnFailed(event -> {
            if (task.getException() instanceof CancellationException) {
                read(recipe);
            } else if (isLatest(wanted)) {
                failure.set(
                        task.getException() instanceof DataException fault
                                ? fault.problems()
                                : List.of(Problem.error(
                                        file.name(),
                                        "it could not be read this way (" + task.getException() + ").",
                                        "Take back the last change.")));
            }
        });
        DaemonThreads.start("graunt-import", task);
    }

    /** Whether a reading answers the latest recipe. If not, that one is started. */
    private boolean isLatest(Recipe read) {
        boolean latest = read.equals(recipe);
        if (latest) {
            busy.set(false);
        } else {
            read(recipe);
        }
        return latest;
    }
}
