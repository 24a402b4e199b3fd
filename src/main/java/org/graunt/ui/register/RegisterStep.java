package org.graunt.ui.register;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.graunt.numeric.Cancellation;
import org.graunt.study.RegisterOption;
import org.graunt.study.Result;
import org.graunt.study.register.RegisterTool;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.graunt.ui.controls.BackgroundJob;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.ProblemSummary;
import org.graunt.ui.controls.Staleness;
import org.graunt.ui.controls.Theme;
import org.graunt.ui.model.Export;
import org.graunt.ui.pages.Page;
import org.graunt.ui.pages.PageContext;

/** A step that reads the whole register: its choices, its buttons, its progress, and what came of it. */
abstract class RegisterStep implements Page {
    final PageContext context;
    final RegisterModel model;
    final Form form;

    /** Whether there is no result, or none that belongs to the present choices. */
    final BooleanProperty outdated = new SimpleBooleanProperty(true);

    private final BooleanProperty faded = new SimpleBooleanProperty();
    private final BackgroundJob runner = new BackgroundJob();
    private final HBox buttons = Parts.bar("tool-row");
    private final Label summary = Parts.paragraph("", "summary");
    private final ProblemSummary problems;
    private final BorderPane outcome = new BorderPane();
    private final BorderPane root = new BorderPane(outcome);
    private final String id;
    private Optional<Result> result = Optional.empty();
    private Object basis = List.of();
    private String found = "";

    RegisterStep(PageContext context, RegisterModel model, String id) {
        this.context = context;
        this.model = model;
        this.id = id;
        form = new Form(model);
        problems = new ProblemSummary(context.desk(), context.navigator()::showRow);
        problems.setId(id + "-problems");
        summary.setId(id + "-summary");
        context.workspace().onClose(runner::abandon);
    }

    /** Everything that the result depends on. The result is out of date once this has changed. */
    abstract Object basis();

    /** Shows that there is no result. */
    abstract void clear();

    /** The choices of the first step, on which every result depends. */
    final Object readingBasis() {
        return List.of(
                texts(
                        RegisterOption.REGISTER,
                        RegisterOption.ENCODING,
                        RegisterOption.DECIMAL,
                        RegisterOption.WEIGHT,
                        RegisterOption.HOUSEHOLD,
                        RegisterOption.BIRTH),
                model.options().columns());
    }

    /** For a {@link #basis}: the cells that some classifications make, or else the problems that prevent them. */
    final Object cells(List<String> classifications) {
        try {
            return RegisterTool.domains(model.study(), classifications, List.of());
        } catch (DataException e) {
            return e.problems();
        }
    }

    final List<String> texts(RegisterOption... options) {
        return Stream.of(options).map(model.options()::text).toList();
    }

    /** Puts the parts together, once the form is filled. */
    final void arrange(String title, Node results, List<Button> actions, Node... below) {
        Button export = context.exportButton(() -> {
            FigureTable table = result.orElseThrow().table();
            return new Export(title, unused -> table);
        });
        export.setId(id + "-export");
        export.disableProperty().bind(outdated);
        buttons.getChildren().addAll(actions);
        buttons.getChildren().addAll(runner.progress(id + "-cancel"), Parts.gap(), export);
        form.disableProperty().bind(runner.running());
        // Disabling the buttons gave the keyboard focus to Cancel, so it is given back when the work ends.
        runner.running().subscribe((was, is) -> {
            if (!is && buttons.isFocusWithin()) {
                Platform.runLater(this::focus);
            }
        });
        Staleness.show(results, faded);
        outcome.setTop(new VBox(buttons, summary, problems));
        outcome.setCenter(results);
        root.setLeft(column(form, below));
        say("", List.of());
        clear();
        model.follow(this::checkOutdated);
    }

    /** A button that waits while work is running, and first enters whatever is being typed. */
    final Button action(String text, String purpose, Runnable work, String... styles) {
        Button button = Parts.button(
                text,
                purpose,
                () -> {
                    if (form.finishEditing()) {
                        work.run();
                    }
                },
                styles);
        button.getStyleClass().add("small");
        button.disableProperty().bind(runner.running());
        return button;
    }

    /** Runs work in the background. The function {@code show} displays its outcome, and returns the table to export. */
    final <T> void run(Function<Cancellation, T> work, Function<T, Result> show, Consumer<DataException> failed) {
        Object asked = basis();
        result = Optional.empty();
        outdated.set(true);
        faded.set(false);
        clear();
        say("", List.of());
        runner.start(
                work,
                value -> {
                    Result table = show.apply(value);
                    result = Optional.of(table);
                    basis = asked;
                    say(table.summary(), table.problems());
                    checkOutdated();
                },
                fault -> {
                    say(fault.problems().isEmpty() ? "Cancelled. Nothing was changed." : "", fault.problems());
                    failed.accept(fault);
                });
    }

    /** The latest result, unless it is out of date. */
    final Optional<Result> current() {
        return result.filter(unused -> !outdated.get());
    }

    /** Whether the rows that problems concern are those of the open study. */
    boolean concernsStudy() {
        return false;
    }

    private void checkOutdated() {
        if (result.isPresent()) {
            outdated.set(!basis.equals(basis()));
            faded.set(outdated.get());
            summary.setText(outdated.get() ? "The study or the choices have changed since this was run." : found);
        }
    }

    private void say(String text, List<Problem> listed) {
        found = text;
        summary.setText(text);
        Parts.present(summary, !text.isEmpty());
        problems.show(
                concernsStudy()
                        ? listed
                        : listed.stream()
                                .map(problem -> problem.about(List.of()))
                                .toList());
        Parts.present(problems, !listed.isEmpty());
    }

    static Button nextButton(String text, Runnable next) {
        return Parts.button(text + " \u203a", "Go to the next step", next, "small");
    }

    /** A form, with whatever stays in view beneath it. */
    static Node column(Form form, Node... below) {
        BorderPane column = new BorderPane(form);
        if (below.length > 0) {
            HBox bar = Parts.bar("register-foot", Parts.gap());
            bar.getChildren().addAll(below);
            column.setBottom(bar);
        }
        column.getStyleClass().add("register-column");
        column.getStylesheets().add(Theme.resource("register/register.css"));
        return column;
    }

    @Override
    public final Node node() {
        return root;
    }

    @Override
    public final void focus() {
        buttons.getChildren().get(0).requestFocus();
    }

    @Override
    public final boolean finishEditing() {
        return form.finishEditing();
    }
}
