package org.graunt.ui.prepare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.study.prepare.Preparing;
import org.graunt.table.TextTable;
import org.graunt.table.Wording;
import org.graunt.ui.controls.Desk;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.pages.FiguresPage;
import org.graunt.ui.pages.Page;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.pages.PlainPage;
import org.jspecify.annotations.Nullable;

/** The steps that lead from a study's input to the figures of its account, each with what it does. */
public final class PreparePage {
    private static final int INPUT = -1;

    /** A paste, or rolling forward, types over many figures. A longer run of such steps takes one line. */
    private static final int MOST_TYPED_LISTED = 8;

    private final Workspace workspace;
    private final Desk desk;
    /** A line may stand for several steps. Its item is the index of the first, or {@link #INPUT}. */
    private final ListView<Integer> list = new ListView<>();

    private final BooleanProperty editing = new SimpleBooleanProperty();
    private final StepEditor editor;
    private final FiguresPage input;
    private final BorderPane root = new BorderPane();
    private List<PreparationStep> steps = List.of();
    private boolean unfolded;

    private PreparePage(PageContext context) {
        workspace = context.workspace();
        desk = context.desk();
        editor = new StepEditor(workspace, context.within(editing).inView(), this::enter);
        input = FiguresPage.ofInput(context);
        list.setId("steps");
        list.setAccessibleText("The steps of preparation");
        list.getStyleClass().add("dense");
        list.setCellFactory(unused -> new StepCell());
        list.getSelectionModel().selectedItemProperty().subscribe((was, is) -> {
            if (is != null) {
                show(is);
            }
        });
        BorderPane side = new BorderPane(list);
        side.setPrefWidth(300);
        side.setTop(Parts.bar(
                "tool-row",
                menu(),
                Parts.gap(),
                onStep(Parts.button("\u2191", "Do this step earlier", () -> move(-1), "small")),
                onStep(Parts.button("\u2193", "Do this step later", () -> move(1), "small")),
                onStep(Parts.button("Remove", "Take this step out", this::remove, "small"))));
        Button permanent = Parts.button(
                "Make permanent",
                "Make the prepared figures the study's own, and forget the input and the steps",
                () -> change("Make permanent", Preparing::permanent, INPUT),
                "small");
        permanent.disableProperty().bind(workspace.documentProperty().map(document -> !document.hasSteps()));
        side.setBottom(new VBox(
                Parts.bar(
                        "tool-row",
                        Parts.paragraph(
                                "Steps are redone in this order whenever the input changes. The other pages show their result.",
                                "text-muted")),
                Parts.bar("annex-form", permanent)));
        root.setLeft(side);
        workspace
                .documentProperty()
                .map(document -> document.study().annex(Annex.PREPARATION))
                .subscribe((TextTable table) -> {
                    steps = PreparationStep.in(table);
                    listSteps();
                });
        workspace.documentProperty().subscribe(list::refresh);
    }

    public static Page of(PageContext context) {
        PreparePage page = new PreparePage(context);
        return new PlainPage(page.root, page.list::requestFocus, page::copy, page.input::finishEditing);
    }

    private void copy() {
        if (editing.get()) {
            editor.copy();
        } else {
            input.copy();
        }
    }

    private void listSteps() {
        int chosen = selected();
        List<Integer> lines = new ArrayList<>(List.of(INPUT));
        int step = 0;
        while (step < steps.size()) {
            lines.add(step);
            long typed = unfolded
                    ? 0
                    : steps.subList(step, steps.size()).stream()
                            .takeWhile(PreparationStep::isTyped)
                            .count();
            step += typed > MOST_TYPED_LISTED ? (int) typed : 1;
        }
        list.getSelectionModel().clearSelection();
        list.getItems().setAll(lines);
        select(chosen);
    }

    /** The index just after the last step of the line that starts with the given step. */
    private int end(int first) {
        int line = Collections.binarySearch(list.getItems(), first);
        return line >= 0 && line + 1 < list.getItems().size() ? list.getItems().get(line + 1) : steps.size();
    }

