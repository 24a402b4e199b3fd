package org.graunt.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.io.disk.FileNames;

/** Tells whether another program has changed a study's file or folder, or has it open. Internal. */
public final class OtherPrograms {
    private OtherPrograms() {}

    /** Text that differs whenever the file, or any part of the study in the folder, has been written again. */
    public static String stamp(Path study) {
        return parts(study).stream()
                .map(file -> FileNames.nameOf(file) + " " + file.toFile().length() + " "
                        + file.toFile().lastModified())
                .collect(Collectors.joining("\n"));
    }

    /** Whether the lock file of Excel or LibreOffice stands beside it. A crash of theirs leaves that behind too. */
    public static boolean haveOpen(Path study) {
        return parts(study).stream()
                .anyMatch(file -> Stream.of("~$%s", ".~lock.%s#")
                        .map(lock -> file.resolveSibling(lock.replace("%s", FileNames.nameOf(file))))
                        .anyMatch(Files::exists));
    }

    private static List<Path> parts(Path study) {
        if (!Files.isDirectory(study)) {
            return Files.exists(study) ? List.of(study) : List.of();
        }
        return StudyFolder.parts(study);
    }
}
