package org.graunt.account;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.graunt.Tables;
import org.graunt.study.Analysis;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.study.grid.MatrixLayout;
import org.graunt.study.grid.MatrixLine;
import org.graunt.study.grid.Slice;
import org.graunt.table.DataException;
import org.graunt.table.Item;
import org.junit.jupiter.api.Test;

/** Accounts with no origin-destination matrix. The expected figures are worked by hand. */
class OneSidedMovesTest {
    private static final String STOCKS = """
            item,time,region,to_region,value,sd
            population,2020,A,,100,0
            population,2020,B,,200,0
            population,2020,C,,300,0
            population,2021,A,,,
            population,2021,B,,,
            population,2021,C,,,
            """;
    private static final String GROSS = STOCKS + """
            moves_in,2020,A,,10,1
            moves_in,2020,B,,20,1
            moves_in,2020,C,,36,1
            moves_out,2020,A,,30,1
            moves_out,2020,B,,20,1
            moves_out,2020,C,,10,1
            """;
    private static final String MARGINS = GROSS.replaceAll("moves_in,2020,(.),", "moves,2020,Total,$1")
            .replaceAll("moves_out,2020,(.),", "moves,2020,$1,Total");

    private static double[] closing(Study study) {
        return Arrays.copyOfRange(Accounts.balanced(study), 3, 6);
    }

    private static Study nested(String table) {
        return Accounts.with(Accounts.study(table), Annex.GROUPINGS, "classification|group|member\nregion|AB|A;B");
    }

    @Test
    void movesInAndOutCancelHoweverTheyAreWritten() {
        // Six too many come in, and each of six figures gives one.
        for (String table : List.of(GROSS, MARGINS)) {
            assertArrayEquals(new double[] {78, 198, 324}, closing(Accounts.study(table)), 1e-9);
            CohortAccountsTest.assertEveryCellIsShown(
                    new MatrixLayout(Account.of(Tables.of(table)), Slice.FIRST, false));
        }
        assertArrayEquals(
                new double[] {80, 200, 326},
                closing(Accounts.with(Accounts.study(GROSS), Setting.MOVES_BETWEEN, "none")),
                1e-9);
    }

    @Test
    void netMovesCancelButNetImmigrationAndOtherChangesNeedNot() {
        String net = STOCKS + """
                net_moves_in,2020,A,,-10,1
                net_moves,2020,Total,B,4,1
                net_moves,2020,C,Total,-9,1
                net_immigration,2020,A,,50,1
                other_changes,2020,B,,-7,1
                net_migration,2020,A,,,
                """;
        double[] balanced = Accounts.balanced(Accounts.study(net));
        assertArrayEquals(
                new double[] {139, 196, 308, -11, 3, -8, 50, -7, 39}, Arrays.copyOfRange(balanced, 3, 12), 1e-9);
    }

    @Test
    void aGroupsMovesCrossItsBoundarySoOnlyTheirDifferenceIsASum() {
        // A and B lose 24 after balancing, which agrees with 5 in and 29 out, though their own moves in add up to 28.
        double[] balanced = Accounts.balanced(nested(GROSS.replace("36,1", "34,0")
                        .replace("C,,10,1", "C,,10,0") + "moves_in,2020,AB,,5,1\nmoves_out,2020,AB,,31,1"));
        assertArrayEquals(new double[] {6, 30}, Arrays.copyOfRange(balanced, 12, 14), 1e-9);
        CohortAccountsTest.assertEveryCellIsShown(new MatrixLayout(
                Document.of(nested(GROSS + "moves_in,2020,AB,,5,1\nmoves_out,2020,AB,,31,1"))
                        .account(),
                Slice.FIRST,
                false));
        assertEquals(9 + 19, Accounts.balanced(nested(MARGINS + "moves,2020,Total,AB,,"))[12], 1e-9);
        assertTrue(Accounts.messages(nested(GROSS + "moves_in,2020,AB,,5,1"))
                .get(0)
                .contains("the opposite flow has no row"));
    }

    @Test
    void groupsStandAboveTheirMembersInTheGrid() {
        Account account =
                Document.of(nested(GROSS + "population,2020,AB,,300,1")).account();
        assertEquals(
                List.of("AB", "    A", "    B", "C", "Total"),
                new MatrixLayout(account, Slice.FIRST, false)
                        .rows().stream().map(MatrixLine::title).toList());
    }

    @Test
    void oneDirectionAloneCannotCancel() {
        assertTrue(
                Accounts.messages(GROSS.replaceAll("moves_out.*\n", "")).get(0).contains("must cancel over all areas"));
    }

    @Test
    void theMatrixCanBeFilledFromThemAndTheyBecomeItsSums() {
        Study study = Accounts.study(GROSS);
        assertThrows(DataException.class, () -> Analysis.of(study).markov());
        Study filled = Study.of(Analysis.of(study).fill("", "").table());
        assertEquals(6, filled.figures().rowsOf(Item.MOVES).length);
        assertArrayEquals(new double[] {78, 198, 324}, closing(filled), 1e-6);
        assertEquals(36, filled.figures().number("value").get(8));
        assertTrue(Analysis.of(filled).markov().table().size() > 0);
    }
}
