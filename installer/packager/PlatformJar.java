package packager;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Copies the jar with the native libraries of one platform only. */
final class PlatformJar {
    private static final String DUCKDB = "libduckdb_java.so_";

    private PlatformJar() {}

    /** The contents of the jars in {@code dropped} make way for those in {@code added}. */
    static void write(Path jar, Platform platform, List<Path> dropped, List<Path> added, Path file) throws IOException {
        Set<String> foreign = new HashSet<>();
        for (Path library : dropped) {
            try (ZipFile zip = new ZipFile(library.toFile())) {
                zip.stream().map(ZipEntry::getName).filter(PlatformJar::isCode).forEach(foreign::add);
            }
        }
        Set<String> written = new HashSet<>();
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            copy(
                    jar,
                    name -> !foreign.contains(name)
                            && (!name.startsWith(DUCKDB) || name.equals(DUCKDB + platform))
                            && written.add(name),
                    out);
            for (Path library : added) {
                copy(library, name -> isCode(name) && written.add(name), out);
            }
        }
        if (!written.contains(DUCKDB + platform)) {
            System.out.println("DuckDB has no library for " + platform + ", so this package cannot read registers.");
        }
    }

    private static boolean isCode(String name) {
        return !name.startsWith("META-INF/") && !name.endsWith("/") && !name.equals("module-info.class");
    }

    private static void copy(Path jar, Predicate<String> wanted, ZipOutputStream out) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (wanted.test(entry.getName())) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    try (InputStream in = zip.getInputStream(entry)) {
                        in.transferTo(out);
                    }
                }
            }
        }
    }
}
