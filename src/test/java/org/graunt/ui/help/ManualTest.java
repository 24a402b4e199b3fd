package org.graunt.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.graunt.ui.model.Navigator.Destination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    private static final Path DOCS = Path.of("docs");

    private static final Manual MANUAL = Manual.packed();

    private static boolean leadsSomewhere(Topic topic) {
        if (MANUAL.page(topic.page()).isPresent()) {
            return MANUAL.has(topic);
        }
        return Files.exists(DOCS.resolve(topic.page()));
    }

    private static Stream<Node> within(Node node) {
        return Stream.concat(Stream.of(node), ManualPage.children(node).stream().flatMap(ManualTest::within));
    }

    @Test
    void everyPageOfTheDocsIsPacked() throws IOException {
        try (Stream<Path> files = Files.list(DOCS)) {
            assertThat(MANUAL.pages())
                    .extracting(ManualPage::name)
                    .containsExactlyInAnyOrderElementsOf(
                            files.map(file -> file.getFileName().toString())
                                    .filter(name -> name.endsWith(".md"))
                                    .toList());
        }
    }

    @Test
    void everyPageOfTheWindowAndEveryItemOfHelpHasItsPlace() {
        assertThat(Destination.ALL).allMatch(page -> leadsSomewhere(Topic.of(page.manual())));
        assertThat(List.of(Topic.FRONT, Topic.KEYS, Topic.TUTORIAL, Topic.RELIABILITIES))
                .allMatch(ManualTest::leadsSomewhere);
        assertThat(leadsSomewhere(Topic.of("window.md#no-such-heading"))).isFalse();
    }

    @Test
    void theWindowsPageListsEveryPage() throws IOException {
        String text = Files.readString(DOCS.resolve("window.md"));
        assertThat(Destination.ALL).allSatisfy(page -> assertThat(text).contains("[" + page.title() + "]("));
    }

    @Test
    void everyLinkAndPictureResolves() {
        List<String> broken = new ArrayList<>();
        List<Topic> targets = new ArrayList<>();
        MANUAL.pages().stream()
                .flatMap(page -> page.sections().stream())
                .forEach(section -> section.blocks().stream()
                        .flatMap(ManualTest::within)
                        .forEach(node -> {
                            if (node instanceof Link link
                                    && !link.getDestination().contains("://")) {
                                targets.add(section.topic().follow(link.getDestination()));
                                if (!leadsSomewhere(targets.get(targets.size() - 1))) {
                                    broken.add(section.topic() + ": " + link.getDestination());
                                }
                            } else if (node instanceof Image image
                                    && Manual.file(image.getDestination()).isEmpty()) {
                                broken.add(section.topic() + ": " + image.getDestination());
                            }
                        }));
        assertThat(targets).contains(Topic.of("window.md#the-matrix"));
        assertThat(broken).isEmpty();
    }

    @Test
    void headingsAreSpeltAsLinksSpellThem() {
        assertThat(ManualPage.parse("a.md", "# What if `z` is 1.5?\n## Limits\n## Limits\n")
                        .sections())
                .extracting(section -> section.topic().anchor())
                .containsExactly("what-if-z-is-15", "limits", "limits-1");
    }

    @Test
    void aSearchPutsHeadingsFirst() {
        assertThat(MANUAL.search("THEMES").get(0).topic()).isEqualTo(Topic.of("window.md#themes"));
    }

    @Test
    void pagesAreFoundInAJarWhosePathHasSpaces(@TempDir Path scratch) throws Exception {
        Path jar = scratch.resolve("a b.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (String name : List.of("docs/", "docs/a.md", "docs/b.md", "docs/pictures/c.png", "other.md")) {
                out.putNextEntry(new JarEntry(name));
            }
        }
        assertThat(Manual.namesBeside(
                        URI.create("jar:" + jar.toUri() + "!/docs/a.md").toURL()))
                .containsExactly("a.md", "b.md");
    }

    @Test
    void everyDialogAsksForHelpThatExists() throws IOException {
        List<String> links = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/graunt/ui"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Pattern.compile("\\.about\\(\"(.+?)\"")
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(link -> links.add(link.group(1)));
            }
        }
        assertThat(links)
                .hasSizeGreaterThan(10)
                .allMatch(link -> Manual.packed().has(Topic.of(link)));
    }
}
