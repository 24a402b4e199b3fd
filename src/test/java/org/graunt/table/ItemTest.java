package org.graunt.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.graunt.study.Setting;
import org.junit.jupiter.api.Test;

class ItemTest {
    /** The file holds what the release gives for each of its items. Later items need no line. */
    @Test
    void everyItemKeepsThePropertiesThatWerePromised() throws IOException {
        try (InputStream released = ItemTest.class.getResourceAsStream("items.txt")) {
            assertThat(Stream.of(Item.values()).map(ItemTest::properties))
                    .containsAll(new String(released.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .toList());
        }
    }

    @Test
    void anItemThatIsNeverBalancedHasNoDefaultReliability() {
        for (Item item : Item.where(other -> !other.isAccounted())) {
            assertThatThrownBy(() -> Setting.defaultReliability(item))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessage("The item " + item.key() + " is never balanced, so it has no default reliability.");
        }
    }

    private static String properties(Item item) {
        return item.key() + " " + item.kind() + " "
                + (item.isAccounted() ? Setting.defaultReliability(item).key() + " accounted" : "none")
                + (item.isCorner() ? " corner" : "")
                + (item.isQuadrant() ? " quadrant" : "")
                + (item.isFlowTotal() ? " total" : "")
                + (item.hasDestination() ? " destination" : "")
                + (item.isOneSided() ? " one-sided" : "")
                + (item.isExit() ? " exit" : "");
    }
}
