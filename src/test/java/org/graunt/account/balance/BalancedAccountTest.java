package org.graunt.account.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.account.Accounts.balance;
import static org.graunt.account.Accounts.column;
import static org.graunt.account.Accounts.messages;

import org.graunt.Tables;
import org.graunt.study.Analysis;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;

/** Accounts small enough to balance by hand: one identity shares its discrepancy in proportion to the variances. */
class BalancedAccountTest {
    @Test
    void sharesADiscrepancyByVariance() {
        FigureTable result = balance("""
                item,time,value,sd
                population,2000,1000,0
                population,2001,1035,0
                births,2000,30,3
                deaths,2000,20,4""");
        assertThat(column(result, "balanced")).containsExactly(new double[] {1000, 1035, 39, 4}, within(1e-12));
        assertThat(column(result, "balanced_sd")).containsExactly(new double[] {0, 0, 2.4, 2.4}, within(1e-12));
        assertThat(column(result, "z")).endsWith(new double[] {5, -5}, within(1e-12));
    }

    @Test
    void holdsACountAtZeroAndLetsTheRestMakeUp() {
        FigureTable result = balance("""
                item,time,value,sd
                population,2000,1000,0
                population,2001,1060,0
                births,2000,30,3
                deaths,2000,20,4""");
        assertThat(column(result, "balanced")).containsExactly(new double[] {1000, 1060, 60, 0}, within(1e-12));
    }

    @Test
    void estimatesAnUnknownCellWithoutMovingTheRest() {
        FigureTable result = balance("""
                item,time,value,sd
                population,2000,1000,3
                population,2001,1035,4
                immigration,2000,,""");
        assertThat(column(result, "balanced")).containsExactly(1000, 1035, 35);
        assertThat(result.number("balanced_sd").get(2)).isCloseTo(5, within(1e-12));
        assertThat(result.number("z").get(0)).isNaN();
    }

    @Test
    void namesUndeterminedCellsAndGivesThemNoNumber() {
        String table = """
                item,time,region,value,sd
                population,2000,North,1000,3
                population,2001,North,1035,4
                immigration,2000,North,,
                emigration,2000,North,,
                net_migration,2000,North,,""";
        assertThat(column(balance(table), "balanced")).containsExactly(1000, 1035, Double.NaN, Double.NaN, 35);
        assertThat(messages(table))
                .singleElement()
                .asString()
                .contains("Warning", "does not determine immigration, 2000, North; emigration, 2000, North");
    }

    @Test
    void namesConflictingFixedFigures() {
        assertThat(messages("""
                item,time,region,value,sd
                population,2000,North,1000,0
                population,2001,North,1035,0
                births,2000,North,30,0"""))
                .singleElement()
                .asString()
                .contains(
                        "Error. Conflict in the account of North, 2000\u201301",
                        "gap of 5",
                        "births, 2000, North = 30");
    }

    @Test
    void aNetFigureStandsInForFlowsThatAreNotGiven() {
        FigureTable result = balance("""
                item,time,region,to_region,value,sd
                population,2000,A,,100,0
                population,2000,B,,100,0
                population,2001,A,,93,0
                population,2001,B,,110,0
                natural_increase,2000,A,,3,0
                net_moves,2000,A,B,4,2
                net_moves,2000,B,A,-5,2""");
        assertThat(column(result, "balanced")).endsWith(new double[] {10, -10}, within(1e-12));
    }

    @Test
    void birthsOfAllMothersCountOnceInATotal() {
        FigureTable result = balance("""
                item,region,mother_age,value,sd
                births,A,15-29,10,1
                births,A,30-49,20,1
                births,B,15-29,30,0
                births,Total,,64,0
                births,Total,15-29,41,0""");
        assertThat(column(result, "balanced")).containsExactly(new double[] {11, 23, 30, 64, 41}, within(1e-12));
    }

    @Test
    void aDefaultOrARatingDoesNotFreezeAnObservedZero() {
        FigureTable result = balance("""
                item,time,value,sd,rating
                population,2000,10.5,0,
                population,2001,10.1,0,
                deaths,2000,0,,a
                emigration,2000,0,,""");
        assertThat(column(result, "balanced")).endsWith(new double[] {0.2, 0.2}, within(1e-12));
        assertThat(result.number("balanced_sd").get(2)).isCloseTo(0.1 / Math.sqrt(24), within(1e-12));
    }

    @Test
    void resultsThatAreReadAgainAreComputedAfresh() {
        Analysis analysis = Analysis.of(Study.of(Tables.of("""
                item,time,z,value,sd,balanced
                population,2000,9,100,0,7
                population,2001,9,110,0,7
                births,2000,9,8,1,7""")));
        FigureTable result = analysis.balanceWithoutErrors().table();
        assertThat(result.columns())
                .containsExactly("item", "time", "value", "sd", "balanced", "adjustment", "balanced_sd", "z");
        assertThat(column(result, "balanced")).containsExactly(100, 110, 10);
        assertThat(result.number("z").get(2)).isNaN();
    }

    @Test
    void discrepanciesCarryNoBinaryNoise() {
        FigureTable checks = Analysis.of(Study.of(Tables.of("""
                item,time,value,sd
                population,2000,14576.1,3
                population,2001,14607.7,0
                births,2000,31.3,4"""))).check().table();
        assertThat(column(checks, "value")).containsExactly(0.3);
        assertThat(column(checks, "sd")).containsExactly(5);
    }
}
