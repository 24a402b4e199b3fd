package org.graunt.ui.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.graunt.study.grid.MatrixLayout.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A grid of three rows and five columns, of which the first and the last are computed. */
class EntryOrderTest {
    private final EntryOrder order = new EntryOrder();

    private Optional<Position> tab(int row, int column, boolean back) {
        return order.tab(new Position(row, column), back, 3, 5, c -> c > 0 && c < 4);
    }

    @Test
    void tabTurnsToTheNextRowAndNeverStopsOnAComputedColumn() {
        assertThat(tab(0, 2, false)).contains(new Position(0, 3));
        assertThat(tab(0, 3, false)).contains(new Position(1, 2));
        assertThat(tab(1, 1, true)).contains(new Position(0, 3));
        assertThat(tab(0, 1, true)).isEmpty();
        assertThat(tab(2, 3, false)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"false, 1", "true, 2"})
    void enterAfterATurnSkipsNoRow(boolean entered, int row) {
        Position turned = tab(0, 3, false).orElseThrow();
        assertThat(order.enter(turned, false, 3, entered)).isEqualTo(new Position(row, 1));
    }
}
