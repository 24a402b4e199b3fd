package org.graunt.ui.pages;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import org.graunt.study.Document;
import org.graunt.study.FigureEdits;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.tables.FigureList;
import org.graunt.ui.tables.TypedBlock;

/** The figures table itself, where labels are corrected and rows are added, such as a second source for a cell. */
public final class FiguresPage implements Page {
    private static final List<String> ALWAYS_OFFERED =
            List.of(Columns.VALUE, Columns.SD, Columns.CV, Columns.RATING, Columns.SOURCE, Columns.NOTE);

    private final Workspace workspace;
    private final FigureList list;
    private final TextField filter = LineField.small("filter", "Filter, such as: deaths 1970", 20);
    private final Label count = Parts.paragraph("", "text-muted");
    private final BorderPane root = new BorderPane();

    private final boolean ofInput;

    public FiguresPage(PageContext context) {
        this(context, false);
    }

    /** The page of the study's own figures, before any preparation. */
    public static FiguresPage ofInput(PageContext context) {
        return new FiguresPage(context, true);
    }

    private FiguresPage(PageContext context, boolean ofInput) {
        this.ofInput = ofInput;
        workspace = context.workspace();
        list = new FigureList(Optional.of(new FigureList.Editor(workspace, Columns::isNumeric, this::write)));
        root.setCenter(list);
        list.setId(ofInput ? "input" : "figures");

        filter.textProperty().subscribe((was, is) -> {
            list.filter(is);
            update();
        });
        Button show = Parts.button(
                "Show in matrix",
                "Select this figure's cell",
                () -> list.selectedRows().stream().findFirst().ifPresent(context.navigator()::showRow),
                "small");
        Parts.present(show, !ofInput);
        root.setTop(Parts.bar(
                "tool-row",
                filter,
                count,
                Parts.gap(),
                Parts.button("Add row", "Add a blank figure at the end", this::addRow, "small"),
                Parts.button(
                        "Duplicate",
                        "Copy the selected rows, to make them another source or another cell",
                        this::duplicate,
                        "small"),
                Parts.button(
                        "Remove",
                        "Remove the selected rows, which makes their cells impossible",
                        this::remove,
                        "small"),
                show));
        context.follow(this::update);
        workspace.followUndo(row -> {
            if (context.inView().getValue() && !ofInput) {
                list.select(row);
            }
        });
    }

    /** Selects a row of the figures. */
    public void select(int row) {
        filter.clear();
        list.select(row);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void focus() {
        list.requestFocus();
    }

    @Override
    public boolean finishEditing() {
        list.finishEditing();
        return true;
    }

    @Override
    public void copy() {
        list.copy();
    }

    @Override
    public boolean find() {
        filter.requestFocus();
        return true;
    }

    /** With no steps the figures are the input, which is up to date even while the document is provisional. */
    private boolean editsInput() {
        return ofInput || !workspace.document().hasSteps();
    }

    private FigureTable figures() {
        return editsInput()
                ? workspace.document().study().rawFigures()
                : workspace.document().preparedFigures();
    }

    private Document with(Document document, FigureTable edited) {
        return editsInput() ? document.withInput(edited) : document.with(edited);
    }

    private void update() {
        FigureTable figures = figures();
        list.show(
                figures,
                Stream.concat(figures.columns().stream(), ALWAYS_OFFERED.stream())
                        .filter(column -> !Columns.isResult(column))
                        .distinct()
                        .toList());
        int shown = list.getItems().size();
        count.setText((shown == figures.size() ? "" : Numbers.rounded(shown, 0) + " of ")
                + Numbers.rounded(figures.size(), 0) + " figures. Select a cell and type.");
    }

    private boolean edit(String name, Consumer<FigureEdits> change) {
        return workspace.edit(name, document -> {
            FigureEdits edits = new FigureEdits(figures(), Numbers.notation());
            change.accept(edits);
            return with(document, edits.build());
        });
    }

    private boolean write(String name, TypedBlock block) {
        return edit(
                name,
                edits -> block.forEach((row, column, text) ->
                        edits.set(row, column, text, figures().place(row))));
    }

    private void addRow() {
        append("Add row", FigureEdits::addRow);
    }

    private void duplicate() {
        List<Integer> rows = list.selectedRows();
        append("Duplicate", edits -> rows.forEach(edits::copyRow));
    }

    private void append(String name, Consumer<FigureEdits> change) {
        int first = figures().size();
        if (edit(name, change)) {
            select(first);
            focus();
        }
    }

    private void remove() {
        Set<Integer> rows = Set.copyOf(list.selectedRows());
        workspace.edit("Remove", document -> with(document, FigureEdits.without(figures(), rows)));
    }
}
