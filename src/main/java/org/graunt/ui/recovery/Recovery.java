package org.graunt.ui.recovery;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import org.graunt.io.recovery.Autosave;
import org.graunt.io.recovery.Provenance;
import org.graunt.io.recovery.Slot;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.study.history.EditLog;
import org.graunt.table.DataException;
import org.graunt.ui.controls.Desk;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.model.Workspace.Origin;

/** Keeps the open study's unsaved edits on disk, and offers back those that a crash left there. */
public final class Recovery {
    private static final ButtonType RECOVER = new ButtonType("Recover", ButtonData.YES);
    private static final ButtonType DELETE = new ButtonType("Delete the edits", ButtonData.LEFT);
    private static final ButtonType LATER = new ButtonType("Not now", ButtonData.CANCEL_CLOSE);
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("d MMMM uuuu 'at' HH:mm", Locale.ENGLISH);

    private final Desk desk;
    private final Path root;

    /** The slot of the study that is about to be shown. */
    private Optional<Slot> recovered = Optional.empty();

    public Recovery(Desk desk, Path root) {
        this.desk = desk;
        this.root = root;
    }

    /** Keeps a study's edits for as long as they are unsaved and it is open. */
    public void guard(Workspace workspace) {
        Autosave autosave =
                new Autosave(root, recovered, warning -> Platform.runLater(() -> workspace.refuse(warning)));
        recovered.ifPresent(unused -> workspace.markUnsaved());
        recovered = Optional.empty();
        workspace.onClose(autosave::close);
        workspace.onChange(() -> {
            if (!workspace.modified().get()) {
                autosave.discard();
                return;
            }
            Origin origin = workspace.origin().get();
            Study study = workspace.document().study();
            EditLog log = workspace.log().get();
            autosave.keep(
                    new Provenance(origin.name(), origin.file(), origin.overwritable(), origin.stamp()),
                    () -> study.withAnnex(Annex.EDIT_HISTORY, log.table()));
        });
    }

    /**
     * Offers each abandoned study in turn until one is recovered, and says whether there were any.
     *
     * @param mayClose asked before a recovered study takes the place of the open one
     */
    public boolean offer(BooleanSupplier mayClose) {
        List<Slot> slots = Slot.abandoned(root);
        boolean shown = false;
        for (Slot slot : slots) {
            if (!shown && offer(slot, mayClose)) {
                shown = true;
            } else {
                slot.release();
            }
        }
        return !slots.isEmpty();
    }

    private boolean offer(Slot slot, BooleanSupplier mayClose) {
        try {
            Provenance work = slot.provenance();
            ButtonType answer = desk.dialogs()
                    .ask(
                            "Recover your unsaved edits to " + work.name() + "?",
                            "Graunt stopped before they were saved. The last was made on "
                                    + WHEN.format(slot.written().atZone(ZoneId.systemDefault())) + "."
                                    + work.file()
                                            .map(file -> " " + file + " stays as it is until you save.")
                                            .orElse(""),
                            RECOVER,
                            DELETE,
                            LATER);
            if (answer.equals(DELETE)) {
                confirmDelete(slot, work);
            } else if (answer.equals(RECOVER) && mayClose.getAsBoolean()) {
                show(slot, work);
                return true;
            }
        } catch (IOException e) {
            offerToDelete(slot, e);
        } catch (UncheckedIOException e) {
            offerToDelete(slot, Objects.requireNonNull(e.getCause()));
        } catch (DataException e) {
            desk.dialogs().report("The edits were not recovered, and are still kept", e.problems());
        }
        return false;
    }

    private void confirmDelete(Slot slot, Provenance work) {
        if (desk.dialogs()
                .confirm("Delete the unsaved edits to " + work.name() + "?", "They cannot be brought back.", DELETE)) {
            slot.discard();
        }
    }

    private void show(Slot slot, Provenance work) {
        Document document = desk.await("Recovering\u2026", () -> {
            try {
                return Document.of(slot.study());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        recovered = Optional.of(slot);
        desk.show(document, new Origin(work.name(), work.file(), work.overwritable(), List.of(), work.stamp()));
        desk.workspace().ifPresent(open -> open.inform("Recovered. Edit, History lists the edits. Save to keep them."));
    }

    private void offerToDelete(Slot slot, IOException failure) {
        String detail = "The copy in " + slot.folder() + " cannot be read (" + failure.getMessage()
                + "). No saved file is harmed.";
        if (desk.dialogs()
                .ask("Some unsaved edits cannot be recovered", detail, DELETE, LATER)
                .equals(DELETE)) {
            slot.discard();
        }
    }
}
