package org.graunt.study.prepare;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.io.Sample;
import org.graunt.table.FigureTable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * From tables 11.1, 12.1 and 13.1 of Rees (1980) to his tables 11.2, 12.2 and 13.2, which the closed sample holds. Table
 * 11.1 reads 8898.0 for the Midlands in 1976, but its own total and his appendix both have 8898.5.
 */
class CensusYearsTest {
    private static final FigureTable PRINTED = Sample.REES_CLOSED.open().figures();

    /** Half the last printed digit. Populations get as much again, since he interpolated unrounded ones. */
    private static final double ROUNDING = 0.05 + 1e-9;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            population   | North         |          | 14563.0 14576.0 14607.7 14627.2 14632.3 14619.0 14599.2 14568.5
            population   | Midlands      |          | 8653.0 8700.0 8756.1 8815.2 8859.2 8894.1 8903.9 8898.5
            population   | South         |          | 22613.0 22687.0 22767.0 22861.3 22933.8 22930.9 22932.0 22950.6
            population   | Celtic Fringe |          | 7919.5 7930.7 7941.0 7945.0 7961.0 7973.8 7970.5 7971.9
            total_births | North         | 0.327272 | 242.5 240.7 219.9 201.4 190.4 180.1 174.4
            total_births | Midlands      | 0.327272 | 149.2 149.2 137.2 128.3 120.1 112.6 109.0
            total_births | South         | 0.327272 | 350.2 350.2 327.9 308.3 292.5 276.3 267.5
            total_births | Celtic Fringe | 0.327272 | 129.8 129.8 118.6 112.0 106.3 101.9 101.7
            total_deaths | North         | 0.347765 | 182.4 178.7 187.2 184.2 183.1 180.7 180.2
            total_deaths | Midlands      | 0.347765 | 95.4 93.6 98.6 97.9 98.3 97.7 101.7
            total_deaths | South         | 0.347765 | 262.5 260.2 268.5 267.8 266.5 267.0 282.6
            total_deaths | Celtic Fringe | 0.347765 | 98.6 96.4 101.0 100.3 100.3 98.6 101.2
            """)
    void everyRegionIsReproducedToItsRounding(String item, String region, String share, String published) {
        String[] values = published.split(" ", -1);
        String table = IntStream.range(0, values.length)
                .mapToObj(i -> item + "," + (share == null ? (1969 + i) + "-06-30" : 1970 + i) + "," + values[i])
                .collect(Collectors.joining("\n", "item,time,value\n", ""));
        String dates = "to=1970-04-25; ...; 1976-04-25";
        assertArrayEquals(
                IntStream.range(0, PRINTED.size())
                        .filter(row -> PRINTED.text("item").get(row).equals(item)
                                && PRINTED.text("region").get(row).equals(region))
                        .mapToDouble(PRINTED.number("value")::get)
                        .toArray(),
                Steps.numbers(
                        share == null
                                ? Steps.prepared(table, Operation.DATES, dates)
                                : Steps.prepared(table, Operation.DATES, dates, "share=" + share)),
                share == null ? 2 * ROUNDING : ROUNDING);
    }
}
