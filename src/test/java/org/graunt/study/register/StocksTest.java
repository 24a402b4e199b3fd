package org.graunt.study.register;

import static org.assertj.core.api.Assertions.assertThat;

import org.graunt.Tables;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;

class StocksTest {
    @Test
    void aRegistersSumFillsTheCellThatTheStudySpellsOtherwise() {
        Study study = Study.of(Tables.of("item,time,region,value\npopulation,2020,North,"));
        FigureTable filled = new Stocks(study).with(Tables.of("item,time,region,value\npopulation,2020,NORTH,7"));
        assertThat(filled.size()).isEqualTo(1);
        assertThat(filled.number("value").get(0)).isEqualTo(7);
    }
}
