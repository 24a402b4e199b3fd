package org.graunt.study.register;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.graunt.account.balance.BalancedAccount;
import org.graunt.register.Calibration;
import org.graunt.register.CellSums;
import org.graunt.register.Domains;
import org.graunt.register.Targets;
import org.graunt.register.WeightComparison;
import org.graunt.register.records.Records;
import org.graunt.register.records.RegisterDimension;
import org.graunt.register.records.RegisterFile;
import org.graunt.register.records.RegisterJob;
import org.graunt.register.records.RegisterOutput;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.KnowledgeReader;
import org.graunt.study.RegisterOption;
import org.graunt.study.RegisterOptions;
import org.graunt.study.Result;
import org.graunt.study.Study;
import org.graunt.study.prepare.Preparing;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.TextTable;
import org.graunt.table.Time;
import org.graunt.table.Wording;

/** Tabulates, calibrates and estimates from a register, as a study's {@link RegisterOptions} say. */
public record RegisterTool(Study study, RegisterFile register, RegisterJob job) {
    /** The columns, and the first records as text. */
    public TextTable preview(int count) {
        return reading(records -> records.preview(count));
    }

    /** The classifications of a tabulation: those chosen, or else the study's. */
    public static List<String> tabulatedBy(Study study) {
        List<String> chosen = RegisterOptions.of(study).list(RegisterOption.TABULATE_BY);
        return chosen.isEmpty() ? new Stocks(study).classifications() : chosen;
    }

    /** Population rows, in people. {@link Stocks#with} puts them into the account. */
    public Result tabulate() {
        Domains cells = domains(study, tabulatedBy(study), List.of());
        return result(reading(records -> CellSums.stocks(records, options().layout(), cells)));
    }

    /** Persons, households and sums by domain. */
    public Result estimate() {
        Domains domains = domains(
                study, options().list(RegisterOption.ESTIMATE_BY), options().list(RegisterOption.SUM));
        return result(reading(records -> CellSums.estimates(records, options().layout(), domains)));
    }

    /** The totals that a study gives as it stands. */
    public Targets totalsIn(Study source) {
        Study prepared = Preparing.permanent(source);
        return targets(prepared, prepared.rawFigures());
    }

    /** The totals that a study gives once it is balanced. Its rows keep their places. */
    public Targets balancedTotalsIn(Study given) {
        Study source = Preparing.permanent(given);
        job.begin("Balancing the account");
        BalancedAccount account =
                Document.of(source).results(job.cancellation()).balanced();
        FigureTable.Builder table = source.rawFigures().toBuilder().removeColumn(Columns.BALANCED);
        for (int row : source.rawFigures().rowsOf(Item.POPULATION)) {
            table.set(row, Columns.BALANCED, account.value(row));
        }
        return targets(source, table.build());
    }

    /** Compares the weights with the totals, and lists what is in the way of calibrating. */
    public WeightComparison check(Targets totals) {
        return reading(records -> calibration(records, totals).check());
    }

    /** Fills a file with the register and its new weights. If this throws, the file is to be discarded. */
    public WeightComparison calibrate(Targets totals, RegisterOutput output) {
        return reading(records -> {
            output.check(records);
            return calibration(records, totals).write(output);
        });
    }

    /** The rows of the totals, with the sums of the old weights as value and of the new as implied, in people. */
    public static FigureTable report(Targets totals, WeightComparison comparison) {
        List<String> kept = totals.table().columns().stream()
                .filter(name ->
                        name.equals(Columns.ITEM) || name.equals(Columns.TIME) || Columns.isClassification(name))
                .toList();
        FigureTable.Builder table = totals
                .table()
                .select(
                        kept,
                        comparison.cells().stream()
                                .mapToInt(WeightComparison.Cell::row)
                                .toArray())
                .toBuilder();
        for (int row = 0; row < comparison.cells().size(); row++) {
            WeightComparison.Cell cell = comparison.cells().get(row);
            table.set(row, Columns.VALUE, cell.before())
                    .set(row, Columns.BALANCED, cell.total())
                    .set(row, Columns.ADJUSTMENT, cell.total() - cell.before())
                    .set(row, Columns.IMPLIED, cell.after())
                    .set(row, Columns.NOTE, Wording.count(cell.records(), "record"));
        }
        return table.build();
    }

    private RegisterOptions options() {
        return RegisterOptions.of(study);
    }

    private Calibration calibration(Records records, Targets totals) {
        return new Calibration(records, options().layout(), totals, options().method());
    }

    private Targets targets(Study source, FigureTable table) {
        return new Targets(
                table, source.annex(Annex.GROUPINGS), options().time(), new KnowledgeReader(source).unitSize());
    }

    /** The cells that classifications make, with the date and the age groups that were chosen or else the study's. */
    public static Domains domains(Study study, List<String> classifications, List<String> sums) {
        Stocks stocks = new Stocks(study);
        Optional<Time> time = RegisterOptions.of(study).time().or(stocks::latest);
        List<AgeGroup> chosen = RegisterOptions.of(study).ages();
        return new Domains(
                classifications.stream()
                        .map(RegisterDimension::nameFor)
                        .distinct()
                        .toList(),
                chosen.isEmpty() ? stocks.ages(time) : chosen,
                sums.stream().distinct().toList(),
                time);
    }

    private static Result result(CellSums found) {
        return new Result(found.table(), found.summary(), found.warnings());
    }

    private <T> T reading(Function<Records, T> work) {
        try (Records records = Records.open(register, job)) {
            return work.apply(records);
        }
    }
}
