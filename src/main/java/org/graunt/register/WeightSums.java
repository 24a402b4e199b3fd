package org.graunt.register;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.graunt.numeric.CompensatedVector;
import org.graunt.numeric.sparse.SparseAccumulator;
import org.graunt.register.records.ColumnsRead;
import org.graunt.register.records.Households;
import org.graunt.register.records.Records;
import org.graunt.register.records.RegisterDimension;
import org.graunt.register.records.RegisterLayout;
import org.graunt.register.records.Strata;
import org.graunt.table.TextTable;

/** What a register's weights add up to, for each total. */
final class WeightSums {
    private final CalibrationTotals totals;
    private final TotalMatching matching;
    private final Strata<List<Integer>> strata;
    private final List<int[]> totalsOf = new ArrayList<>();
    private final int[] measures;
    private final CompensatedVector sums;
    private final double[] magnitudes;
    private final long[] records;
    private final long[] weighted;

    /** Adds up persons and amounts. Households are counted by {@link #gather}. */
    WeightSums(String stage, Records register, RegisterLayout layout, CalibrationTotals totals, TextTable groupings) {
        this.totals = totals;
        List<RegisterDimension> dimensions = totals.classifications().stream()
                .map(name -> RegisterDimension.of(name, register, layout, totals.time()))
                .toList();
        matching = new TotalMatching(totals, dimensions, groupings);
        strata = new Strata<>(stage, ColumnsRead.of(register, layout, dimensions, totals.amounts()), matching);
        measures = new int[totals.size()];
        Arrays.setAll(measures, j -> totals.get(j).measure());
        sums = new CompensatedVector(totals.size());
        magnitudes = new double[totals.size()];
        records = new long[totals.size()];
        weighted = new long[totals.size()];
        for (int stratum = 0; stratum < strata.size(); stratum++) {
            totalsOf.add(strata.key(stratum).stream().mapToInt(j -> j).toArray());
            add(strata.sums(stratum), totalsOf.get(stratum));
        }
    }

    private void add(Strata.Sums stratum, int[] counted) {
        for (int j : counted) {
            records[j] += stratum.records();
            weighted[j] += stratum.weighted();
            if (measures[j] != CalibrationTotals.HOUSEHOLDS) {
                sums.add(j, measures[j] < 0 ? stratum.weight() : stratum.amount(measures[j]));
                magnitudes[j] += measures[j] < 0 ? stratum.weight() : stratum.magnitude(measures[j]);
            }
        }
    }

    /** Reads the households, and hands each on with what it adds to the totals for a unit of weight. Only once. */
    Households gather(BiConsumer<Households, SparseAccumulator> reader) {
        SparseAccumulator x = new SparseAccumulator(measures.length);
        return Households.read(strata, household -> {
            for (int member = 0; member < household.size(); member++) {
                for (int j : totalsOf.get(household.stratum(member))) {
                    if (measures[j] != CalibrationTotals.HOUSEHOLDS) {
                        x.add(j, measures[j] < 0 ? 1 : household.amount(member, measures[j]));
                    } else if (x.add(j, 0)) {
                        x.add(j, 1);
                        sums.add(j, household.weight());
                        magnitudes[j] += household.weight();
                    }
                }
            }
            reader.accept(household, x);
            x.clear();
        });
    }

    Strata<List<Integer>> strata() {
        return strata;
    }

    StrayRecords strays() {
        return matching.strays();
    }

    /** The totals to which a stratum counts. */
    int[] totalsOf(int stratum) {
        return totalsOf.get(stratum);
    }

    double sum(int total) {
        return sums.get(total);
    }

    /** The sum of the absolute values of a total's terms. */
    double magnitude(int total) {
        return magnitudes[total];
    }

    /** The size against which a total's gap is judged, which is never 0. */
    double scale(int total) {
        double wanted = Math.abs(totals.get(total).value());
        boolean mayCancel = measures[total] >= 0 || wanted == 0;
        double scale = Math.max(wanted, (mayCancel ? 1 : 1e-3) * magnitudes[total]);
        return scale > 0 ? scale : 1;
    }

    long records(int total) {
        return records[total];
    }

    /** The records of a total that have any weight. */
    long weighted(int total) {
        return weighted[total];
    }
}
