package org.graunt.io.disk;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Replaces several files of a folder together. A new folder is filled under another name and then renamed. An existing
 * one may hold other files or be in use, so it stays where it is: copies of its old files are kept in a subfolder
 * while the new ones move in, and for as long as that subfolder exists, it is what readers see.
 */
public final class AtomicFolder {
    public static final String PREVIOUS = ".graunt-previous";

    private AtomicFolder() {}

    /** The folder from which to read: this one, unless a save into it was interrupted. */
    public static Path lastComplete(Path folder) {
        Path previous = folder.resolve(PREVIOUS);
        return Files.isDirectory(previous, LinkOption.NOFOLLOW_LINKS) ? previous : folder;
    }

    public static void write(Path folder, Map<String, AtomicFile.Content> files) throws IOException {
        Path target = AtomicFile.followLinks(folder);
        if (Files.isDirectory(target)) {
            replace(target, files);
        } else if (Files.exists(target)) {
            throw new FileSystemException(folder.toString(), null, "a file has the name that the folder would have");
        } else {
            create(target, files);
        }
    }

    private static void create(Path folder, Map<String, AtomicFile.Content> files) throws IOException {
        Path draft = Files.createDirectory(AtomicFile.draftBeside(folder));
        try {
            for (Map.Entry<String, AtomicFile.Content> file : files.entrySet()) {
                AtomicFile.write(draft.resolve(file.getKey()), file.getValue());
            }
            AtomicFile.rename(draft, folder);
        } finally {
            delete(draft);
        }
    }

    private static void replace(Path folder, Map<String, AtomicFile.Content> files) throws IOException {
        Map<String, AtomicFile> prepared = new LinkedHashMap<>();
        try {
            for (Map.Entry<String, AtomicFile.Content> file : files.entrySet()) {
                prepared.put(file.getKey(), AtomicFile.prepare(folder.resolve(file.getKey()), file.getValue()));
            }
            commit(folder, prepared);
        } finally {
            for (AtomicFile file : prepared.values()) {
                file.close();
            }
        }
    }

    private static void commit(Path folder, Map<String, AtomicFile> prepared) throws IOException {
        Path previous = folder.resolve(PREVIOUS);
        boolean wasComplete = lastComplete(folder).equals(folder);
        if (wasComplete) {
            Map<String, AtomicFile.Content> copies = new LinkedHashMap<>();
            prepared.keySet().stream()
                    .filter(name -> Files.exists(folder.resolve(name)))
                    .forEach(name -> copies.put(name, copyOf(folder.resolve(name))));
            create(previous, copies);
        }
        List<String> replaced = new ArrayList<>();
        try {
            for (Map.Entry<String, AtomicFile> file : prepared.entrySet()) {
                file.getValue().commit();
                replaced.add(file.getKey());
            }
        } catch (IOException failure) {
            for (String name : replaced) {
                if (Files.exists(previous.resolve(name))) {
                    AtomicFile.write(folder.resolve(name), copyOf(previous.resolve(name)));
                } else {
                    Files.delete(folder.resolve(name));
                }
            }
            if (wasComplete) {
                discard(previous);
            }
            throw failure;
        }
        discard(previous);
    }

    public static AtomicFile.Content copyOf(Path original) {
        return file -> Files.copy(original, file, StandardCopyOption.REPLACE_EXISTING);
    }

    /** Renames the copies first, so that readers never see only some of them. */
    private static void discard(Path previous) throws IOException {
        Path discarded = AtomicFile.draftBeside(previous);
        AtomicFile.rename(previous, discarded);
        delete(discarded);
    }

    /** Deletes a folder of files, or one file. */
    public static void delete(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
        }
        Files.deleteIfExists(folder);
    }
}
