package org.graunt.ui.help;

import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.StrongEmphasis;
import org.graunt.ui.controls.Parts;

/**
 * Sets parsed Markdown as JavaFX text, which spares the program a web browser.
 *
 * @param links what a link does, if it leads anywhere within the manual
 * @param width that of the column, which no picture exceeds
 */
record Typesetter(Function<String, Optional<Runnable>> links, ObservableValue<Number> width) {
    /** A column's share of a table follows its longest entry, between these numbers of characters. */
    private static final int SHORTEST_COLUMN = 12;

    private static final int LONGEST_COLUMN = 60;

    VBox blocks(List<Node> blocks) {
        VBox box = new VBox(blocks.stream().map(this::block).toArray(Region[]::new));
        box.getStyleClass().add("blocks");
        return box;
    }

    private Region block(Node block) {
        if (block instanceof Heading heading) {
            return Parts.paragraph(ManualPage.words(heading), "heading-" + Math.min(3, heading.getLevel()));
        }
        if (block instanceof Paragraph) {
            return flow(block, List.of());
        }
        if (block instanceof FencedCodeBlock || block instanceof IndentedCodeBlock) {
            String text = ManualPage.words(block).stripTrailing();
            Label code = Parts.paragraph(text, "code-block");
            code.setMaxWidth(Double.MAX_VALUE);
            code.setContextMenu(new ContextMenu(Parts.item(
                    "Copy", () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)))));
            return code;
        }
        if (block instanceof ListBlock list) {
            return list(list);
        }
        return block instanceof TableBlock ? table(block) : blocks(ManualPage.children(block));
    }

    private Region list(ListBlock list) {
        VBox items = new VBox(4);
        for (Node item : ManualPage.children(list)) {
            Label marker = Parts.label(
                    list instanceof OrderedList ordered
                            ? (Objects.requireNonNullElse(ordered.getMarkerStartNumber(), 1)
                                            + items.getChildren().size())
                                    + "."
                            : "\u2022",
                    "marker");
            VBox body = blocks(ManualPage.children(item));
            HBox.setHgrow(body, Priority.ALWAYS);
            items.getChildren().add(new HBox(marker, body));
        }
        return items;
    }

    private Region table(Node table) {
        List<List<Node>> rows = ManualPage.children(table).stream()
                .flatMap(part -> ManualPage.children(part).stream())
                .map(ManualPage::children)
                .toList();
        GridPane grid = new GridPane();
        double[] weights = new double[rows.get(0).size()];
        for (int r = 0; r < rows.size(); r++) {
            for (int c = 0; c < weights.length; c++) {
                TableCell cell = (TableCell) rows.get(r).get(c);
                TextFlow flow = flow(cell, r == 0 ? List.of("strong") : List.of());
                flow.getStyleClass().add(r == 0 ? "head-cell" : "body-cell");
                if (cell.getAlignment() == TableCell.Alignment.RIGHT) {
                    flow.getStyleClass().add("to-right");
                }
                grid.add(flow, c, r);
                weights[c] = Math.max(
                        weights[c],
                        Math.max(
                                SHORTEST_COLUMN,
                                Math.min(LONGEST_COLUMN, ManualPage.words(cell).length())));
            }
        }
        double total = DoubleStream.of(weights).sum();
        for (double weight : weights) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100 * weight / total);
            grid.getColumnConstraints().add(column);
        }
        return grid;
    }

    private TextFlow flow(Node parent, List<String> styles) {
        TextFlow flow = new TextFlow();
        ManualPage.children(parent).forEach(child -> inline(child, styles, flow));
        return flow;
    }

    private void inline(Node node, List<String> styles, TextFlow flow) {
        Optional<Runnable> action = node instanceof Link link ? links.apply(link.getDestination()) : Optional.empty();
        Optional<URL> picture = node instanceof Image image ? Manual.file(image.getDestination()) : Optional.empty();
        if (action.isPresent()) {
            Hyperlink link = new Hyperlink(ManualPage.words(node));
            link.setOnAction(event -> action.get().run());
            flow.getChildren().add(link);
        } else if (picture.isPresent()) {
            ImageView view = new ImageView(picture.get().toExternalForm());
            view.setPreserveRatio(true);
            view.setAccessibleText(ManualPage.words(node));
            view.fitWidthProperty()
                    .bind(width.map(
                            room -> Math.min(room.doubleValue(), view.getImage().getWidth())));
            flow.getChildren().add(view);
        } else if (node.getFirstChild() != null) {
            String style = node instanceof StrongEmphasis ? "strong" : node instanceof Emphasis ? "emphasis" : "plain";
            List<String> more = Stream.concat(styles.stream(), Stream.of(style)).toList();
            ManualPage.children(node).forEach(child -> inline(child, more, flow));
        } else {
            Text text = new Text(
                    node instanceof HtmlInline tag
                            ? tag.getLiteral().replaceAll("<br ?/?>", "\n")
                            : ManualPage.words(node));
            text.getStyleClass().addAll(styles);
            text.getStyleClass().add(node instanceof Code ? "code" : "words");
            flow.getChildren().add(text);
        }
    }
}
