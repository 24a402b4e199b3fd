package org.graunt.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.graunt.io.published.Import;
import org.graunt.io.published.PublishedFile;
import org.graunt.io.published.Recipe;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Study;
import org.graunt.table.Problem;
import org.graunt.ui.controls.BackgroundJob;

/** An import while it is being corrected. Each answer reads the file again in the background. */
final class ImportDraft {
    private record Reading(PublishedFile file, Import result) {}

    private final Path path;
    private final Study study;
    private final ObjectProperty<Import> reading;
    private final ObjectProperty<List<Problem>> failure = new SimpleObjectProperty<>(List.of());
    private final BackgroundJob job = new BackgroundJob();
    private PublishedFile file;
    private Optional<String> encoding;
    private Recipe recipe;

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

    BooleanBinding busy() {
        return job.running();
    }

    void answer(Recipe.Question key, String answer) {
        follow(recipe.with(key, answer));
    }

    /** Reads the file by another recipe, and abandons any earlier reading. Its cells are kept unless the encoding changes. */
    void follow(Recipe wanted) {
        if (wanted.equals(recipe) && busy().get()) {
            return;
        }
        recipe = wanted;
        Optional<String> wantedEncoding = wanted.get(Recipe.Topic.ENCODING.key());
        Optional<PublishedFile> held = Optional.of(file).filter(unused -> wantedEncoding.equals(encoding));
        job.start(
                cancellation -> {
                    PublishedFile cells = held.orElseGet(() -> PublishedFile.read(path, wanted, cancellation));
                    return new Reading(cells, Import.into(study, cells, wanted, cancellation));
                },
                read -> {
                    file = read.file();
                    encoding = wantedEncoding;
                    failure.set(List.of());
                    reading.set(read.result());
                },
                fault -> failure.set(fault.problems()));
    }
}
