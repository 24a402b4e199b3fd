package org.graunt.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.markov.ResultRows.value;

import java.util.List;
import org.graunt.Tables;
import org.graunt.numeric.Cancellation;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoefficientMatrixTest {
    private static CoefficientMatrix ofAccount(String text) {
        return HandAccounts.coefficients(HandAccounts.of(text));
    }

    private static CoefficientMatrix typed(String text) {
        return CoefficientMatrix.fromFigures(Tables.of(text));
    }

    @Test
    void movesGiveStayersByDifferenceAndEmigrantsLeaveTheDivisor() {
        FigureTable table = ofAccount("""
                item,time,region,to_region,value
                population,1970,North,,110
                population,1970,South,,50
                emigration,1970,North,,10
                deaths,1970,North,,2
                moves,1970,North,South,8
                population,1971,North,,90
                population,1971,South,,58
                """).table();
        assertThat(value(table, "coefficient", "region=North", "to_region=North"))
                .isEqualTo(0.9);
        assertThat(value(table, "coefficient", "region=North", "to_region=South"))
                .isEqualTo(0.08);
        assertThat(value(table, "coefficient", "region=North", "to_region=dead"))
                .isCloseTo(0.02, within(1e-15));
        assertThat(value(table, "coefficient", "region=South", "to_region=South", "time=1970"))
                .isEqualTo(1);
    }

    @Test
    void moreMovesOutThanPeopleAreRefused() {
        assertThatThrownBy(() -> ofAccount("""
                item,time,ward,to_ward,value
                population,1970,Home,,100
                population,1970,Hospital,,5
                moves,1970,Home,Hospital,20
                moves,1970,Hospital,Home,19
                population,1971,Home,,99
                population,1971,Hospital,,6
                """))
                .isInstanceOf(DataException.class)
                .hasMessageStartingWith(
                        "Hospital: its deaths, emigration and moves out exceed its opening population by 14")
                .hasMessageContaining("shorter interval");
    }

    @Test
    void aTableWithNoMovesHasTheStateAlive() {
        FigureTable table = ofAccount("""
                item,time,sex,value
                population,1970,F,100
                deaths,1970,F,25
                population,1971,F,75
                """).table();
        assertThat(table.columns()).containsExactly("item", "time", "sex", "state", "to_state", "value", "interval");
        assertThat(value(table, "coefficient", "sex=F", "state=alive", "to_state=alive"))
                .isEqualTo(0.75);
        assertThat(value(table, "coefficient", "sex=F", "state=alive", "to_state=dead"))
                .isEqualTo(0.25);
    }

    @Test
    void closingAgesAreGatheredIntoTheOpeningGroupThatContainsThem() {
        CoefficientMatrix matrix = ofAccount("""
                item,time,age,to_age,value
                population,1960,0-4,,100
                population,1960,5+,,200
                survivors,1960,0-4,5-9,90
                survivors,1960,5+,10+,100
                population,1965,5-9,,90
                population,1965,10+,,100
                """);
        assertThat(matrix.states().labelsOf("age")).containsExactly("0-4", "5+");
        assertThat(value(matrix.table(), "coefficient", "age=0-4", "to_age=5+")).isEqualTo(0.9);
        assertThat(value(matrix.table(), "coefficient", "age=5+", "to_age=5+")).isEqualTo(0.5);
        assertThat(matrix.edges()).isEmpty();
    }

    @Test
    void closingAgesAcrossOpeningOnesAreRefused() {
        assertThatThrownBy(() -> ofAccount("""
                item,time,age,to_age,value
                population,1960,0-4,,100
                population,1960,5-9,,100
                population,1960,10+,,200
                survivors,1960,0-4,5+,90
                population,1965,5+,,90
                """))
                .hasMessageStartingWith("Age 5+: people end the interval at this age")
                .hasMessageContaining("same age groups at both dates");
    }

    @Test
    void anEnteredEmptyStateBorrowsThePooledSurvivalOfItsAgeAndKeepsItsStatus() {
        CoefficientMatrix matrix = ofAccount("""
                item,time,age,status,to_age,to_status,value
                population,2000,0,a,,,100
                population,2000,0,c,,,0
                population,2000,1,a,,,100
                population,2000,1,b,,,300
                population,2000,2+,a,,,50
                population,2000,2+,b,,,50
                survivors,2000,0,a,1,a,80
                survivors,2000,0,a,1,c,20
                survivors,2000,1,a,2+,a,90
                survivors,2000,1,b,2+,b,150
                survivors,2000,2+,a,2+,a,10
                survivors,2000,2+,b,2+,b,30
                population,2001,1,c,,,20
                """);
        FigureTable table = matrix.table();
        assertThat(value(table, "coefficient", "age=1", "status=c", "to_age=2+", "to_status=c"))
                .isCloseTo(0.6, within(1e-15));
        assertThat(value(table, "coefficient", "age=2+", "status=c", "to_age=2+", "to_status=c"))
                .isCloseTo(0.4, within(1e-15));
        assertThat(matrix.states().indexOf(List.of("0", "c")))
                .as("nobody holds or enters it")
                .isNegative();
        assertThat(matrix.warnings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("(c, 2 ages) take their death rates from the wider population");
    }

    @Test
    void anEmptyAgeOfAFragmentBorrowsFromTheNearestYoungerOne() {
        FigureTable table = ofAccount("""
                item,time,age,to_age,value
                population,2000,103,,4
                population,2000,104,,0
                population,2000,105,,2
                survivors,2000,103,104,1
                survivors,2000,105,106,1
                population,2001,104,,1
                """).table();
        assertThat(value(table, "coefficient", "age=104", "to_age=105")).isCloseTo(0.25, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void itsTableReadsBackAsTheSameMatrix(long seed) {
        CoefficientMatrix matrix =
                HandAccounts.coefficients(HandAccounts.of(HandAccounts.random(seed, HandAccounts.regions(3), 12, 5)));
        assertThat(CoefficientMatrix.fromFigures(
                                Expectancies.of(matrix, Cancellation.NEVER).table())
                        .table())
                .isEqualTo(matrix.table());
    }

    @Test
    void theLatestTimeIsUsed() {
        CoefficientMatrix matrix = typed("""
                item,time,state,interval,value
                coefficient,1980,in,0.25,0.8
                coefficient,1970,in,1,0.5
                """);
        assertThat(matrix.survival().get(0, 0)).isEqualTo(0.8);
        assertThat(matrix.years()).isEqualTo(0.25);
    }

    @Test
    void aSumThatRoundingTookAboveOneIsScaledOpenly() {
        CoefficientMatrix matrix = typed("""
                item,state,to_state,value
                coefficient,a,a,0.501
                coefficient,a,b,0.500
                coefficient,b,b,0.5
                """);
        assertThat(matrix.survival().columnSum(0)).isCloseTo(1, within(1e-15));
        assertThat(matrix.warnings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .startsWith("a: the coefficients from this state add up to 1.001, which is put down to rounding");
    }

    @Test
    void theAbsorbingStateOfATextbookChainIsDeath() {
        CoefficientMatrix matrix = typed("""
                item,state,to_state,value
                coefficient,well,well,0.9
                coefficient,well,Dead,0.1
                coefficient,Dead,Dead,1
                """);
        assertThat(matrix.states().size()).isEqualTo(1);
        assertThat(matrix.warnings()).isEmpty();
    }

    @Test
    void aMisspeltDestinationIsPointedOut() {
        assertThat(typed("item,region,to_region,value\ncoefficient,North,north,0.9")
                        .warnings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .startsWith("north: it is a destination but never an origin");
    }

    /** The rows are time, age, state, to_age, to_state, interval and value, with a slash between rows. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,,a,,b,,0.6/,,a,,a,,0.5          | a: the coefficients from this state add up to 1.1, which is more than all
            ,,a,,b,,0.5003/,,a,,a,,0.5003    | add up to 1.0006, which is more than all
            ,,a,,b,,60                       | line 2 (coefficient, a to b): 60 is more than 1. Give the share
            ,,a,,b,,-0.1                     | -0.1 is negative
            ,,a,,b,,                         | its value is blank
            ,,a,,a,,0.1/,,a,,,,0.1           | line 3 (coefficient, a): it repeats line 2
            ,,a,,total,,0.1                  | a matrix has no place for a Total
            ,,a,,b,,0.1/,,,,b,,0.1           | its state is blank
            ,,dead,,a,,0.1                   | it brings the dead back to life
            ,,a,,b,0,0.1                     | an interval must be more than 0
            ,,a,,b,1,0.1/,,b,,a,5,0.1        | its interval is 5, but an earlier row's is 1
            soon,,a,,b,,0.1                  | "soon" is not a time
            1970,,a,,b,,0.1/,,b,,a,,0.1      | it has no time, though other coefficient figures have one
            ,young,,5-9,,,0.9                | "young" is not an age group
            ,0-4,,,,,0.9                     | cannot be aged 0-4 after an interval of 5. Give their age at its end in to_age
            ,0-4,,5-9,,,0.9/,3-7,,8-12,,,0.9 | Ages 0-4 and 3-7: these groups overlap
            ,0,,1-4,,,0.9/,1-4,,5-9,,,0.9    | they differ in width
            ,0,,1,,,0.9/,2,,3,,,0.9          | Age 1: people reach this age, but nothing says what becomes of them
            ,0,a,1,b,,0.9/,1,a,2,a,,0.9      | 1, b: people enter this state, but no coefficient says
            """)
    void faultyRowsAreNamed(String rows, String message) {
        String text = "item,time,age,state,to_age,to_state,interval,value\ncoefficient,"
                + rows.replace("/", "\ncoefficient,");
        assertThatThrownBy(() -> typed(text)).isInstanceOf(DataException.class).hasMessageContaining(message);
    }

    @Test
    void missingRowsAndColumnsAreNamed() {
        assertThatThrownBy(() -> typed("item,value\npopulation,1"))
                .hasMessageContaining("there are no coefficient rows");
        assertThatThrownBy(() -> typed("item,to_region,value\ncoefficient,North,0.5"))
                .hasMessageContaining("Add a column called region");
    }
}
