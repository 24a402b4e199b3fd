package org.graunt.io.published;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;

/** Thirteen offices' files, against cells that were read from them with Python's xlrd, openpyxl and csv. */
class AsPublishedTest {
    @Test
    void everyExpectedCellHasItsValueAndLabels() throws IOException {
        List<String> lines = Files.readAllLines(Downloads.real("as-published/EXPECTED.tsv"));
        Map<String, FigureTable> tables = new HashMap<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] expected = line.split("\t", -1);
            FigureTable table = tables.computeIfAbsent(expected[0], name -> {
                Import reading = Downloads.printed(Downloads.real("as-published/" + name));
                assertThat(reading.hasErrors()).as(Downloads.messages(reading)).isFalse();
                return reading.rows();
            });
            String cell = (expected[1].isEmpty() ? "" : expected[1] + "!") + expected[5];
            int[] rows = IntStream.range(0, table.size())
                    .filter(row -> table.text(Columns.CELL).get(row).equals(cell))
                    .toArray();
            assertThat(rows).as(line).hasSize(1);
            String digits = expected[4].replaceAll("[, a-z]", "");
            assertThat(Double.valueOf(table.number(Columns.VALUE).get(rows[0])))
                    .as(line)
                    .isEqualTo(Double.valueOf(digits.equals(":") ? "NaN" : digits));
            // A label that lost a footnote's mark is in the note as it was printed.
            List<String> texts = table.columns().stream()
                    .filter(column -> !Columns.isNumeric(column))
                    .flatMap(column -> List.of(table.text(column).get(rows[0]).split("(^|; )Printed as ", -1)).stream())
                    .toList();
            assertThat(texts).as(line).contains((expected[2] + " | " + expected[3]).split(" \\| ", -1));
        }
        assertThat(tables).hasSize(13);
    }
}
