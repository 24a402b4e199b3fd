package org.graunt.study.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.graunt.Tables;
import org.graunt.analysis.pathways.Pathway;
import org.graunt.analysis.pathways.PathwayOutline;
import org.graunt.analysis.pathways.Pathways;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.junit.jupiter.api.Test;

class InputRowsTest {
    private static final FigureTable FIGURES = Tables.of("""
            item,time,age,state,to_age,value
            coefficient,2020,0,a,1+,0.9
            coefficient,2020,0,b,1+,0.9
            coefficient,2020,1+,a,1+,0.5
            coefficient,2020,1+,b,1+,0.5
            """);

    private static List<String> rows(FigureTable figures, Item item) {
        return Arrays.stream(figures.rowsOf(item)).mapToObj(figures::describe).toList();
    }

    @Test
    void entrantsStartAtTheYoungestAgeAndAreCopiedToFurtherDates() {
        PathwayOutline outline = Pathways.of(Document.of(Study.of(FIGURES)).results(Cancellation.NEVER))
                .outline(Pathway.PROJECT);
        FigureTable dated = InputRows.withDate(
                InputRows.withDate(FIGURES, Item.ENTRANTS, outline, ""), Item.ENTRANTS, outline, "2030");
        assertThat(rows(dated, Item.ENTRANTS))
                .containsExactly(
                        "entrants, 2020, 0, a", "entrants, 2020, 0, b", "entrants, 2030, 0, a", "entrants, 2030, 0, b");
        assertThatThrownBy(() -> InputRows.withDate(dated, Item.ENTRANTS, outline, "2020"))
                .hasMessageContaining("already are rows");
        assertThat(rows(InputRows.withDate(FIGURES, Item.UNIT_COST, outline, ""), Item.UNIT_COST))
                .containsExactly("unit cost, a", "unit cost, b");
    }

    @Test
    void observationsAreEveryCombinationOfTheirCategories() {
        assertThat(rows(InputRows.withObservations(FIGURES, "sex: m; f\n\nclass: 1; 2"), Item.OBSERVATION))
                .containsExactly("observation, m, 1", "observation, m, 2", "observation, f, 1", "observation, f, 2");
        assertThatThrownBy(() -> InputRows.withObservations(FIGURES, "value: 1; 2"))
                .hasMessageContaining("reserved");
    }
}
