package org.graunt.ui.importing;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.graunt.io.published.Choice;
import org.graunt.io.published.Recipe;
import org.graunt.io.published.Recipe.Topic;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Selector;

/** Every guess of an import, in four steps. A step's title counts the guesses in it that want a look. */
final class ChoiceTabs extends TabPane {
    private static final Set<Topic> OF_PLACEMENT = Set.of(
            Topic.ENCODING,
            Topic.DECIMAL,
            Topic.HEADER_ROWS,
            Topic.LAST_ROW,
            Topic.LABEL_COLUMNS,
            Topic.SKIPPED_COLUMNS,
            Topic.DITTO);
    private static final Set<Topic> LISTED_APART =
            Set.of(Topic.SHEET, Topic.USE, Topic.LABEL, Topic.SIGN, Topic.MADE_FOR);
    private static final List<String> TITLES = List.of("1  Table", "2  Meaning", "3  Labels", "4  Signs");

    private final ImportDraft draft;
    private final ChoiceList placement;
    private final ChoiceList sheets;
    private final ChoiceList meaning;
    private final ChoiceList uses;
    private final ChoiceList labels;
    private final ChoiceList signs;
    private final Selector<String> field = new Selector<>("The field whose labels are listed", this::showLabels);
    private final Button accept = Parts.button(
            "Accept suggestions", "Match each label to the one suggested beside it", this::acceptSuggestions, "small");
    private List<Choice> choices = List.of();
    private String shownField = "";

    ChoiceTabs(ImportDraft draft) {
        this.draft = draft;
        placement = new ChoiceList("A PC-Axis file says where its table is.", 130, draft::answer);
        sheets = new ChoiceList("The file has one sheet.", 150, draft::answer);
        meaning = new ChoiceList("", 100, draft::answer);
        uses = new ChoiceList("", 110, draft::answer);
        labels = new ChoiceList("The table has no labels.", 280, draft::answer);
        signs = new ChoiceList("Every cell holds a number.", 130, draft::answer);
        field.setId("import-field");
        accept.setId("import-accept");
        VBox matching = new VBox(
                Parts.bar(
                        "tool-row",
                        field,
                        Parts.paragraph("Each label as printed, and what it becomes. Type to rename it.", "remark"),
                        Parts.gap(),
                        accept),
                labels);
        VBox.setVgrow(labels, Priority.ALWAYS);
        List<Node> steps = List.of(
                new HBox(titled("Where the table is", placement), titled("Sheets to read", sheets)),
                new HBox(
                        titled("What the figures are", meaning),
                        titled("The column that each kind of label fills", uses)),
                matching,
                titled(
                        "What stands in place of a number, and what it means. An unknown figure is estimated from the rest.",
                        signs));
        for (int step = 0; step < steps.size(); step++) {
            Tab tab = new Tab(TITLES.get(step), steps.get(step));
            tab.setId("import-step-" + (step + 1));
            getTabs().add(tab);
        }
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        getStyleClass().add("dense");
        getSelectionModel().select(1);
    }

    private static VBox titled(String title, ChoiceList list) {
        VBox box = new VBox(Parts.bar("tool-row", Parts.paragraph(title, "remark")), list);
        VBox.setVgrow(list, Priority.ALWAYS);
        HBox.setHgrow(box, Priority.ALWAYS);
        box.setPrefWidth(0);
        return box;
    }

    void show(List<Choice> made) {
        choices = made;
        placement.show(about(OF_PLACEMENT::contains));
        sheets.show(about(Topic.SHEET::equals));
        meaning.show(about(topic -> step(topic) == 1 && !LISTED_APART.contains(topic)).stream()
                .sorted(Comparator.comparing(choice -> choice.key().topic()))
                .toList());
        uses.show(about(Topic.USE::equals));
        signs.show(about(Topic.SIGN::equals));
        List<Choice> allLabels = about(Topic.LABEL::equals);
        List<String> fields = allLabels.stream()
                .map(choice -> choice.key().field())
                .distinct()
                .toList();
        if (!fields.contains(shownField)) {
            shownField = allLabels.stream()
                    .filter(Choice::doubtful)
                    .map(choice -> choice.key().field())
                    .findFirst()
                    .orElse(fields.isEmpty() ? "" : fields.get(0));
        }
        field.offer(
                fields,
                shownField,
                name -> name + doubts(allLabels, choice -> choice.key().field().equals(name)));
        showLabels(shownField);
        for (int step = 0; step < TITLES.size(); step++) {
            int own = step;
            getTabs()
                    .get(step)
                    .setText(TITLES.get(step)
                            + doubts(made, choice -> step(choice.key().topic()) == own));
        }
    }

    private static int step(Topic topic) {
        if (OF_PLACEMENT.contains(topic) || topic == Topic.SHEET) {
            return 0;
        }
        return topic == Topic.LABEL ? 2 : topic == Topic.SIGN ? 3 : 1;
    }

    private static String doubts(List<Choice> among, Predicate<Choice> own) {
        long count = among.stream().filter(Choice::doubtful).filter(own).count();
        return count == 0 ? "" : " (" + count + " to check)";
    }

    private List<Choice> about(Predicate<Topic> topics) {
        return choices.stream()
                .filter(choice -> topics.test(choice.key().topic()))
                .toList();
    }

    private void showLabels(String name) {
        shownField = name;
        labels.show(about(Topic.LABEL::equals).stream()
                .filter(choice -> choice.key().field().equals(name))
                .toList());
        accept.setDisable(labels.getItems().stream()
                .allMatch(choice -> choice.suggestion().isEmpty()));
    }

    private void acceptSuggestions() {
        Recipe recipe = draft.recipe();
        for (Choice choice : labels.getItems()) {
            if (choice.suggestion().isPresent()) {
                recipe = recipe.with(choice.key(), choice.suggestion().orElseThrow());
            }
        }
        draft.follow(recipe);
    }
}
