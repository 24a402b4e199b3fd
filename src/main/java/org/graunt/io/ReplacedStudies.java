package org.graunt.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.graunt.io.disk.AtomicFile;
import org.graunt.io.disk.AtomicFolder;
import org.graunt.io.disk.FileFaults;
import org.graunt.io.disk.FileNames;
import org.graunt.io.workbook.XlsxFile;

/**
 * Keeps a copy of a study that a command's output replaces. No copy is needed of an earlier result of the same call.
 * To recognise one, a note records the call that wrote each output, and the output's stamp afterwards. Internal.
 *
 * @param notes the folder of those notes
 */
public record ReplacedStudies(Path notes) {
    public static ReplacedStudies ofUser() {
        return new ReplacedStudies(Path.of(System.getProperty("user.home"), ".graunt", "outputs"));
    }

    /**
     * Writes an output, after copying any study that it would replace.
     *
     * @param call the command's arguments
     * @return the copy, if one was made
     */
    public Optional<Path> replace(Path output, List<String> call, Runnable writing) {
        String before = OtherPrograms.stamp(output);
        Optional<Path> copy =
                holdsStudy(output) && !isResultOf(output, call) ? Optional.of(copy(output)) : Optional.empty();
        try {
            writing.run();
        } catch (RuntimeException e) {
            copy.filter(unused -> OtherPrograms.stamp(output).equals(before)).ifPresent(ReplacedStudies::discard);
            throw e;
        }
        if (holdsStudy(output)) {
            note(output, call);
        }
        return copy;
    }

    /** Whether there is more than a table: a folder study or a part of one, or a workbook that is not just as -o writes a table. */
    private static boolean holdsStudy(Path path) {
        if (Files.isDirectory(path)) {
            return !StudyFolder.parts(path).isEmpty();
        }
        String name = FileNames.nameOf(path);
        if (!Files.isRegularFile(path)) {
            return false;
        }
        return StudyFolder.isPart(name)
                ? StudyFolder.parts(path.toAbsolutePath().resolveSibling(".")).size() > 1
                : FileNames.hasExtension(name, ".xlsx") && XlsxFile.isMoreThanATable(path);
    }

    /** A folder's copy is a subfolder, since the folder may be the only place where the user can write. */
    private static Path copy(Path study) {
        try {
            if (!Files.isDirectory(study)) {
                Path copy = FileNames.keptName(study);
                AtomicFile.write(copy, AtomicFolder.copyOf(study));
                return copy;
            }
            Path copy = FileNames.unused(number -> study.resolve(number == 1 ? "kept" : "kept " + number));
            Map<String, AtomicFile.Content> files = new LinkedHashMap<>();
            for (Path part : StudyFolder.parts(AtomicFolder.lastComplete(study))) {
                files.put(FileNames.nameOf(part), AtomicFolder.copyOf(part));
            }
            AtomicFolder.write(copy, files);
            return copy;
        } catch (IOException e) {
            throw FileFaults.writing(study, e);
        }
    }

    private static void discard(Path copy) {
        try {
            AtomicFolder.delete(copy);
        } catch (IOException harmless) {
            // A spare copy stays, and the failure to write is the one to report.
        }
    }

    private boolean isResultOf(Path output, List<String> call) {
        try {
            return Files.readString(noteOn(output)).equals(describe(output, call));
        } catch (IOException noNote) {
            return false;
        }
    }

    private void note(Path output, List<String> call) {
        try {
            Files.createDirectories(notes);
            try (Stream<Path> old = Files.list(notes)) {
                for (Path note : old.toList()) {
                    if (Files.readString(note).lines().limit(1).anyMatch(path -> !new File(path).exists())) {
                        Files.deleteIfExists(note);
                    }
                }
            } finally {
                Files.writeString(noteOn(output), describe(output, call));
            }
        } catch (IOException harmless) {
            // Without its note, the next run keeps a copy that it need not have kept.
        }
    }

    private Path noteOn(Path output) throws IOException {
        return notes.resolve(digest(output.toRealPath().toString()));
    }

    private static String describe(Path output, List<String> call) throws IOException {
        return String.join(
                "\n",
                output.toRealPath().toString(),
                digest(Path.of("").toAbsolutePath() + "\0" + String.join("\0", call)),
                OtherPrograms.stamp(output));
    }

    private static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
    }
}
