package org.graunt.register;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.numeric.Indexes;
import org.graunt.register.records.Records;
import org.graunt.register.records.RegisterFile;
import org.graunt.register.records.RegisterLayout;
import org.graunt.register.records.RegisterOutput;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.graunt.table.Wording;

/** Changes a register's weights as little as will make them add up to some totals. */
public final class Calibration {
    /** Relative: the weights that are written must meet every total this closely. */
    static final double TOLERANCE = 1e-8;

    private final Records records;
    private final RegisterLayout layout;
    private final Targets targets;
    private final CalibrationMethod method;
    private final CalibrationTotals totals;
    private final WeightSums before;
    private final Weighting weighting;
    private final List<Problem> problems = new ArrayList<>();

    /** Reads the register, and compares it with the totals. */
    public Calibration(Records records, RegisterLayout layout, Targets targets, CalibrationMethod method) {
        this.records = records;
        this.layout = layout;
        this.targets = targets;
        this.method = method;
        totals = new CalibrationTotals(targets, records, layout);
        before = new WeightSums("Adding up the weights", records, layout, totals, targets.groupings());
        weighting = new Weighting(totals, before, method);
        problems.addAll(before.strata().faults().problems(true));
        problems.addAll(weighting.unevenHouseholds());
        problems.addAll(new CalibrationRefusals(totals, before).emptyCells());
        problems.addAll(before.strays()
                .problems(
                        records.file().name(),
                        "Their weights change only with their household, or with a total that does hold them."));
        problems.addAll(totals.warnings());
        if (IntStream.range(0, before.strata().size())
                        .allMatch(stratum -> before.strata().sums(stratum).weighted() == 0)
                && problems.stream().noneMatch(Problem::isError)) {
            problems.add(Problem.error(records.file().name(), "every weight is 0.", "Choose another column."));
        }
        problems.sort(Comparator.comparing(Problem::severity));
    }

    /** The old weights beside the totals, with all that is wrong or doubtful before solving. */
    public WeightComparison check() {
        long errors = problems.stream().filter(Problem::isError).count();
        return comparison(
                unused -> Double.NaN,
                Optional.empty(),
                extent()
                        + (errors == 0
                                ? ", with no fault in the way."
                                : ", with " + Wording.count(errors, "fault") + " to mend."),
                problems);
    }

    /**
     * Solves, writes the register to an output that has been checked, and adds up its weights afresh. Only once.
     *
     * @throws DataException if there is a fault, or a total is not met; the file is then to be discarded
     */
    public WeightComparison write(RegisterOutput output) {
        if (problems.stream().anyMatch(Problem::isError)) {
            throw new DataException(problems);
        }
        NewWeights found = weighting.solve();
        WeightSums after = addUp(output.write(before.strata().fields(), found.expression()));
        double gap = verify(after, output);
        WeightRatios ratios = found.ratios();
        List<Problem> warnings = new ArrayList<>(problems);
        if (ratios.negative() > 0) {
            warnings.add(
                    0,
                    Problem.warning(
                            output.name(),
                            "the new weight is negative in " + Wording.count(ratios.negative(), "record") + ".",
                            "To avoid that, use the raking or the logit distance, or give bounds."));
        }
        return comparison(
                after::sum,
                Optional.of(ratios),
                extent() + ". " + found.method() + ". The ratios of new weight to old run from "
                        + RegisterWording.ratio(ratios.least()) + " to " + RegisterWording.ratio(ratios.greatest())
                        + ". The weights written meet every total"
                        + (gap == 0
                                ? " exactly."
                                : " to within 1e" + (int) Math.ceil(Math.log10(gap)) + " of its size."),
                warnings);
    }

    private WeightSums addUp(RegisterFile written) {
        Records again = records.copy(written, before.strata().fields().weight());
        WeightSums after = new WeightSums(
                "Adding up the weights written",
                again,
                layout.withWeight(RegisterOutput.COLUMN),
                totals,
                targets.groupings());
        if (totals.anyOf(CalibrationTotals.HOUSEHOLDS)) {
            after.gather((unusedHousehold, unusedX) -> {});
        }
        return after;
    }

    /** Returns the widest relative gap. */
    private double verify(WeightSums after, RegisterOutput output) {
        if (after.strata().records() != before.strata().records()) {
            throw before.strata().changed();
        }
        double widest = 0;
        for (int j = 0; j < totals.size(); j++) {
            double gap = Math.abs(after.sum(j) - totals.get(j).value()) / before.scale(j);
            if (!(gap <= TOLERANCE)) {
                throw new DataException(List.of(totals.error(
                        List.of(j),
                        "the new weights add up to " + after.sum(j) + " and not "
                                + totals.get(j).value() + ", so " + output.name() + " is not written.",
                        "Check that the register is not being changed, and try wider bounds or fewer totals.")));
            }
            widest = Math.max(widest, gap);
        }
        return widest;
    }

    private String extent() {
        return Wording.count(before.strata().records(), "record")
                + (weighting.households() > 0 ? " in " + Wording.count(weighting.households(), "household") : "")
                + ", and "
                + Wording.count(totals.size(), "total")
                + totals.time().map(time -> " for " + time).orElse("");
    }

    private WeightComparison comparison(
            IntToDoubleFunction after, Optional<WeightRatios> ratios, String summary, List<Problem> found) {
        return new WeightComparison(
                Indexes.list(
                        totals.size(),
                        j -> new WeightComparison.Cell(
                                totals.get(j).row(),
                                totals.describe(j),
                                before.records(j),
                                totals.get(j).value(),
                                before.sum(j),
                                after.applyAsDouble(j))),
                ratios,
                method.bounds(),
                summary,
                found);
    }
}
