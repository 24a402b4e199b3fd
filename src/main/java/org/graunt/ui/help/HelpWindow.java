package org.graunt.ui.help;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.graunt.table.DataException;
import org.graunt.ui.controls.Dialogs;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Parts;

/** The manual in a window of its own, beside the one that asked for it: its contents, a search, and one page. */
public final class HelpWindow {
    private static final double WIDTH = 1000;
    private static final double HEIGHT = 720;
    private static final double CONTENTS_WIDTH = 260;
    private static final double MARGINS = 64;
    private static final double LINE = 48;

    private final Manual manual = Manual.packed();
    private final Stage stage = new Stage();
    private final ScrollPane reader = new ScrollPane();
    private final ListView<Entry> contents = new ListView<>();
    private final TextField search = LineField.small("help-search", "Search the manual", 12);
    private final Deque<Topic> visited = new ArrayDeque<>();
    private final Button back = Parts.button("Back", "The place before this one (Alt+Left)", this::back, "small");
    private boolean listing;

    private record Entry(Topic topic, String title) {}

    private HelpWindow(Window owner) {

        search.textProperty().subscribe(this::list);
        search.setOnAction(event -> {
            contents.getSelectionModel().selectFirst();
            contents.requestFocus();
        });
        HBox.setHgrow(search, Priority.ALWAYS);
        contents.setAccessibleText("The contents of the manual");
        contents.getStyleClass().addAll("dense", "edge-to-edge");
        contents.setCellFactory(unused -> {
            ListCell<Entry> cell = new ListCell<>();
            cell.textProperty().bind(cell.itemProperty().map(Entry::title));
            // With no width of its own, a long title ends in an ellipsis, and the list never scrolls sideways.
            cell.setPrefWidth(0);
            return cell;
        });
        contents.setPlaceholder(Parts.label("Nothing found", "placeholder-text"));
        contents.getSelectionModel().selectedItemProperty().subscribe((was, is) -> {
            if (is != null && !listing) {
                show(is.topic());
            }
        });
        VBox.setVgrow(contents, Priority.ALWAYS);
        VBox side = new VBox(Parts.bar("tool-row", search, back), contents);
        side.setPrefWidth(CONTENTS_WIDTH);
        side.getStyleClass().add("help-contents");
        reader.setId("manual");
        reader.setFitToWidth(true);
        reader.setFocusTraversable(true);
        reader.addEventFilter(KeyEvent.KEY_PRESSED, this::scroll);
        BorderPane root = new BorderPane(reader);
        root.setLeft(side);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        root.setPrefSize(Math.min(WIDTH, 0.9 * screen.getWidth()), Math.min(HEIGHT, 0.9 * screen.getHeight()));
        Scene scene = new Scene(root);
        Bindings.bindContent(scene.getStylesheets(), owner.getScene().getStylesheets());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        stage.initOwner(owner);
        stage.setScene(scene);
        stage.setOnHidden(event -> owner.getProperties().remove(HelpWindow.class));
        list();
    }

    /**
     * Shows a topic, in the help window of an owner if it has one already.
     *
     * @param headings those of the tabs on show, of which the last that the page has is taken for the topic's own
     */
    public static void open(Window owner, Topic topic, List<String> headings) {
        HelpWindow help;
        try {
            help = (HelpWindow)
                    owner.getProperties().computeIfAbsent(HelpWindow.class, unused -> new HelpWindow(owner));
        } catch (DataException e) {
            new Dialogs(owner).report("The manual cannot be shown", e.problems());
            return;
        }
        help.stage.show();
        help.stage.requestFocus();
        help.show(headings.stream()
                .map(heading -> new Topic(topic.page(), Topic.anchorOf(heading)))
                .filter(help.manual::has)
                .reduce(topic, (outer, inner) -> inner));
        help.reader.requestFocus();
    }

    private void show(Topic topic) {
        ManualPage page = manual.page(topic.page())
                .or(() -> manual.page(Topic.FRONT.page()))
                .orElseThrow();
        Typesetter setter = new Typesetter(
                link -> Optional.of(topic.follow(link))
                        .filter(target -> manual.page(target.page()).isPresent())
                        .map(target -> () -> show(target)),
                reader.widthProperty().subtract(MARGINS));
        VBox column = new VBox();
        column.getStyleClass().add("manual");
        Optional<Node> wanted = Optional.empty();
        for (ManualPage.Section section : page.sections()) {
            Node set = setter.blocks(section.blocks());
            column.getChildren().add(set);
            wanted = section.topic().equals(topic) ? Optional.of(set) : wanted;
        }
        reader.setContent(column);
        reader.setAccessibleText(page.title());
        stage.setTitle(page.title() + " \u2013 Graunt's manual");
        reader.getScene().getRoot().applyCss();
        reader.getScene().getRoot().layout();
        reader.setVvalue(0);
        wanted.ifPresent(section -> scrollBy(section.getLayoutY()));
        if (!topic.equals(visited.peek())) {
            visited.push(topic);
        }
        back.setDisable(visited.size() < 2);
        if (search.getText().isBlank()) {
            listing = true;
            contents.getSelectionModel().select(manual.pages().indexOf(page));
            listing = false;
        }
    }

    private void list() {
        listing = true;
        contents.getItems()
                .setAll(
                        search.getText().isBlank()
                                ? manual.pages().stream()
                                        .map(page -> new Entry(new Topic(page.name(), ""), page.title()))
                                        .toList()
                                : manual.search(search.getText()).stream()
                                        .map(this::entry)
                                        .toList());
        contents.getSelectionModel().clearSelection();
        listing = false;
    }

    private Entry entry(ManualPage.Section section) {
        String page = manual.page(section.topic().page()).orElseThrow().title();
        return new Entry(
                section.topic(), page.equals(section.heading()) ? page : section.heading() + " (" + page + ")");
    }

    private void back() {
        if (visited.size() > 1) {
            visited.pop();
            show(visited.pop());
        }
    }

    private void pressed(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE || (event.isShortcutDown() && event.getCode() == KeyCode.W)) {
            stage.close();
        } else if (event.isShortcutDown() && event.getCode() == KeyCode.F) {
            search.requestFocus();
        } else if (event.isAltDown() && event.getCode() == KeyCode.LEFT) {
            back();
        } else {
            return;
        }
        event.consume();
    }

    /** By lines and screens, where a scroll pane would go by shares of a long page. */
    private void scroll(KeyEvent event) {
        double screen = reader.getViewportBounds().getHeight() - LINE;
        double pixels = switch (event.getCode()) {
            case UP -> -LINE;
            case DOWN -> LINE;
            case PAGE_UP -> -screen;
            case PAGE_DOWN -> screen;
            default -> 0;
        };
        if (pixels != 0) {
            scrollBy(pixels);
            event.consume();
        }
    }

    private void scrollBy(double pixels) {
        double hidden = reader.getContent().getLayoutBounds().getHeight()
                - reader.getViewportBounds().getHeight();
        if (hidden > 0) {
            reader.setVvalue(Math.max(0, Math.min(1, reader.getVvalue() + pixels / hidden)));
        }
    }
}
