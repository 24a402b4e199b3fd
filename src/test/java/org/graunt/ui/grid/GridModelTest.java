package org.graunt.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.graunt.account.cells.Cells;
import org.graunt.study.Document;
import org.graunt.study.InventedNation;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.graunt.ui.model.Workspace;
import org.junit.jupiter.api.Test;

class GridModelTest {
    @Test
    void typingBeforeALargeAccountHasFollowedARemovalKeepsBothEdits() {
        Document start = Document.of(Study.of(InventedNation.of(21, 20)));
        Workspace workspace = new Workspace(start, Workspace.Origin.unsaved("Test"), neverRun -> {}, Runnable::run);
        GridModel grid = new GridModel(workspace);
        Cells cells = start.account().cells();
        grid.edit("Make impossible", edits -> edits.makeImpossible(List.of(cells.address(cells.ofRow(0)))));
        assertThat(workspace.document().isProvisional()).isTrue();
        assertThat(grid.type(List.of(cells.address(cells.ofRow(5))), "77")).isTrue();
        FigureTable figures = workspace.document().study().figures();
        assertThat(figures.size()).isEqualTo(start.preparedFigures().size() - 1);
        assertThat(figures.describe(4)).isEqualTo(start.preparedFigures().describe(5));
        assertThat(figures.number("value").get(4)).isEqualTo(77);
    }
}
