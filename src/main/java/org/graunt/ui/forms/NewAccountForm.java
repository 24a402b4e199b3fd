package org.graunt.ui.forms;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.graunt.study.Study;
import org.graunt.study.plan.AccountPlan;
import org.graunt.study.plan.AccountPlan.Option;
import org.graunt.study.plan.FlowAges;
import org.graunt.study.plan.Framework;
import org.graunt.study.plan.Move;
import org.graunt.study.plan.PlannedClassification;
import org.graunt.study.plan.Template;
import org.graunt.ui.controls.Dialogs;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Selector;

/** Asks for the kind, dates, classifications and possible moves of a new account, starting from a template. */
public final class NewAccountForm extends GridPane {
    private static final List<List<String>> EXAMPLES = List.of(
            List.of("region", "North, Centre, South"),
            List.of("sex", "female, male"),
            List.of("age", "0-4, ..., 80-84, 85+"),
            List.of("marital", "single, married, formerly married"));
    private static final double MATRIX_HEIGHT = 196;

    private final Label description = Parts.label("", "text-muted");
    private final TextField title = field("title", "Regions of our country", 30);
    private final TextField dates = field("dates", "2020, 2021, 2022", 14);
    private final Selector<Framework> framework = new Selector<>("The kind of account", unused -> update());
    private final Selector<FlowAges> ages = new Selector<>("When the ages of the flows are taken", unused -> {});
    private final Map<Option, CheckBox> options = new EnumMap<>(Option.class);
    private final List<Row> rows = new ArrayList<>();
    private final Selector<Integer> moved =
            new Selector<>("The classification whose moves are shown", unused -> update());
    private final Label hint = Parts.label("", "text-muted");
    private final ScrollPane matrix = new ScrollPane();

    private record Row(TextField name, TextField labels, CheckBox movable, MovesMatrix moves) {
        boolean isAge() {
            return new PlannedClassification(name.getText(), "", false).isAge();
        }

        boolean isMoved() {
            return movable.isSelected() && !isAge() && moves.isOffered();
        }

        PlannedClassification dimension() {
            List<Move> possible = moves.moves();
            boolean none = moves.isOffered()
                    && possible.stream().allMatch(move -> move.from().equals(move.to()));
            return new PlannedClassification(name.getText(), labels.getText(), movable.isSelected() && !none, possible);
        }
    }

    private NewAccountForm() {
        super(10, 5);
        Selector<Template> templates = new Selector<>("What to start from", this::start);
        templates.setId("template");
        templates.offer(List.of(Template.values()), Template.BLANK, Template::title);
        framework.setId("kind");
        ages.offer(List.of(FlowAges.values()), FlowAges.END, FlowAges::title);
        options.put(Option.OPEN, new CheckBox("Immigration and emigration"));
        options.put(Option.BY_MOTHER, new CheckBox("Births by mother's age"));
        options.put(Option.TWO_SEX, new CheckBox("Two-sex identities"));
        option(Option.TWO_SEX).setTooltip(Parts.tooltip(TwoSexForm.MEANING));
        addWide(0, "Template", bar(templates, description));
        addWide(1, "Title", bar(title, Parts.label("Population dates"), dates));
        addWide(2, "Kind", bar(framework, ages));
        addWide(3, "With", new HBox(18, options.values().toArray(CheckBox[]::new)));
        addRow(
                4,
                Parts.label("Classification", "text-bold"),
                Parts.label("Its labels, with commas between. Leave out the rows that you do not need", "text-bold"));
        IntStream.range(0, EXAMPLES.size()).forEach(this::addClassification);
        add(bar(Parts.label("Possible moves", "text-bold"), moved, hint), 0, 5 + rows.size(), 3, 1);
        matrix.setPrefViewportHeight(MATRIX_HEIGHT);
        matrix.setPrefViewportWidth(0);
        add(matrix, 0, 6 + rows.size(), 3, 1);
        setPrefWidth(980);

        start(Template.BLANK);
    }

    public static Optional<Study> ask(Dialogs dialogs) {
        NewAccountForm form = new NewAccountForm();
        Platform.runLater(form.title::requestFocus);
        return dialogs.about("transition-accounts.md#templates")
                .fill(
                        "New account",
                        form,
                        Dialogs.accept("Create"),
                        () -> form.plan().create());
    }

