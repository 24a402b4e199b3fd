package org.graunt.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.balance.BalancedAccount;
import org.graunt.analysis.Results;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Memory;
import org.graunt.numeric.Progress;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An account that is just large enough for conjugate gradients. */
class NationalScaleTest {
    private static final FigureTable NATION = InventedNation.of(40, 6);

    static Stream<FigureTable> variants() {
        return Stream.of(
                NATION,
                NationalBenchmark.withFixedStocks(NATION),
                NationalBenchmark.withSpreadErrors(NATION),
                NationalBenchmark.withUnknowns(NATION));
    }

    /** Balances, and notes whether the work told of factorising. */
    private static final class Watched implements Cancellation {
        final Results results;
        volatile boolean factorised;

        Watched(FigureTable figures) {
            results = Document.of(Study.of(figures)).results(this);
            results.balanced();
        }

        @Override
        public boolean isRequested() {
            return false;
        }

        @Override
        public void check(String stage, double share) {
            if (stage.equals("Factorising")) {
                factorised = true;
            }
        }
    }

    @ParameterizedTest
    @MethodSource("variants")
    void conjugateGradientsFindWhatEliminationFinds(FigureTable figures) {
        // A total and its one part, both unknown and of a later year, change nothing but need elimination.
        FigureTable.Builder withUnknown = figures.toBuilder();
        for (String sex : List.of(figures.text("sex").get(0), Columns.TOTAL)) {
            int row = withUnknown.addRow(Item.DEATHS);
            withUnknown
                    .set(row, "time", "2030")
                    .set(row, "area", "A1")
                    .set(row, "sex", sex)
                    .set(row, "cohort", "C1");
        }
        Watched fast = new Watched(figures);
        Watched general = new Watched(withUnknown.build());
        assertThat(List.of(fast.factorised, general.factorised)).containsExactly(false, true);
        BalancedAccount one = fast.results.balanced();
        BalancedAccount other = general.results.balanced();
        assertThat(IntStream.range(0, figures.size()).filter(one::isHeld).count())
                .isGreaterThan(100);
        assertThat(IntStream.range(0, figures.size())
                        .filter(row -> !(Math.abs(one.value(row) - other.value(row)) < 1e-8
                                && Math.abs(fast.results.standardErrors().sd(row)
                                                - general.results
                                                        .standardErrors()
                                                        .sd(row))
                                        < 1e-8)))
                .isEmpty();
        assertThat(one.degreesOfFreedom()).isEqualTo(other.degreesOfFreedom());
        assertThat(one.chiSquared() / other.chiSquared()).isBetween(1 - 1e-9, 1 + 1e-9);
    }

    @Test
    void aBalancedAccountComesBackBitForBit() {
        BalancedAccount once = new Watched(NATION).results.balanced();
        BalancedAccount twice =
                new Watched(NATION.toBuilder().fill(Columns.VALUE, once::value).build()).results.balanced();
        assertThat(IntStream.range(0, NATION.size()).filter(row -> twice.adjustment(row) != 0))
                .isEmpty();
    }

    @Test
    void theNumberOfThreadsChangesNoBit() throws Exception {
        List<FigureTable> tables = new ArrayList<>();
        for (int threads : new int[] {1, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            tables.add(pool.submit(() -> Analysis.of(Study.of(NATION)).balance().table())
                    .get());
            pool.shutdown();
        }
        assertThat(tables.get(0)).isEqualTo(tables.get(1));
    }

    @Test
    void itCanBeCancelled() {
        Progress progress = new Progress();
        Analysis analysis = Analysis.of(Document.resultsOf(Study.of(NATION), progress));
        progress.cancel();
        assertThatThrownBy(analysis::balance).isInstanceOf(CancellationException.class);
    }

    @Test
    void workThatCannotFitIsRefusedWithTheAmountNeeded() {
        assertThatThrownBy(() -> Memory.require("The moves", 920.0 * (1 << 30)))
                .isInstanceOf(DataException.class)
                .hasMessageMatching("The moves: it needs about 100\\d\\.\\d GB of memory.*-Xmx11\\d\\dg.*");
    }
}
