package org.graunt.io.disk;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.UUID;
import org.graunt.table.DataException;

/** The new content of a file, complete on disk beside it, which takes the file's place in one step or not at all. */
public final class AtomicFile implements AutoCloseable {
    private static final int MOST_LINKS = 40;

    /** Fills a file that exists and is empty. */
    public interface Content {
        void writeTo(Path file) throws IOException;
    }

    private final Path target;
    private final Path draft;

    private AtomicFile(Path target, Path draft) {
        this.target = target;
        this.draft = draft;
    }

    public static void write(Path file, Content content) throws IOException {
        try (AtomicFile prepared = prepare(file, content)) {
            prepared.commit();
        }
    }

    /** As {@link #write}, with a failure worded for the user. */
    public static void put(Path file, Content content) {
        try {
            write(file, content);
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
    }

    /** Writes the content beside the file, or beside what the file links to. */
    static AtomicFile prepare(Path file, Content content) throws IOException {
        Path target = followLinks(file);
        boolean exists = Files.exists(target);
        if (exists && !Files.isRegularFile(target)) {
            throw new FileSystemException(file.toString(), null, "a folder or a device has that name");
        }
        // Renaming would succeed over a read-only file, which its owner meant to protect.
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        AtomicFile prepared = new AtomicFile(target, Files.createFile(draftBeside(target)));
        // So that a command that is interrupted leaves nothing behind.
        prepared.draft.toFile().deleteOnExit();
        boolean complete = false;
        try {
            if (exists) {
                copyPermissions(target, prepared.draft);
            }
            content.writeTo(prepared.draft);
            try (FileChannel channel = FileChannel.open(prepared.draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            complete = true;
            return prepared;
        } catch (RuntimeException e) {
            // POI wraps the failure of a disk in exceptions of several kinds.
            if (!(e instanceof DataException) && e.getCause() instanceof IOException failure) {
                throw failure;
            }
            throw e;
        } finally {
            if (!complete) {
                prepared.close();
            }
        }
    }

    void commit() throws IOException {
        rename(draft, target);
    }

    /** Discards the content unless it was committed. */
    @Override
    public void close() throws IOException {
        Files.deleteIfExists(draft);
    }

    static void rename(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        try (FileChannel folder = FileChannel.open(to.resolveSibling("."), StandardOpenOption.READ)) {
            folder.force(true);
        } catch (IOException unsupported) {
            // Windows and some network drives cannot force a folder to disk. The move itself is done.
        }
    }

    static Path draftBeside(Path target) {
        return target.resolveSibling(".graunt-" + UUID.randomUUID() + ".tmp");
    }

    /** Where a path leads, even if nothing is there yet. */
    public static Path followLinks(Path path) throws IOException {
        Path target = path.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(path.toString(), null, "its links lead in a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        try {
            view.setPermissions(old.permissions());
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException notAllowed) {
            // Only an administrator may give a file away, and some drives have no permissions to set.
        }
    }
}
