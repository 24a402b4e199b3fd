package packager;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Turns the built jar into an installer for this system and a portable zip for Windows. Run by installer/package. */
public final class Packager {
    private static final String USAGE = "Usage: installer/package [--only native|zip] [--windows-runtime FOLDER]";

    /**
     * The rest of the memory is for the system, and for the database that reads registers, which works outside the heap.
     * The collector is the quicker one on large accounts, and leaves most of the heap to their long arrays.
     */
    private static final String HEAP = "-XX:MaxRAMPercentage=70 -XX:+UseParallelGC -XX:NewRatio=8";

    /** The last three give old encodings, every locale's decimal mark, and screen readers. */
    private static final String MODULES = "java.se,jdk.unsupported,jdk.unsupported.desktop,jdk.management,jdk.xml.dom,"
            + "jdk.zipfs,jdk.charsets,jdk.localedata,jdk.accessibility";

    /** By this Windows knows a later version for the same program. It must never change. */
    private static final String UPGRADE_CODE = "6f1d3c52-8a47-4be0-9c35-2e7b90d41a86";

    private final Path root;
    private final Path target;
    private final Path work;
    private final Path packages;
    private final String version;
    private final List<Path> libraries;
    private final Platform host = Platform.ofThisComputer();

    private Packager(Path root) throws IOException {
        this.root = root;
        target = root.resolve("target");
        work = target.resolve("packaging");
        packages = target.resolve("packages");
        try (JarFile jar = new JarFile(target.resolve("graunt.jar").toFile())) {
            version = jar.getManifest().getMainAttributes().getValue("Implementation-Version");
        }
        libraries = Stream.of(Files.readString(target.resolve("libraries.txt"))
                        .strip()
                        .split(File.pathSeparator))
                .map(Path::of)
                .toList();
    }

    public static void main(String[] arguments) throws InterruptedException {
        String only = "";
        Optional<Path> windowsRuntime = Optional.empty();
        try {
            for (int a = 1; a < arguments.length; a += 2) {
                String value = a + 1 < arguments.length ? arguments[a + 1] : "";
                if (arguments[a].equals("--only") && value.matches("native|zip")) {
                    only = value;
                } else if (arguments[a].equals("--windows-runtime")) {
                    if (!Files.exists(Path.of(value, "bin", "javaw.exe"))) {
                        throw new IOException("\"" + value + "\" is no Java for Windows: it has no bin/javaw.exe.");
                    }
                    windowsRuntime = Optional.of(Path.of(value));
                } else {
                    System.err.println(USAGE);
                    System.exit(2);
                }
            }
            Packager packager = new Packager(Path.of(arguments[0]).toRealPath());
            delete(packager.work);
            Files.createDirectories(packager.packages);
            if (!only.equals("zip")) {
                packager.installer();
            }
            if (!only.equals("native")) {
                packager.portableZip(windowsRuntime);
            }
            delete(packager.work);
            System.out.println("The packages are in " + packager.packages);
        } catch (IOException e) {
            System.err.println("Packaging failed: " + e.getMessage());
            System.exit(1);
        }
    }

    private void installer() throws IOException, InterruptedException {
        List<List<?>> command = List.of(
                List.of(jdkTool("jpackage"), "--name", "Graunt", "--vendor", "Graunt"),
                List.of("--description", "Population accounts, life tables and projections"),
                List.of("--input", application(host, work.resolve("input")), "--main-jar", "graunt.jar"),
                List.of("--runtime-image", runtime(work.resolve("runtime")), "--java-options", HEAP),
                List.of("--dest", packages));
        run(Stream.concat(command.stream(), systemOptions().stream())
                .flatMap(List::stream)
                .toList());
    }

    private List<List<?>> systemOptions() {
        return switch (host.system()) {
            case LINUX ->
                List.of(
                        List.of("--type", "deb", "--app-version", version),
                        List.of("--icon", root.resolve("icons/graunt-256.png")),
                        List.of("--resource-dir", root.resolve("installer/linux")),
                        List.of("--linux-shortcut", "--linux-app-category", "science"),
                        // JavaFX loads these by name, so jpackage cannot find them out.
                        List.of("--linux-package-deps", "libgtk-3-0, libxtst6, fonts-dejavu-core"));
            case WINDOWS ->
                List.of(
                        List.of("--type", "msi", "--app-version", version),
                        List.of("--icon", root.resolve("icons/graunt.ico")),
                        List.of("--win-menu", "--win-menu-group", "Graunt"),
                        List.of("--win-per-user-install", "--win-upgrade-uuid", UPGRADE_CODE));
            case MACOS ->
                List.of(
                        // jpackage refuses a version that starts with 0 there.
                        List.of("--type", "dmg", "--app-version", version.startsWith("0.") ? "1.0.0" : version),
                        List.of("--icon", root.resolve("icons/graunt.icns")),
                        List.of("--mac-package-identifier", "org.graunt"));
        };
    }

