package org.graunt.ui.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** One page of the manual, cut at its headings. */
record ManualPage(String name, List<Section> sections) {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    /** A heading's words, and the blocks from that heading to the next. */
    record Section(Topic topic, String heading, List<Node> blocks) {}

    static ManualPage parse(String name, String markdown) {
        List<Section> sections = new ArrayList<>();
        Map<String, Integer> seen = new HashMap<>();
        for (Node block : children(PARSER.parse(markdown))) {
            if (block instanceof Heading || sections.isEmpty()) {
                String heading = block instanceof Heading ? words(block) : name;
                String anchor = Topic.anchorOf(heading);
                int earlier = seen.merge(anchor, 1, Integer::sum) - 1;
                sections.add(new Section(
                        new Topic(name, earlier == 0 ? anchor : anchor + "-" + earlier), heading, new ArrayList<>()));
            }
            sections.get(sections.size() - 1).blocks().add(block);
        }
        return new ManualPage(name, List.copyOf(sections));
    }

    String title() {
        return sections.isEmpty() ? name : sections.get(0).heading();
    }

    boolean has(String anchor) {
        return anchor.isEmpty()
                || sections.stream()
                        .anyMatch(section -> section.topic().anchor().equals(anchor));
    }

    static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    /** The text within a node, without its markup. */
    static String words(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        }
        if (node instanceof Code code) {
            return code.getLiteral();
        }
        if (node instanceof FencedCodeBlock code) {
            return code.getLiteral();
        }
        if (node instanceof IndentedCodeBlock code) {
            return code.getLiteral();
        }
        return node.getFirstChild() == null
                ? " "
                : children(node).stream().map(ManualPage::words).collect(Collectors.joining());
    }
}
