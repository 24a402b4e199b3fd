package org.graunt.ui.importing;

import java.io.File;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.TransferMode;
import org.graunt.ui.controls.Desk;

/** Brings files into the window. */
public final class Importing {
    private Importing() {}

    public static void start(Desk desk) {
        desk.prompts().fileToOpen("Import", Optional.empty(), "xlsx", "csv").ifPresent(desk::open);
    }

    public static void acceptDrops(Scene scene, Desk desk) {
        scene.setOnDragOver(event -> event.acceptTransferModes(TransferMode.COPY));
        scene.setOnDragDropped(event -> event.getDragboard().getFiles().stream()
                .map(File::toPath)
                .findFirst()
                .ifPresent(file -> Platform.runLater(() -> desk.open(file))));
    }
}
