package org.graunt.ui.controls;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Document;
import org.graunt.ui.model.Display;
import org.graunt.ui.model.Export;
import org.graunt.ui.model.Workspace;

/** What the window offers to its pages, wizards and menu commands. */
public interface Desk {
    /** The open study, unless the start screen is on show. */
    Optional<Workspace> workspace();

    Dialogs dialogs();

    FilePrompts prompts();

    Display display();

    /** Enters whatever is being typed. False if that is refused. */
    boolean finishEditing();

    /** Does work off the JavaFX thread, taking no input meanwhile, and returns its result or throws what it threw. */
    <T> T await(String what, Supplier<T> work);

    /** The same for work that tells its progress and can be cancelled, in which case there is no result. */
    <T> Optional<T> follow(String what, Function<Cancellation, T> work);

    /** Shows a study in place of the open one, which must already have been saved or given up. */
    void show(Document document, Workspace.Origin origin);

    /** Opens a file as File, Open does, asking first about unsaved work. */
    void open(Path file);

    /** Asks for a file, and writes a table of the open study to it. */
    void export(Export export);
}
