package org.graunt.io.recovery;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.graunt.study.Annex;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.jspecify.annotations.Nullable;

/**
 * A folder with the unsaved work of one window. The figures are written once, and the file {@code state} holds all
 * else with the cells changed since. The folder is locked while in use. The system frees the lock when a process dies,
 * which is how another tells that the work was abandoned. For one thread at a time.
 */
public final class Slot {
    private static final String LOCK = "lock";
    private static final String STATE = "state";
    private static final String FIGURES = "figures-";
    private static final Logger LOG = Logger.getLogger(Slot.class.getName());

    /** Closing a second channel to a lock would free it, so those of this process are never tried. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private record Base(String file, FigureTable figures) {}

    private final Path folder;
    private final FileChannel lock;
    private @Nullable Base base;

    private Slot(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** Makes a new one, which only its user may read. */
    static Slot create(Path root) throws IOException {
        Path folder = Files.createDirectories(root).resolve(UUID.randomUUID().toString());
        Files.createDirectory(folder);
        if (FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
        return claim(folder).orElseThrow(() -> new IOException("another program has locked it"));
    }

    /** Claims the work that no running window holds, latest first. Each must be released, discarded or carried on. */
    public static List<Slot> abandoned(Path root) {
        List<Slot> found = new ArrayList<>();
        for (Path folder : contents(root)) {
            try {
                if (Files.exists(folder.resolve(STATE))) {
                    claim(folder).ifPresent(found::add);
                }
            } catch (IOException e) {
                LOG.log(Level.WARNING, "Cannot look into " + folder, e);
            }
        }
        found.sort(Comparator.comparing(Slot::written).reversed());
        return found;
    }

    private static Optional<Slot> claim(Path folder) throws IOException {
        if (!HELD.add(folder)) {
            return Optional.empty();
        }
        Optional<Slot> claimed = Optional.empty();
        try {
            FileChannel lock =
                    FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (isFree(lock)) {
                claimed = Optional.of(new Slot(folder, lock));
            } else {
                lock.close();
            }
            return claimed;
        } finally {
            if (claimed.isEmpty()) {
                HELD.remove(folder);
            }
        }
    }

    private static boolean isFree(FileChannel lock) {
        try {
            return lock.tryLock() != null;
        } catch (IOException unsupported) {
            // Some network drives have no locks. Offering work twice is better than keeping none.
            return true;
        }
    }

    public Path folder() {
        return folder;
    }

    /** When the last edit was kept. */
    public Instant written() {
        return Instant.ofEpochMilli(folder.resolve(STATE).toFile().lastModified());
    }

    /** Replaces what it holds. If that fails or is cut short, it still holds what it did. */
    void write(Provenance provenance, Study study) throws IOException {
        FigureTable figures = study.rawFigures();
        Optional<Patch> small = base == null ? Optional.empty() : Patch.between(base.figures(), figures);
        Base used = base != null && small.isPresent() ? base : new Base(FIGURES + UUID.randomUUID(), figures);
        try {
            if (small.isEmpty()) {
                CheckedFile.write(folder.resolve(used.file()), out -> Coding.write(figures, out));
            }
            Patch patch = small.or(() -> Patch.between(figures, figures)).orElseThrow();
            CheckedFile.write(folder.resolve(STATE), out -> {
                write(provenance, out);
                Coding.write(used.file(), out);
                patch.writeTo(out);
                writeRest(study, out);
            });
        } catch (IOException e) {
            if (small.isEmpty()) {
                delete(folder.resolve(used.file()));
            }
            // Its files may be gone, so the next attempt starts afresh.
            base = null;
            throw e;
        }
        base = used;
        contents(folder).stream()
                .filter(file -> String.valueOf(file.getFileName()).startsWith(FIGURES) && !file.endsWith(used.file()))
                .forEach(Slot::delete);
    }

    private static void write(Provenance provenance, DataOutputStream out) throws IOException {
        Coding.write(provenance.name(), out);
        Coding.write(
                provenance.file().map(file -> file.toAbsolutePath().toString()).orElse(""), out);
        out.writeBoolean(provenance.overwritable());
        Coding.write(provenance.stamp(), out);
    }

    /** Settings and annexes go by name, so that a later version with more of them can read these. */
    private static void writeRest(Study study, DataOutputStream out) throws IOException {
        Coding.write(Stream.of(Setting.values()).map(Setting::name).toList(), out);
        for (Setting setting : Setting.values()) {
            Coding.write(study.settings().text(setting), out);
        }
        Coding.write(Stream.of(Annex.values()).map(Annex::name).toList(), out);
        for (Annex annex : Annex.values()) {
            Coding.write(study.annex(annex), out);
        }
    }

    public Provenance provenance() throws IOException {
        return readProvenance(CheckedFile.read(folder.resolve(STATE)));
    }

    private static Provenance readProvenance(DataInputStream in) throws IOException {
        return new Provenance(
                Coding.readText(in),
                Optional.of(Coding.readText(in)).filter(file -> !file.isEmpty()).map(Path::of),
                in.readBoolean(),
                Coding.readText(in));
    }

    /** The study as it was after the last edit that was kept. */
    public Study study() throws IOException {
        DataInputStream in = CheckedFile.read(folder.resolve(STATE));
        readProvenance(in);
        FigureTable figures = Coding.readFigures(CheckedFile.read(folder.resolve(Coding.readText(in))));
        Study study = Study.of(Patch.apply(figures, in));
        try {
            Settings settings = Settings.DEFAULTS;
            for (String name : Coding.readTexts(in)) {
                settings = settings.with(Setting.valueOf(name), Coding.readText(in));
            }
            for (String name : Coding.readTexts(in)) {
                study = study.withAnnex(Annex.valueOf(name), Coding.readTable(in));
            }
            return study.withSettings(settings);
        } catch (IllegalArgumentException unknown) {
            throw new IOException("a newer version of Graunt wrote it", unknown);
        }
    }

    /** Leaves the work where it is, to be offered again. */
    public void release() {
        try {
            lock.close();
        } catch (IOException e) {
            LOG.log(Level.WARNING, "Cannot unlock " + folder, e);
        }
        HELD.remove(folder);
    }

    public void discard() {
        delete(folder.resolve(STATE));
        release();
        contents(folder).forEach(Slot::delete);
        delete(folder);
    }

    private static List<Path> contents(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        } catch (IOException absent) {
            return List.of();
        }
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            LOG.log(Level.WARNING, "Cannot delete " + file, e);
        }
    }
}