    private MenuButton menu() {
        MenuButton menu = new MenuButton("New step");
        menu.setId("new-step");
        menu.getStyleClass().addAll("small", "accent");
        for (Operation.Topic topic : EnumSet.complementOf(EnumSet.of(Operation.Topic.TYPING))) {
            Menu group = new Menu(topic.name().charAt(0)
                    + topic.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' '));
            Stream.of(Operation.values())
                    .filter(operation -> operation.topic() == topic)
                    .forEach(operation -> {
                        MenuItem item = Parts.item(operation.title(), () -> begin(operation));
                        item.setId(operation.key());

                        group.getItems().add(item);
                    });
            menu.getItems().add(group);
        }
        return menu;
    }

    private Button onStep(Button button) {
        button.disableProperty()
                .bind(list.getSelectionModel().selectedIndexProperty().lessThan(1));
        return button;
    }

    private int selected() {
        return Objects.requireNonNullElse(list.getSelectionModel().getSelectedItem(), INPUT);
    }

    private void select(int step) {
        int found = Collections.binarySearch(list.getItems(), step);
        int line = found >= 0 ? found : -found - 2;
        list.getSelectionModel().clearAndSelect(line);
        list.scrollTo(line);
    }

    private void show(int step) {
        boolean single = step != INPUT && end(step) == step + 1;
        if (single) {
            editor.edit(step, steps.get(step));
        }
        editing.set(single);
        root.setCenter(single ? editor : step == INPUT ? input.node() : folded(end(step) - step));
    }

    private Node folded(int count) {
        Button unfold = Parts.button(
                "List them one by one",
                "Give each of these edits a line of its own",
                () -> {
                    unfolded = true;
                    listSteps();
                    list.requestFocus();
                },
                "small");
        unfold.setId("steps-unfold");
        VBox pane = new VBox(
                6,
                Parts.label(Operation.TYPED.title(), "headline"),
                Parts.paragraph(
                        Wording.count(count, "prepared figure")
                                + " were typed, pasted, or frozen by Roll forward. They stay when the steps before them are redone. Remove takes them all out.",
                        "text-muted"),
                unfold);
        pane.getStyleClass().add("annex-form");
        return pane;
    }

    private void begin(Operation operation) {
        list.getSelectionModel().clearSelection();
        editor.edit(steps.size(), PreparationStep.of(operation, Map.of()));
        editing.set(true);
        root.setCenter(editor);
        editor.focus();
    }

    private void enter(int index, PreparationStep step, boolean recorded) {
        boolean fresh = index >= steps.size();
        change(
                step.operation().map(Operation::title).orElse("Step"),
                study -> !fresh
                        ? Preparing.with(study, index, step)
                        : recorded ? Preparing.add(study, step) : Preparing.permanent(Preparing.add(study, step)),
                index);
    }

    private void move(int by) {
        int from = selected();
        int line = list.getSelectionModel().getSelectedIndex() + by;
        if (line >= 1 && line < list.getItems().size()) {
            int other = list.getItems().get(line);
            int shift = by * (end(other) - other);
            List<PreparationStep> moved = new ArrayList<>(steps);
            Collections.rotate(moved.subList(Math.min(from, other), end(Math.max(from, other))), shift);
            change("Move step", study -> Preparing.withSteps(study, moved), from + shift);
        }
    }

    private void remove() {
        List<PreparationStep> rest = new ArrayList<>(steps);
        rest.subList(selected(), end(selected())).clear();
        change("Remove step", study -> Preparing.withSteps(study, rest), selected() - 1);
    }

    /** Makes one undoable edit, and then shows a step. */
    private void change(String name, UnaryOperator<Study> change, int shown) {
        if (workspace.edit(
                name, document -> desk.await("Preparing\u2026", () -> Document.of(change.apply(document.study()))))) {
            select(shown);
            workspace.inform(name + ": done. Edit, Undo takes it back.");
            list.requestFocus();
        }
    }

    /** The input or a step, marked if it fails or is in doubt. */
    private final class StepCell extends ListCell<Integer> {
        @Override
        protected void updateItem(@Nullable Integer index, boolean empty) {
            super.updateItem(index, empty);
            setPrefWidth(0);
            if (index == null || empty || index >= steps.size()) {
                setText(null);
                setTooltip(null);
                return;
            }
            String text = "Input: "
                    + Numbers.rounded(workspace.document().study().rawFigures().size(), 0) + " figures";
            if (index != INPUT) {
                List<PreparationStep> own = steps.subList(index, Math.min(end(index), steps.size()));
                String mark = workspace.document().prepared().problems().stream()
                        .filter(problem ->
                                own.stream().map(PreparationStep::place).anyMatch(problem.place()::equals))
                        .findFirst()
                        .map(problem -> problem.isError() ? "(fails) " : "(warning) ")
                        .orElse("");
                text = own.size() == 1
                        ? (index + 1) + ". " + mark + own.get(0).words()
                        : (index + 1) + "\u2013" + (index + own.size()) + ". " + mark + Operation.TYPED.title() + ": "
                                + Wording.count(own.size(), "figure");
            }
            setText(text);
            setTooltip(Parts.tooltip(text));
        }
    }
}
