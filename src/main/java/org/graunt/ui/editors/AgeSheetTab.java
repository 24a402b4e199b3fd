package org.graunt.ui.editors;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import org.graunt.analysis.lifetable.LifeTables;
import org.graunt.study.forms.AgeSheet;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.tables.FigureList;
import org.graunt.ui.tables.TypedBlock;
import org.graunt.ui.views.EditorTab;

/** The study's typed figures by age, where they are typed over or pasted. */
final class AgeSheetTab extends EditorTab {
    private static final double CHARACTER_WIDTH = 7.6;
    private static final int FEWEST_CHARACTERS = 11;

    private final Workspace workspace;
    private final ObservableValue<Boolean> inView;
    private final FigureList list;
    private final TextField filter = new LineField();
    private final Label guidance = Parts.paragraph("", "text-muted");

    AgeSheetTab(PageContext context) {
        super("Type or paste figures by age");
        workspace = context.workspace();
        inView = context.within(selectedProperty()).inView();
        list = new FigureList(
                Optional.of(new FigureList.Editor(workspace, column -> !column.equals(Columns.AGE), this::write)));
        list.setId("age-sheet");
        list.setPlaceholder(Parts.label(
                "No typed figures. File > New rates or coefficients starts a study of them.", "placeholder-text"));

        filter.setPromptText("Filter the columns");
        filter.getStyleClass().add("small");
        guidance.setId("age-sheet-guidance");
        BorderPane pane = new BorderPane(list);
        setContent(pane);
        pane.setTop(Parts.bar(
                "tool-row",
                filter,
                Parts.button(
                        "Paste",
                        "Paste cells from a spreadsheet, starting at the selected cell",
                        () -> list.paste(0, 1),
                        "small"),
                guidance));
        filter.textProperty().subscribe(this::update);
        workspace.documentProperty().subscribe(this::update);
        inView.subscribe((Boolean unused) -> update());
    }

    @Override
    public FigureList list() {
        return list;
    }

    @Override
    public boolean isNeeded(List<Problem> obstacles) {
        return LifeTables.hasBlanks(workspace.document().inputs());
    }

    private void update() {
        if (!inView.getValue()) {
            return;
        }
        AgeSheet sheet = new AgeSheet(workspace.document(), filter.getText());
        List<String> headings = sheet.headings();
        // Headings can repeat, so the list's columns are named by their places.
        List<String> columns = Stream.concat(
                        Stream.of(Columns.AGE),
                        IntStream.range(0, headings.size()).mapToObj(Integer::toString))
                .toList();
        FigureTable.Builder cells = FigureTable.builder(columns);
        for (String age : sheet.ages()) {
            int line = cells.addRow();
            cells.set(line, Columns.AGE, age.isEmpty() ? "No age" : age);
            for (int column = 0; column < headings.size(); column++) {
                cells.set(line, columns.get(column + 1), Numbers.exact(sheet.value(line, column)));
            }
        }

        list.show(cells.build(), headings.isEmpty() ? List.of() : columns);
        name(headings);
        if (list.getSelectionModel().isEmpty() && !headings.isEmpty()) {
            list.getSelectionModel().clearAndSelect(0, list.getColumns().get(1));
        }
        guidance.setText((sheet.blanks() > 0 ? Numbers.rounded(sheet.blanks(), 0) + " cells are still blank. " : "")
                + (sheet.hidden() > 0 ? Numbers.rounded(sheet.hidden(), 0) + " more columns need the filter. " : "")
                + "Select a cell and type, or paste whole columns of numbers.");
    }

    private void name(List<String> headings) {
        for (int place = 0; place < list.getColumns().size(); place++) {
            TableColumn<Integer, ?> column = list.getColumns().get(place);
            String heading = place == 0 ? "Age" : headings.get(place - 1);
            if (!heading.equals(column.getText())) {
                column.setText(heading);
                column.setEditable(place > 0);
                int longest = heading.lines().mapToInt(String::length).max().orElse(0);
                column.setPrefWidth(26 + CHARACTER_WIDTH * Math.max(longest, place == 0 ? 6 : FEWEST_CHARACTERS));
                if (place > 0 && !column.getStyleClass().contains("number")) {
                    column.getStyleClass().add("number");
                }
            }
        }
    }

    private boolean write(String name, TypedBlock block) {
        return workspace.edit(
                name,
                document -> document.with(new AgeSheet(document, filter.getText())
                        .with(block.top(), block.left() - 1, block.cells(), Numbers.notation())));
    }
}
