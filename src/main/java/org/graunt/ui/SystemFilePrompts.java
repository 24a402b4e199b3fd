package org.graunt.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Window;
import org.graunt.ui.controls.FilePrompts;
import org.jspecify.annotations.Nullable;

/** Asks for files with the system's own dialogs. */
final class SystemFilePrompts implements FilePrompts {
    private final Window owner;
    private Optional<Path> latest = Optional.empty();

    SystemFilePrompts(Window owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> fileToOpen(String title, Optional<Path> near, String... extensions) {
        FileChooser chooser = chooser(title, near);
        chooser.getExtensionFilters()
                .addAll(
                        new ExtensionFilter(
                                String.join(", ", extensions),
                                Stream.of(extensions)
                                        .flatMap(e -> Stream.of("*." + e, "*." + e.toUpperCase(Locale.ROOT)))
                                        .toList()),
                        new ExtensionFilter("All files", "*"));
        return chosen(chooser.showOpenDialog(owner));
    }

    @Override
    public Optional<Path> folder(String title, Optional<Path> near) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        folderOf(near).ifPresent(chooser::setInitialDirectory);
        return chosen(chooser.showDialog(owner));
    }

    @Override
    public Optional<Path> fileToWrite(String title, Optional<Path> near, String name, String... extensions) {
        FileChooser chooser = chooser(title, near);
        chooser.setInitialFileName(name + "." + extensions[0]);
        for (String extension : extensions) {
            chooser.getExtensionFilters()
                    .add(new ExtensionFilter(
                            extension.equals("xlsx") ? "Excel workbook" : extension.toUpperCase(Locale.ROOT) + " file",
                            "*." + extension));
        }
        return chosen(chooser.showSaveDialog(owner))
                .map(file -> asChosenKind(file, extensions[0], chooser.getSelectedExtensionFilter()));
    }

    /** GTK leaves the name alone when another kind of file is chosen. No file is replaced that she was not asked about. */
    private static Path asChosenKind(Path file, String offered, @Nullable ExtensionFilter kind) {
        String name = String.valueOf(file.getFileName());
        if (kind == null || (name.contains(".") && !name.endsWith("." + offered))) {
            return file;
        }
        String stem = name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
        Path renamed = file.resolveSibling(stem + kind.getExtensions().get(0).substring(1));
        return Files.exists(renamed) ? file : renamed;
    }

    private FileChooser chooser(String title, Optional<Path> near) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        folderOf(near).ifPresent(chooser::setInitialDirectory);
        return chooser;
    }

    private Optional<Path> chosen(@Nullable File file) {
        Optional<Path> path = Optional.ofNullable(file).map(File::toPath);
        latest = path.or(() -> latest);
        return path;
    }

    /** Beside the file in hand, or the last one chosen, or else among her documents. Never where Graunt was started. */
    private Optional<File> folderOf(Optional<Path> near) {
        Path home = Path.of(System.getProperty("user.home"));
        return Stream.concat(
                        Stream.concat(near.stream(), latest.stream())
                                .flatMap(file ->
                                        Stream.ofNullable(file.toAbsolutePath().getParent())),
                        Stream.of(home.resolve("Documents"), home))
                .filter(Files::isDirectory)
                .findFirst()
                .map(Path::toFile);
    }
}
