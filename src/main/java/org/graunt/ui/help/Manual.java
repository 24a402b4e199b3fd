package org.graunt.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.study.grid.FigureSearch;
import org.graunt.table.DataException;

/** The pages of the manual. */
record Manual(List<ManualPage> pages) {

    /** The order of reading. Any other page comes after these. */
    private static final List<String> ORDER = Stream.of(
                    "tutorial",
                    "window",
                    "figures",
                    "importing",
                    "preparing",
                    "balancing",
                    "transition-accounts",
                    "movement-accounts",
                    "closed-accounts",
                    "analyses",
                    "small-numbers",
                    "life-tables",
                    "projections",
                    "long-run",
                    "pathways",
                    "registers",
                    "reports",
                    "files",
                    "installing",
                    "commands",
                    "api",
                    "solver",
                    "performance",
                    "architecture")
            .map(stem -> stem + ".md")
            .toList();

    /** The manual that is packed with the program. */
    static Manual packed() {
        URL front = file(Topic.FRONT.page())
                .orElseThrow(() -> new DataException(
                        "The manual", "it is missing from this copy of Graunt.", "Install it again."));
        try {
            List<ManualPage> pages = new ArrayList<>();
            for (String name : namesBeside(front)) {
                if (name.endsWith(".md")) {
                    try (InputStream in = file(name).orElseThrow().openStream()) {
                        pages.add(ManualPage.parse(name, new String(in.readAllBytes(), StandardCharsets.UTF_8)));
                    }
                }
            }
            pages.sort(Comparator.comparingInt((ManualPage page) ->
                            ORDER.contains(page.name()) ? ORDER.indexOf(page.name()) : ORDER.size())
                    .thenComparing(ManualPage::name));
            return new Manual(List.copyOf(pages));
        } catch (IOException | URISyntaxException e) {
            throw new DataException(
                    "The manual", "it cannot be read (" + e.getMessage() + ").", "Install Graunt again.");
        }
    }

    /** The files in the same folder as one, in a jar or on a disk. */
    static List<String> namesBeside(URL file) throws IOException, URISyntaxException {
        if (file.openConnection() instanceof JarURLConnection jar) {
            String folder = jar.getEntryName().substring(0, jar.getEntryName().lastIndexOf('/') + 1);
            jar.setUseCaches(false);
            try (JarFile entries = jar.getJarFile()) {
                return entries.stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.startsWith(folder))
                        .map(name -> name.substring(folder.length()))
                        .filter(name -> !name.isEmpty() && !name.contains("/"))
                        .toList();
            }
        }
        try (Stream<Path> files = Files.list(Path.of(file.toURI()).resolveSibling(""))) {
            return files.map(path -> String.valueOf(path.getFileName())).toList();
        }
    }

    /** A page or a picture. Nothing is ever fetched from outside the program. */
    static Optional<URL> file(String name) {
        return Optional.ofNullable(Manual.class.getResource("docs/" + name));
    }

    Optional<ManualPage> page(String name) {
        return pages.stream().filter(page -> page.name().equals(name)).findFirst();
    }

    boolean has(Topic topic) {
        return page(topic.page()).filter(page -> page.has(topic.anchor())).isPresent();
    }

    /** The sections that hold every word, first those whose headings do. */
    List<ManualPage.Section> search(String words) {
        Predicate<String> holdsAll = text -> Pattern.compile("\\s+")
                .splitAsStream(FigureSearch.plain(words))
                .allMatch(FigureSearch.plain(text)::contains);
        return pages.stream()
                .flatMap(page -> page.sections().stream())
                .filter(section -> holdsAll.test(
                        section.blocks().stream().map(ManualPage::words).collect(Collectors.joining(" "))))
                .sorted(Comparator.comparing(section -> !holdsAll.test(section.heading())))
                .toList();
    }
}
