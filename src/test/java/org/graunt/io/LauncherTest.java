package org.graunt.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs a copy of {@code installer/run} in a stand-in project, with scripts in place of Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private record Run(int status, List<String> out, String err) {}

    @TempDir
    Path folder;

    private Path project;
    private Path bin;

    @BeforeEach
    void makeProject() throws IOException {
        project = Files.createDirectories(folder.toRealPath().resolve("my project"));
        bin = Files.createDirectories(folder.resolve("bin"));
        Files.createDirectories(project.resolve("installer"));
        Files.createDirectories(project.resolve("src/main"));
        Files.copy(Path.of("installer/run"), project.resolve("installer/run"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createSymbolicLink(bin.resolve("graunt"), Path.of("../my project/installer/run"));
        for (String tool : List.of("dirname", "readlink", "sed", "find", "rm", "mkdir", "mv")) {
            Path system = Path.of("/usr/bin", tool);
            Files.createSymbolicLink(bin.resolve(tool), Files.exists(system) ? system : Path.of("/bin", tool));
        }
        installJava("17.0.9");
        install("mvn", "echo building; mkdir -p target; : > target/graunt.jar");
    }

    private void install(String name, String script) throws IOException {
        Files.writeString(bin.resolve(name), "#!/bin/sh\n" + script + "\n");
        Files.setPosixFilePermissions(bin.resolve(name), PosixFilePermissions.fromString("rwx------"));
    }

    private void installJava(String version) throws IOException {
        install(
                "java",
                "[ \"$1\" = -version ] && echo 'openjdk version \"" + version + "\"' >&2 && exit\n"
                        + "case $1 in -XX:ArchiveClassesAtExit=*) echo archived > \"${1#*=}\"; exit;; esac\n"
                        + "pwd -P; printf '%s\\n' \"$@\"; exit 3");
    }

    private Run run() throws IOException, InterruptedException {
        ProcessBuilder launcher = new ProcessBuilder(bin.resolve("graunt").toString(), "check", "my *.csv", "")
                .directory(folder.toFile());
        launcher.environment().clear();
        launcher.environment().put("PATH", bin.toString());
        Process process = launcher.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out.lines().toList(), err);
    }

    @Test
    void buildsOnlyWhenNeededAndPassesEverythingThrough() throws Exception {
        Path jar = project.resolve("target/graunt.jar");
        Run first = run();
        assertThat(first.err()).contains("building");
        assertThat(first.out())
                .containsExactly(
                        folder.toRealPath().toString(),
                        "-XX:+UseParallelGC",
                        "-XX:NewRatio=8",
                        "-Xlog:cds*=off",
                        "-XX:SharedArchiveFile=" + project.resolve("target/graunt.jsa"),
                        "-jar",
                        jar.toString(),
                        "check",
                        "my *.csv",
                        "");
        assertThat(run()).isEqualTo(new Run(3, first.out(), ""));
        Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
        assertThat(run().err()).contains("building");
    }

    @Test
    void archivesTheClassesOfEachNewJar() throws Exception {
        Path archive = project.resolve("target/graunt.jsa");
        run();
        assertThat(archive).hasContent("archived");
        Files.writeString(archive, "kept");
        Files.setLastModifiedTime(
                archive, FileTime.fromMillis(Files.getLastModifiedTime(archive).toMillis() + 60_000));
        run();
        assertThat(archive).hasContent("kept");
        Files.setLastModifiedTime(archive, FileTime.fromMillis(0));
        run();
        assertThat(archive).hasContent("archived");
    }

    @Test
    void aFailedBuildLeavesNoJarToRunNextTime() throws Exception {
        install("mvn", "mkdir -p target; : > target/graunt.jar; exit 1");
        assertThat(run().err()).contains("could not be built");
        assertThat(project.resolve("target/graunt.jar")).doesNotExist();
    }

    @Test
    void saysWhatToInstall() throws Exception {
        Files.delete(bin.resolve("mvn"));
        assertThat(run().err()).contains("apt install maven");
        installJava("1.8.0_392");
        assertThat(run().err()).contains("Java 17 or later", "is older");
        Files.delete(bin.resolve("java"));
        Run last = run();
        assertThat(last.err()).contains("found no java", "Install a JDK");
        assertThat(last.status()).isEqualTo(1);
    }
}