    private void addWide(int row, String name, HBox controls) {

        add(Parts.label(name), 0, row);
        add(controls, 1, row, 2, 1);
    }

    private void addClassification(int index) {
        Row row = new Row(
                field("name-" + index, EXAMPLES.get(index).get(0), 8),
                field("labels-" + index, EXAMPLES.get(index).get(1), 44),
                new CheckBox("People move between these"),
                new MovesMatrix());
        rows.add(row);
        setHgrow(row.labels(), Priority.ALWAYS);
        row.name().setMinWidth(USE_PREF_SIZE);
        row.movable().setMinWidth(USE_PREF_SIZE);
        List.of(
                        row.name().textProperty(),
                        row.labels().textProperty(),
                        row.movable().selectedProperty())
                .forEach(property -> property.subscribe((was, is) -> update()));
        addRow(5 + index, row.name(), row.labels(), row.movable());
    }

    private void start(Template template) {
        AccountPlan plan = template.plan();
        description.setText(template.description());
        title.setText(plan.title());
        dates.setText(plan.dates());
        framework.offer(List.of(Framework.values()), plan.framework(), Framework::title);
        options.forEach((option, box) -> box.setSelected(plan.options().contains(option)));
        for (int i = 0; i < rows.size(); i++) {
            PlannedClassification dimension =
                    i < plan.dimensions().size() ? plan.dimensions().get(i) : new PlannedClassification("", "", i == 0);
            rows.get(i).name().setText(dimension.name());
            rows.get(i).labels().setText(dimension.labels());
            rows.get(i).movable().setSelected(dimension.movable());
            rows.get(i).moves().declare(dimension.moves());
        }
        update();
    }

    /** Offers only what applies to the kind and the classifications as they stand. */
    private void update() {
        boolean aged = rows.stream().anyMatch(Row::isAge);
        Framework kind = framework.getValue();
        ages.setVisible(aged && kind.isMovement());
        option(Option.BY_MOTHER).setDisable(!aged);
        for (Row row : rows) {
            row.movable().setVisible(!row.isAge());
            row.moves()
                    .show(
                            row.isAge()
                                    ? List.of()
                                    : PlannedClassification.split(row.labels().getText()),
                            aged);
        }
        int areas = kind.lacksMatrix()
                ? IntStream.range(0, rows.size())
                        .filter(i -> rows.get(i).movable().isSelected()
                                && !rows.get(i).isAge())
                        .findFirst()
                        .orElse(-1)
                : -1;
        List<Integer> offered = IntStream.range(0, rows.size())
                .filter(i -> i != areas && rows.get(i).isMoved())
                .boxed()
                .toList();
        int shown = offered.isEmpty()
                ? 0
                : offered.contains(moved.getValue() == null ? -1 : moved.getValue())
                        ? moved.getValue()
                        : offered.get(offered.size() - 1);
        List<String> names = rows.stream().map(row -> row.name().getText()).toList();
        moved.offer(offered, shown, names::get);
        matrix.setContent(offered.isEmpty() ? null : rows.get(shown).moves());
        hint.setText(
                offered.isEmpty()
                        ? "are listed here for a classification of up to 12 labels. Every figure starts as unknown."
                        : aged
                                ? "Type each move's first age, or a range such as 5-18. The diagonal can limit the ages of a state."
                                : "Clear the moves that nobody can make.");
    }

    private CheckBox option(Option option) {
        return Objects.requireNonNull(options.get(option));
    }

    private AccountPlan plan() {
        return new AccountPlan(
                title.getText(),
                framework.getValue(),
                dates.getText(),
                rows.stream()
                        .filter(row -> !row.name().getText().isBlank()
                                || !row.labels().getText().isBlank())
                        .map(Row::dimension)
                        .toList(),
                ages.getValue(),
                options.keySet().stream()
                        .filter(option -> option(option).isSelected())
                        .collect(Collectors.toSet()));
    }

    private static HBox bar(Node... controls) {
        HBox bar = new HBox(10, controls);
        bar.setAlignment(Pos.CENTER_LEFT);
        return bar;
    }

    private static TextField field(String id, String example, int columns) {
        return LineField.small(id, "e.g. " + example, columns);
    }
}
