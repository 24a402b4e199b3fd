package org.graunt.register;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.duckdb.DuckDBReadableVector;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.register.records.ColumnsRead;
import org.graunt.register.records.RecordOrder;
import org.graunt.register.records.Records;
import org.graunt.register.records.Spool;
import org.graunt.register.records.Strata;

/**
 * The solution of a calibration.
 *
 * @param expression gives a record's new weight in a query
 * @param method how it was found, as the start of a sentence
 */
record NewWeights(String expression, WeightRatios ratios, String method) {
    /** Where all the records of a stratum share a ratio. */
    static NewWeights byStratum(Strata<?> strata, double[] ratios, String method) {
        int[] weighted =
                Indexes.where(ratios.length, stratum -> strata.sums(stratum).weighted() > 0);
        DoubleSummaryStatistics range =
                Arrays.stream(Vectors.at(ratios, weighted)).summaryStatistics();
        WeightRatios histogram = new WeightRatios(range.getMin(), range.getMax());
        for (int stratum : weighted) {
            histogram.add(ratios[stratum], strata.sums(stratum).weighted());
        }
        ColumnsRead fields = strata.fields();
        String ratio = fields.records().database().define((input, output) -> {
            DuckDBReadableVector fingerprints = input.vector(0);
            for (long row = 0, rows = input.rowCount(); row < rows; row++) {
                output.setDouble(row, ratios[strata.of(fingerprints.getLong(row))]);
            }
        });
        return new NewWeights(
                fields.records().number(fields.weight()) + " * " + ratio + "(" + fields.fingerprint() + ")",
                histogram,
                method);
    }

    /** Where each unit has its own. The positions are those of the units' members, in the same order. */
    static NewWeights byUnit(
            Strata<?> strata, WeightedUnits units, Spool positions, DualSolver.Solved solved, String method) {
        Records records = strata.fields().records();
        records.job().begin("Putting the weights in the register's order");
        WeightRatios histogram = new WeightRatios(solved.least(), solved.greatest());
        RecordOrder order = new RecordOrder(records.scratch(), strata.records());
        units.rewind();
        positions.rewind();
        while (units.next()) {
            double weight = 0;
            if (units.weight > 0) {
                double ratio = solved.ratio(units);
                histogram.add(ratio, units.members);
                weight = units.weight * ratio;
            }
            for (int member = 0; member < units.members; member++) {
                order.put(positions.getLong(), weight);
            }
        }
        String weight = records.database()
                .define(RecordOrder.lookUp(order.finish(records.job().cancellation())));
        return new NewWeights(weight + "(" + Records.POSITION + ")", histogram, method);
    }
}
