package org.graunt.ui.controls;

import java.nio.file.Path;
import java.util.Optional;

/** Asks the user for files. Each answer is empty if she cancels. */
public interface FilePrompts {
    Optional<Path> fileToOpen(String title, Optional<Path> near, String... extensions);

    Optional<Path> folder(String title, Optional<Path> near);

    /** Asks where to write, offering a name and these extensions, of which the first is the default. */
    Optional<Path> fileToWrite(String title, Optional<Path> near, String name, String... extensions);
}
