package org.graunt.io.recovery;

import java.nio.file.Path;
import java.util.Optional;

/**
 * What unsaved work belongs to.
 *
 * @param name what the window calls the study
 * @param overwritable whether Save may replace the file
 * @param stamp the {@link org.graunt.io.OtherPrograms#stamp} of the file when it was last opened or saved
 */
public record Provenance(String name, Optional<Path> file, boolean overwritable, String stamp) {}
