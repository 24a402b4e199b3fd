package org.graunt.io.disk;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parts of a file's name. */
public final class FileNames {
    private FileNames() {}

    /** The last part of a path, by which messages name a file that was found. */
    public static String nameOf(Path path) {
        Path name = path.toAbsolutePath().normalize().getFileName();
        return (name == null ? path : name).toString();
    }

    /** A file's name without its folders, on whichever system it was chosen. */
    public static String lastPart(String file) {
        return file.replaceFirst(".*[/\\\\]", "");
    }

    /** A file's name without its extension. */
    public static String stem(Path path) {
        return nameOf(path).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** The first of "study (kept).xlsx", "study (kept 2).xlsx" and so on that no file has. */
    public static Path keptName(Path file) {
        return unused(number -> file.resolveSibling(
                nameOf(file).replaceFirst("\\.[^.]*$", (number == 1 ? " (kept)" : " (kept " + number + ")") + "$0")));
    }

    /** The first of some numbered names, from 1, that no file has. */
    public static Path unused(IntFunction<Path> names) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(names)
                .filter(name -> !Files.exists(name, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
    }

    /** Whether a name ends in one of some extensions, in any letter case. */
    public static boolean hasExtension(String name, String... extensions) {
        return Stream.of(extensions).anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
    }
}
