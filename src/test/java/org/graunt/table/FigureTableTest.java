package org.graunt.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.graunt.Tables;
import org.junit.jupiter.api.Test;

class FigureTableTest {
    @Test
    void anEditLeavesTheOriginalAloneInEveryChunk() {
        FigureTable.Builder builder = FigureTable.builder(List.of("region", "value"));
        for (int i = 0; i < 3 * Chunks.SIZE; i++) {
            builder.set(builder.addRow(), "value", i).set(i, "region", "R" + i % 7);
        }
        FigureTable original = builder.build();
        builder.set(0, "value", -1);
        FigureTable edited = original.toBuilder()
                .set(Chunks.SIZE, "value", -2)
                .set(Chunks.SIZE + 1, "note", "checked")
                .build();

        assertThat(original.number("value").get(0)).isZero();
        assertThat(original.number("value").get(Chunks.SIZE)).isEqualTo(Chunks.SIZE);
        assertThat(original.has("note")).isFalse();
        assertThat(edited.firstDifference(original)).hasValue(Chunks.SIZE);
        assertThat(edited.text("note").get(2 * Chunks.SIZE)).isEmpty();
        assertThat(edited.text("region")).isSameAs(original.text("region"));
    }

    @Test
    void rowsKeepTheirPlaceWhenOthersAreRemoved() {
        FigureTable table =
                Tables.of("item,time,region,to_region,value\ndeaths,1970,North,,1\nnet_moves,1970,North,South,2");
        assertThat(table.select(table.columns(), row -> row == 1).place(0))
                .isEqualTo("line 3 (net moves, 1970, North to South)");
    }

    @Test
    void reservedHeadingsAreReadInAnyCase() {
        assertThat(List.of(" Value", "To_Age", "MOTHER_Region", "Région").stream()
                        .map(Columns::canonical))
                .containsExactly("value", "to_age", "mother_Region", "Région");
    }

    @Test
    void onlySharedStorageIsSkipped() {
        FigureTable.Builder rows = FigureTable.builder(List.of("item", "value"));
        for (int row = 0; row < 3 * Chunks.SIZE + 5; row++) {
            rows.set(rows.addRow(Item.DEATHS), "value", row);
        }
        FigureTable before = rows.build();
        FigureTable after = before.toBuilder().set(Chunks.SIZE + 7, "value", -1).build();
        assertThat(after.skipShared(before, 0)).isEqualTo(Chunks.SIZE);
        assertThat(after.skipShared(before, Chunks.SIZE + 1)).isEqualTo(Chunks.SIZE + 1);
        assertThat(after.skipShared(before, 2 * Chunks.SIZE)).isEqualTo(after.size());
        assertThat(before.toBuilder().set(9, "item", "births").build().skipShared(before, 0))
                .isZero();
    }
}
