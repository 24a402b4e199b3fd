package org.graunt.study.grid;

import static org.assertj.core.api.Assertions.assertThat;

import org.graunt.Tables;
import org.graunt.table.FigureTable;
import org.graunt.table.Notation;
import org.junit.jupiter.api.Test;

class FigureSearchTest {
    private static final FigureTable FIGURES = Tables.of("""
            item,time,region,sex,value
            deaths,1970,\u0130zmir,male,1200.5
            deaths,1971,\u0130zmir,female,7
            births,1970,South I\u011fd\u0131r,female,7
            """);

    private static int[] find(String words, Notation notation) {
        return FigureSearch.rows(FIGURES, FIGURES.columns(), words, notation);
    }

    @Test
    void everyWordMustBeginAWordOrBeTheValue() {
        assertThat(find("male", Notation.POINT)).containsExactly(0);
        assertThat(find("dea,1971", Notation.POINT)).containsExactly(1);
        assertThat(find("1,200.5", Notation.POINT)).containsExactly(0);
        assertThat(find("1200,5", Notation.COMMA)).containsExactly(0);
        assertThat(find("births 1971", Notation.POINT)).isEmpty();
        assertThat(find(" ", Notation.POINT)).containsExactly(0, 1, 2);
    }

    @Test
    void caseAndAccentsDoNotMatter() {
        assertThat(find("IZMIR", Notation.POINT)).containsExactly(0, 1);
        assertThat(find("igdir", Notation.POINT)).containsExactly(2);
    }
}
