package packager;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Writes the third-party licences from the jar's real libraries: what each declares in its POM, and the licences and
 * notices in its own jar, which overwrite one another when the jars are merged.
 */
final class Licences {
    private static final Pattern GPL = Pattern.compile("(?i)GPL|General Public Licen");
    private static final Pattern LINKABLE = Pattern.compile("(?i)LGPL|Lesser|Library General|Classpath|\\+CE");
    private static final Pattern LEGAL_TEXT =
            Pattern.compile("(?i)(.*/)?[^/]*(licen[cs]e|notice|copying)[^/.]*(\\.(txt|md))?");

    private static final String PREFACE = """
            Third-party software in Graunt

            Graunt uses these libraries unchanged. Their sources are published under the names and versions below.
            graunt.jar is an ordinary zip file, in which you may replace a library's classes with another build's.
            Where several licences are listed, Graunt uses the library under one that is not the plain GPL.
            The licences of the Java runtime are in its folder "legal".

            """;

    private Licences() {}

    /** Fails if a library declares no licence, or none but the plain GPL. */
    static String of(List<Path> jars) throws IOException {
        Map<String, String> declared = new LinkedHashMap<>();
        Map<String, List<String>> texts = new LinkedHashMap<>();
        for (Path jar : jars) {
            Path folder = jar.getParent();
            List<Element> poms = lineage(folder);
            String name =
                    inherited(poms, "groupId") + ":" + folder.getParent().getFileName() + " " + folder.getFileName();
            declared.put(name, declaration(name, poms));
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    if (!entry.isDirectory()
                            && LEGAL_TEXT.matcher(entry.getName()).matches()) {
                        String text = new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
                        texts.computeIfAbsent(text.replace("\r", "").stripTrailing(), unused -> new ArrayList<>())
                                .add(name + ", " + entry.getName());
                    }
                }
            }
        }
        StringBuilder all = new StringBuilder(PREFACE);
        declared.values().stream().sorted().forEach(all::append);
        String rule = "=".repeat(100);
        texts.forEach(
                (text, places) -> all.append(String.join("\n", "", rule, String.join("\n", places), rule, text, "")));
        return all.toString();
    }

    private static String declaration(String name, List<Element> poms) throws IOException {
        List<Element> licences = poms.stream()
                .map(pom -> children(pom, "licenses").stream()
                        .flatMap(list -> children(list, "license").stream())
                        .toList())
                .filter(list -> !list.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (licences.stream()
                .map(licence -> text(licence, "name"))
                .noneMatch(title ->
                        !GPL.matcher(title).find() || LINKABLE.matcher(title).find())) {
            throw new IOException(name + " declares no licence, or none but the plain GPL. Use another library.");
        }
        StringBuilder lines = new StringBuilder(name + "\n");
        String home = inherited(poms, "url");
        if (!home.isEmpty() && !home.contains("${")) {
            lines.append("    ").append(home).append('\n');
        }
        licences.forEach(licence ->
                lines.append(("    " + text(licence, "name") + "  " + text(licence, "url")).stripTrailing() + "\n"));
        return lines.toString();
    }

    /** The POM in a folder of the local repository, and then its parents. */
    private static List<Element> lineage(Path folder) throws IOException {
        List<Element> poms = new ArrayList<>(List.of(pom(folder)));
        String group = text(poms.get(0), "groupId");
        List<Element> parent = children(poms.get(0), "parent");
        Path repository = folder.getParent().getParent();
        for (String unused : (group.isEmpty() ? text(parent.get(0), "groupId") : group).split("\\.")) {
            repository = repository.getParent();
        }
        while (!parent.isEmpty()) {
            Element next = pom(repository
                    .resolve(text(parent.get(0), "groupId").replace('.', '/'))
                    .resolve(text(parent.get(0), "artifactId"))
                    .resolve(text(parent.get(0), "version")));
            poms.add(next);
            parent = children(next, "parent");
        }
        return poms;
    }

    private static Element pom(Path folder) throws IOException {
        Path file = folder.resolve(folder.getParent().getFileName() + "-" + folder.getFileName() + ".pom");
        try {
            DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
            parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            Document document = parsers.newDocumentBuilder().parse(file.toFile());
            return document.getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(file + " cannot be read: " + e.getMessage(), e);
        }
    }

    private static String inherited(List<Element> poms, String name) {
        return poms.stream()
                .map(pom -> text(pom, name))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static String text(Element parent, String name) {
        return children(parent, name).stream()
                .map(Node::getTextContent)
                .findFirst()
                .orElse("")
                .strip();
    }

    private static List<Element> children(Element parent, String name) {
        NodeList nodes = parent.getChildNodes();
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(node -> node.getNodeName().equals(name))
                .map(Element.class::cast)
                .toList();
    }
}
