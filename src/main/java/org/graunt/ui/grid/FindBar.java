package org.graunt.ui.grid;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.graunt.numeric.DaemonThreads;
import org.graunt.study.grid.FigureSearch;
import org.graunt.table.FigureTable;
import org.graunt.table.Notation;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Numbers;

/** Finds figures in every slice by their labels or value. The search runs off the window's thread. */
public final class FindBar extends HBox {
    /** One search at a time, so that those which the next key has cancelled never start. */
    private static final Executor SEARCHER = DaemonThreads.queue("graunt-find");

    private final GridModel model;
    private final TextField words = LineField.small("find", "Labels or a value, such as: deaths north 1973", 24);
    private final Label count = Parts.label("", "text-muted");
    private CompletableFuture<int[]> search = CompletableFuture.completedFuture(new int[0]);
    private int at = -1;

    /** Calls {@code done} on closing, so that the keyboard can go back to the matrix. */
    public FindBar(GridModel model, Runnable done) {
        this.model = model;
        Runnable close = () -> {
            Parts.present(this, false);
            done.run();
        };

        words.setAccessibleText("Find figures by their labels or value");

        count.setId("found");
        setAlignment(Pos.CENTER_LEFT);
        getStyleClass().addAll("bar", "tool-row", "find-bar");
        getChildren()
                .addAll(
                        words,
                        Parts.button("Next", "Select the next figure found (Enter)", () -> step(1), "small"),
                        Parts.button("Previous", "Select the one before (Shift+Enter)", () -> step(-1), "small"),
                        count,
                        Parts.gap(),
                        Parts.iconButton("close-icon", "Close the search (Esc)", close));
        Parts.present(this, false);
        words.textProperty().subscribe(this::search);
        model.workspace().documentProperty().subscribe((was, is) -> {
            if (isVisible()) {
                search();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close.run();
                event.consume();
            } else if (event.getCode() == KeyCode.ENTER && event.getTarget() == words) {
                step(event.isShiftDown() ? -1 : 1);
                event.consume();
            }
        });
    }

    public void open() {
        if (!isVisible()) {
            Parts.present(this, true);
            search();
        }
        applyCss();
        words.requestFocus();
        words.selectAll();
    }

    /** Selects the next figure found, or with -1 the one before. */
    public void step(int direction) {
        if (!isVisible() || words.getText().isBlank()) {
            open();
            return;
        }
        whenFound(rows -> {
            if (rows.length > 0) {
                at = Math.floorMod(at < 0 && direction < 0 ? -1 : at + direction, rows.length);
                boolean shown = model.selectRow(rows[at]);
                count.setText(Numbers.rounded(at + 1, 0) + " of " + Numbers.rounded(rows.length, 0)
                        + (shown ? "" : ", only on the Figures page"));
            }
        });
    }

    private void search() {
        FigureTable figures = model.workspace().document().preparedFigures();
        String wanted = words.getText();
        Notation notation = Numbers.notation();
        search.cancel(false);
        search = CompletableFuture.supplyAsync(
                () -> wanted.isBlank() ? new int[0] : FigureSearch.rows(figures, figures.columns(), wanted, notation),
                SEARCHER);
        if (words.isFocused()) {
            at = -1;
        }
        count.setText("");
        whenFound(rows -> {
            // An Enter that came before the search ended may have been answered first.
            if (count.getText().isEmpty() && !wanted.isBlank()) {
                count.setText(rows.length == 0 ? "None found" : Numbers.rounded(rows.length, 0) + " found");
            }
        });
    }

    /** Acts on the rows of the present search, unless another has replaced it by then. */
    @SuppressWarnings("FutureReturnValueIgnored") // join throws a failure on the JavaFX thread, which reports it
    private void whenFound(Consumer<int[]> action) {
        CompletableFuture<int[]> awaited = search;
        awaited.whenComplete((unusedRows, unusedFailure) -> Platform.runLater(() -> {
            if (awaited == search) {
                action.accept(awaited.join());
            }
        }));
    }
}
