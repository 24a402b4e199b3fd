package org.graunt.account.balance;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graunt.account.Accounts.study;
import static org.graunt.account.Accounts.with;

import org.graunt.study.Analysis;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.junit.jupiter.api.Test;

/** Totals that RAS has nothing to scale to. The figures are invented. */
class EmptyMarginsTest {
    private static final String TENURES = """
            item,time,region,tenure,value,sd
            population,2020,Ash,own,20,
            population,2020,Ash,rent,0,
            population,2020,Birch,own,25,
            population,2020,Birch,rent,0,
            population,2020,Ash,Total,30,0
            population,2020,Birch,Total,25,0
            population,2020,Total,own,45,0
            population,2020,Total,rent,10,0
            """;

    private static void balance(String table) {
        Analysis.of(with(study(table), Setting.METHOD, "ras")).balance();
    }

    @Test
    void aTotalWhoseCellsAreAllZeroIsNamed() {
        assertThatThrownBy(() -> balance(TENURES))
                .hasMessageStartingWith("RAS: population, 2020, Total, rent is 10, but all its cells are 0");
    }

    @Test
    void soIsOneWhoseOtherCellsAreFixed() {
        assertThatThrownBy(() -> balance(TENURES.replace("Ash,rent,0,", "Ash,rent,4,0")))
                .hasMessageContaining("Total, rent is 10, but its cells are all fixed or 0, and add up to 4.");
    }

    @Test
    void aTotalWhoseCellsAreImpossibleIsNamed() {
        assertThatThrownBy(() -> balance(TENURES.replaceAll("population,2020,\\w+,rent,0,\\n", "")))
                .hasMessageContaining("Total, rent): the table has none of the figures that it sums.");
    }

    @Test
    void aClosedAccountNamesAPopulationThatNobodyCanReach() {
        Study study = with(study("""
                item,time,region,to_region,value,sd
                population,2020,A,,500,10
                population,2020,B,,0,1
                population,2021,A,,480,10
                population,2021,B,,50,1
                total_deaths,2020,A,,20,1
                total_deaths,2020,B,,0,1
                survivors,2020,A,A,,
                survivors,2020,B,B,,
                survivors,2020,A,B,0,1
                nonsurvivors,2020,A,A,,
                nonsurvivors,2020,B,B,,
                nonsurvivors,2020,A,B,,"""), Setting.METHOD, "c2");
        assertThatThrownBy(() -> Analysis.of(study).balance())
                .hasMessageContaining("population of B should be 50, but all its cells are 0 or impossible.");
    }

    @Test
    void aPatternWithoutFlowsFromOneOriginIsNamed() {
        Analysis analysis = Analysis.of(study("""
                item,time,region,to_region,value
                moves,2019,A,B,8
                moves,2019,B,A,0
                moves,2020,A,Total,9
                moves,2020,B,Total,5
                moves,2020,Total,A,5
                moves,2020,Total,B,9"""));
        assertThatThrownBy(() -> analysis.fill("2020", "2019"))
                .hasMessageContaining("moves, 2020, B to Total is 5, but all its cells are 0");
    }
}
