package org.graunt.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** The studies that were last opened or saved, kept one to a line in a file. Losing the list harms nothing. */
record RecentFiles(Path list) {
    private static final int MOST = 8;
    private static final Logger LOG = Logger.getLogger(RecentFiles.class.getName());

    static RecentFiles ofUser() {
        return new RecentFiles(Path.of(System.getProperty("user.home"), ".graunt", "recent-files.txt"));
    }

    /** Those that still exist, latest first. */
    List<Path> get() {
        try {
            return Files.readAllLines(list).stream()
                    .filter(line -> !line.isBlank())
                    .map(Path::of)
                    .filter(Files::exists)
                    .toList();
        } catch (IOException | InvalidPathException e) {
            LOG.log(Level.FINE, "No recent files", e);
            return List.of();
        }
    }

    void add(Path file) {
        List<String> lines = Stream.concat(Stream.of(file.toAbsolutePath().normalize()), get().stream())
                .distinct()
                .limit(MOST)
                .map(Path::toString)
                .toList();
        try {
            Files.createDirectories(list.resolveSibling(""));
            Files.write(list, lines);
        } catch (IOException e) {
            LOG.log(Level.FINE, "The recent files were not kept", e);
        }
    }
}
