package org.graunt.account.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graunt.account.RandomAccounts;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Analysis;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;

class BalancingPropertiesTest {
    private static FigureTable balance(FigureTable figures) {
        return Analysis.of(Study.of(figures)).balance().table();
    }

    @Property(seed = "1982", tries = 40)
    void agreesWithStonesDenseFormulas(@ForAll long seed) {
        RandomAccounts account = new RandomAccounts(seed);
        RandomAccounts.Dense dense = account.dense();
        FigureTable result = balance(account.table());
        for (int row = 0; row < result.size(); row++) {
            double sd = result.number("sd").get(row);
            double variance = dense.variances().getEntry(row, row);
            double adjustment =
                    dense.values().getEntry(row) - result.number("value").get(row);
            assertThat(result.number("balanced").get(row))
                    .isCloseTo(dense.values().getEntry(row), within(1e-7));
            assertThat(Math.pow(result.number("balanced_sd").get(row), 2)).isCloseTo(variance, within(1e-8 * sd * sd));
            if (sd > 0) {
                assertThat(result.number("z").get(row))
                        .isCloseTo(adjustment / Math.sqrt(sd * sd - variance), within(1e-5));
            } else {
                assertThat(result.number("z").get(row)).isNaN();
            }
        }
        BalancedAccount balanced = Document.of(Study.of(account.table()))
                .results(Cancellation.NEVER)
                .balanced();
        assertThat(balanced.chiSquared()).isCloseTo(dense.chiSquared(), within(1e-7));
        assertThat(balanced.degreesOfFreedom()).isEqualTo(dense.degrees());
    }

    @Property(seed = "1980", tries = 30)
    void theOrderOfRowsAndColumnsDoesNotMatter(@ForAll long seed) {
        RandomAccounts account = new RandomAccounts(seed);
        FigureTable first = balance(account.table());
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, first.size()).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        FigureTable second = balance(account.shuffled(order));
        for (int row = 0; row < order.size(); row++) {
            for (String column : List.of("balanced", "balanced_sd")) {
                assertThat(second.number(column).get(row))
                        .isCloseTo(first.number(column).get(order.get(row)), within(1e-8));
            }
        }
    }

    @Property(seed = "1973", tries = 30)
    void balancingTwiceEqualsBalancingOnce(@ForAll long seed) {
        FigureTable once = balance(new RandomAccounts(seed).table());
        FigureTable.Builder again = once.toBuilder();
        IntStream.range(0, once.size())
                .forEach(row -> again.set(row, "value", once.number("balanced").get(row)));
        FigureTable twice = balance(again.build());
        for (int row = 0; row < once.size(); row++) {
            assertThat(twice.number("balanced").get(row))
                    .isEqualTo(once.number("balanced").get(row));
        }
    }
}
