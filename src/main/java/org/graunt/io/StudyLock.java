package org.graunt.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.graunt.io.disk.AtomicFile;
import org.graunt.io.disk.FileFaults;
import org.graunt.io.disk.FileNames;
import org.graunt.numeric.Cancellation;
import org.graunt.table.DataException;
import org.jspecify.annotations.Nullable;

/**
 * The sole right to change a study, which need not exist yet. It is the operating system's lock on an empty file beside the
 * study, so it ends with its process however that ends, and a file that is left behind blocks nobody. Internal.
 */
public final class StudyLock implements AutoCloseable {
    private static final long PAUSE_NANOS = 50_000_000;

    /** Windows refuses to open a file for the moment in which it is being deleted. */
    private static final int MOST_REFUSALS = 40;

    /** On Unix, closing any channel to a file ends all of a process's locks on it. So threads take turns here first. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path study;
    private final List<FileChannel> channels = new ArrayList<>();
    private @Nullable Path held;
    private String stamp = "";

    private StudyLock(Path study) {
        this.study = study;
    }

    /**
     * Waits for the turn to change a study, or any other file.
     *
     * @param waiting is run once, if another has the turn
     */
    public static StudyLock take(Path study, Cancellation cancellation, Runnable waiting) {
        StudyLock lock = new StudyLock(study);
        int refusals = 0;
        for (boolean first = true; ; first = false) {
            try {
                if (lock.tryTake()) {
                    lock.stamp = OtherPrograms.stamp(study);
                    return lock;
                }
                refusals = 0;
            } catch (IOException e) {
                if (!(e instanceof AccessDeniedException) || ++refusals == MOST_REFUSALS) {
                    throw FileFaults.writing(study, e);
                }
            }
            if (first) {
                waiting.run();
            }
            cancellation.check("Waiting for another program to finish with " + FileNames.nameOf(study), Double.NaN);
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    /** Refuses to go on if a program that takes no turns, such as Excel, has written the study during this one. */
    public void requireUnchanged() {
        requireUnchangedSince(stamp);
    }

    /** The same since an earlier {@link OtherPrograms#stamp}. */
    public void requireUnchangedSince(String earlier) {
        if (!OtherPrograms.stamp(study).equals(earlier)) {
            throw new DataException(
                    FileNames.nameOf(study),
                    "another program has just changed it, so it is left as that program saved it.",
                    "Try again.");
        }
    }

    private boolean tryTake() throws IOException {
        Optional<Path> place = lockFile();
        if (place.isEmpty()) {
            return true;
        }
        Path file = place.get();
        if (!HELD.add(file)) {
            return false;
        }
        try {
            held = lock(file) ? file : null;
        } finally {
            if (held == null) {
                release(file);
            }
        }
        // The last holder may have made the study's folder, which moves the lock into that.
        if (!lockFile().equals(place)) {
            close();
        }
        return held != null;
    }

    /** Empty where nothing can be written, which the writing itself will report. */
    private Optional<Path> lockFile() throws IOException {
        Path target = AtomicFile.followLinks(study);
        boolean isFolder = Files.isDirectory(target);
        Path folder = isFolder ? target : target.resolveSibling(".");
        String name = FileNames.nameOf(target).toLowerCase(Locale.ROOT);
        if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
            return Optional.empty();
        }
        return Optional.of(folder.toRealPath()
                .resolve(
                        isFolder || StudyFolder.isPart(name)
                                ? ".graunt.lock"
                                : ".graunt-" + UUID.nameUUIDFromBytes(name.getBytes(UTF_8)) + ".lock"));
    }

    private boolean lock(Path file) throws IOException {
        FileChannel channel = open(file);
        try {
            if (channel.tryLock() == null) {
                return false;
            }
        } catch (IOException noLocksOnThisDrive) {
            // There, requireUnchanged is the only guard.
            return true;
        }
        // The last holder may have deleted the file after it was opened here. If the name still leads to the
        // file that is locked, Java refuses a second lock through it.
        try {
            open(file).tryLock();
            return false;
        } catch (OverlappingFileLockException sameFile) {
            return true;
        }
    }

    private FileChannel open(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, CREATE, WRITE, LinkOption.NOFOLLOW_LINKS);
        channels.add(channel);
        try {
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw-rw-"));
        } catch (IOException | UnsupportedOperationException notOurs) {
            // Colleagues who share the folder need this, and whoever made the file has done it already.
        }
        return channel;
    }

    /** Ends the turn. It may be called again. */
    @Override
    public void close() {
        Path file = held;
        held = null;
        if (file != null) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException harmless) {
                // The next to take a turn uses the same file.
            }
            release(file);
        }
    }

    private void release(Path file) {
        for (FileChannel channel : channels) {
            try {
                channel.close();
            } catch (IOException harmless) {
                // Nothing was written to it.
            }
        }
        channels.clear();
        HELD.remove(file);
    }
}
