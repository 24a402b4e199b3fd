package org.graunt.study.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.Tables;
import org.graunt.account.cells.Cells;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.table.Notation;
import org.junit.jupiter.api.Test;

class CellNamesTest {
    @Test
    void theAgeBasisIsInWords() {
        Document document = Document.of(Study.of(Tables.of("""
                item,time,age,region,to_region,age_basis,triangle,value
                population,2020,0+,end,,,,10
                population,2021,0+,North,,,,10
                deaths,2020,0+,North,,end,,1
                emigration,2020,0+,North,,event,lower,1
                moves,2020,0+,end,North,start,,1
                """)));
        Cells cells = document.account().cells();
        GridEdits edits = new GridEdits(document, "", Notation.POINT);
        assertEquals(
                List.of(
                        "Population, 2020, 0+, end",
                        "Population, 2021, 0+, North",
                        "Deaths, 2020, 0+, North, age at end",
                        "Emigration, 2020, 0+, North, lower triangle",
                        "Moves, 2020, 0+, end to 0+, North, age at start"),
                IntStream.range(0, 5)
                        .mapToObj(row -> edits.name(cells.address(cells.ofRow(row))))
                        .toList());
    }
}
