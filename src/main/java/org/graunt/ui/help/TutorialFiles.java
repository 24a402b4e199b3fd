package org.graunt.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graunt.io.disk.FileNames;
import org.graunt.table.DataException;
import org.graunt.ui.controls.Desk;

/** The downloads that the tutorial starts from, which are packed with the manual. */
public final class TutorialFiles {
    private static final String FOLDER = "Graunt tutorial";
    private static final List<String> NAMES =
            List.of("1-population.csv", "2-births.csv", "3-deaths.csv", "4-abroad.csv", "5-moves.csv");

    private TutorialFiles() {}

    /** Asks where to put them, and says where they are. */
    public static void save(Desk desk) {
        desk.prompts()
                .folder("Save the tutorial's files in", Optional.empty())
                .ifPresent(parent -> desk.dialogs()
                        .attempt(
                                "The tutorial's files were not saved",
                                () -> desk.dialogs()
                                        .tell(
                                                "The tutorial's files are saved",
                                                "They are in " + copyInto(parent) + ".")));
    }

    /** Writes them to a new folder within this one, so that nothing is replaced, and returns it. */
    static Path copyInto(Path parent) {
        Path folder = FileNames.unused(number -> parent.resolve(number == 1 ? FOLDER : FOLDER + " " + number));
        try {
            Files.createDirectory(folder);
            for (String name : NAMES) {
                try (InputStream in = Manual.file("tutorial/" + name)
                        .orElseThrow(() ->
                                new DataException(name, "it is missing from this copy of Graunt.", "Install it again."))
                        .openStream()) {
                    Files.copy(in, folder.resolve(name));
                }
            }
            return folder;
        } catch (IOException e) {
            throw new DataException(parent.toString(), "the files cannot be written there.", "Choose another folder.");
        }
    }
}
