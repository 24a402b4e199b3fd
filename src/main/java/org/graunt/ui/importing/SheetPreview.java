package org.graunt.ui.importing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.graunt.io.published.Import;
import org.graunt.io.published.layout.CellRole;
import org.graunt.io.published.layout.Grid;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Selector;
import org.graunt.ui.tables.FigureList;
import org.jspecify.annotations.Nullable;

/** A sheet as it was published, with each cell coloured by what it is taken for. */
final class SheetPreview extends VBox {
    /** A table's columns are not virtual, so a wide sheet is shown in bands. */
    private static final int BAND = 40;

    private static final List<String> STYLES =
            List.of("heading", "label", "section", "figure", "error", "note", "outside");

    private final TableView<Integer> table = new TableView<>();
    private final Selector<Grid> sheets = new Selector<>("The sheet on show", sheet -> show(sheet, 0));
    private final Selector<Integer> bands =
            new Selector<>("The columns on show", band -> show(sheets.getValue(), band));
    private Optional<Import> reading = Optional.empty();

    SheetPreview() {
        table.getStyleClass().addAll("dense", "bordered", "published");
        table.setId("import-sheet");
        table.setFixedCellSize(22);
        table.setPlaceholder(Parts.label("The sheet is empty.", "placeholder-text"));
        List<Label> key = List.of(
                key("Heading", "heading"),
                key("Label", "label"),
                key("Section", "section"),
                key("Figure", "figure"),
                key("Error", "error"),
                key("Flag", "note"),
                key("Not read", "outside"));
        sheets.setMaxWidth(170);
        getChildren()
                .addAll(
                        Parts.bar("tool-row", sheets, bands, Parts.gap(), Parts.bar("key", key.toArray(Label[]::new))),
                        table);
        setVgrow(table, Priority.ALWAYS);
    }

    private static Label key(String text, String style) {
        return Parts.wholeLabel(text, "part-" + style);
    }

    void show(List<Grid> all, Import latest) {
        boolean moved = !reading.flatMap(Import::firstSheet).equals(latest.firstSheet());
        reading = Optional.of(latest);
        if (!all.isEmpty() && (moved || !all.contains(sheets.getValue()))) {
            Grid sheet = latest.firstSheet().orElse(all.get(0));
            sheets.offer(all, sheet, Grid::title);
            show(sheet, 0);
        }
        table.refresh();
    }

    private void show(Grid sheet, int band) {
        bands.offer(
                IntStream.range(0, (sheet.width() + BAND - 1) / BAND).boxed().toList(),
                band,
                each -> Grid.letters(each * BAND) + "\u2013"
                        + Grid.letters(Math.min(sheet.width(), (each + 1) * BAND) - 1));
        table.getColumns().clear();
        table.getColumns().add(column(sheet, -1));
        IntStream.range(band * BAND, Math.min(sheet.width(), (band + 1) * BAND))
                .forEach(c -> table.getColumns().add(column(sheet, c)));
        table.setItems(FigureList.rowNumbers(sheet.height(), line -> line));
    }

    /** The column of row numbers is -1. */
    private TableColumn<Integer, Integer> column(Grid sheet, int c) {
        TableColumn<Integer, Integer> column = new TableColumn<>(c < 0 ? "" : Grid.letters(c));
        column.setSortable(false);
        column.setReorderable(false);
        int[] lengths = IntStream.range(0, Math.min(60, sheet.height()))
                .map(row -> sheet.text(row, c).length())
                .sorted()
                .toArray();
        int usual = lengths.length == 0 ? 0 : lengths[lengths.length * 9 / 10];
        int heading = lengths.length == 0 ? 0 : Math.min(14, lengths[lengths.length - 1] + 1);
        column.setPrefWidth(c < 0 ? 52 : Math.min(190, 26 + 7.6 * Math.max(4, Math.max(heading, usual))));
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Integer row, boolean empty) {
                super.updateItem(row, empty);
                STYLES.forEach(style -> getStyleClass().remove("part-" + style));
                setText(
                        row == null
                                ? ""
                                : c < 0
                                        ? String.valueOf(row + 1)
                                        : sheet.text(row, c).replace('\n', ' '));
                setTooltip(getText().length() > 7 ? Parts.tooltip(getText()) : null);
                if (row != null) {
                    CellRole part = reading.filter(shown -> c >= 0)
                            .map(shown -> shown.part(sheet, row, c))
                            .orElse(CellRole.OUTSIDE);
                    getStyleClass().add("part-" + style(part));
                }
            }
        });
        return column;
    }

    private static String style(CellRole part) {
        return switch (part) {
            case MARGIN, SD, CV, MIN, MAX -> "error";
            default -> part.name().toLowerCase(Locale.ROOT);
        };
    }
}