    private void portableZip(Optional<Path> windowsRuntime) throws IOException, InterruptedException {
        Path folder = work.resolve("Graunt");
        application(Platform.WINDOWS, folder.resolve("app"));
        script("start.cmd", folder.resolve("Start Graunt.cmd"));
        Files.copy(root.resolve("icons/graunt.ico"), folder.resolve("graunt.ico"));
        if (windowsRuntime.isPresent()) {
            copy(windowsRuntime.get().toRealPath(), folder.resolve("runtime"));
        } else if (host.equals(Platform.WINDOWS)) {
            runtime(folder.resolve("runtime"));
        } else {
            System.out.println("The zip has no Java of its own. To include one, give --windows-runtime.");
        }
        try (OutputStream file = Files.newOutputStream(packages.resolve("graunt-" + version + "-windows.zip"));
                ZipOutputStream zip = new ZipOutputStream(file)) {
            for (Path part : tree(folder)) {
                if (Files.isRegularFile(part)) {
                    zip.putNextEntry(
                            new ZipEntry(work.relativize(part).toString().replace(File.separatorChar, '/')));
                    Files.copy(part, zip);
                }
            }
        }
    }

    /** Fills a folder with all that a package holds but Java. */
    private Path application(Platform platform, Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("THIRD-PARTY-LICENCES.txt"), Licences.of(libraries));
        boolean foreign = !platform.equals(host);
        PlatformJar.write(
                target.resolve("graunt.jar"),
                platform,
                libraries.stream()
                        .filter(jar -> foreign && jar.getFileName().toString().startsWith("javafx-"))
                        .toList(),
                tree(target.resolve("javafx-windows")).stream()
                        .filter(jar -> foreign && Files.isRegularFile(jar))
                        .toList(),
                folder.resolve("graunt.jar"));
        copy(root.resolve("sample-workbooks"), folder.resolve("samples"));
        if (platform.system() == Platform.Family.WINDOWS) {
            Path bin = Files.createDirectory(folder.resolve("bin"));
            script("graunt.cmd", bin.resolve("graunt.cmd"));
            script("find-java.cmd", bin.resolve("find-java.cmd"));
        } else if (platform.system() == Platform.Family.LINUX) {
            Files.writeString(Files.createDirectory(folder.resolve("bin")).resolve("graunt"), filled("linux/graunt"));
        }
        return folder;
    }

    private void script(String name, Path file) throws IOException {
        Files.writeString(file, filled("windows/" + name).replaceAll("\\R", "\r\n"));
    }

    private String filled(String script) throws IOException {
        return Files.readString(root.resolve("installer").resolve(script)).replace("@HEAP@", HEAP);
    }

    /** Cuts a runtime from this JDK, with the archive of classes that lets it start sooner. */
    private static Path runtime(Path folder) throws IOException, InterruptedException {
        run(List.of(
                jdkTool("jlink"), "--add-modules", MODULES, "--no-header-files", "--no-man-pages", "--output", folder));
        run(List.of(folder.resolve("bin/java"), "-Xshare:dump", "-Xlog:disable"));
        return folder;
    }

    private static Path jdkTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name);
    }

    private static void run(List<?> command) throws IOException, InterruptedException {
        ProcessBuilder process =
                new ProcessBuilder(command.stream().map(Object::toString).toList());
        // Most of a package is compressed already, so a higher level only takes longer.
        process.environment().putIfAbsent("DPKG_DEB_COMPRESSOR_LEVEL", "1");
        if (process.inheritIO().start().waitFor() != 0) {
            throw new IOException(command.get(0) + " failed: see above.");
        }
    }

    private static List<Path> tree(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted().toList();
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        for (Path part : tree(from)) {
            Files.copy(part, to.resolve(from.relativize(part)));
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            for (Path part :
                    tree(folder).stream().sorted(Comparator.reverseOrder()).toList()) {
                // Windows will not delete the read-only files of a runtime.
                if (!Files.isSymbolicLink(part)) {
                    part.toFile().setWritable(true);
                }
                Files.delete(part);
            }
        }
    }
}
