package org.graunt.account.closed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.numeric.Cancellation;

/**
 * A time series of closed accounts (Rees 1980, section 4.5). Each is modelled with the migration rates of the reconciled
 * one before it. Where opening populations are revised they are the closing ones of the interval before, so C2 and C3
 * then work back from the last population.
 */
public final class ClosedSeries {
    /**
     * One interval.
     *
     * @param initial the totals before they are made to tally
     */
    public record Step(
            ObservedInterval observed, FilledAccount modelled, ClosedTotals initial, FilledAccount reconciled) {}

    private final ClosedMatrix matrix;
    private final Reconciliation method;
    private final Cancellation cancellation;
    private final List<Step> steps = new ArrayList<>();
    private final List<Double> trace = new ArrayList<>();

    /** Takes the account before the first interval, if there is one. */
    public ClosedSeries(
            ClosedMatrix matrix,
            List<ObservedInterval> intervals,
            Optional<FilledAccount> earlier,
            Reconciliation method,
            Cancellation cancellation) {
        this.matrix = matrix;
        this.method = method;
        this.cancellation = cancellation;
        for (ObservedInterval interval : intervals) {
            Optional<FilledAccount> before = last().map(Step::reconciled).or(() -> earlier);
            ObservedInterval observed =
                    method == Reconciliation.U && follows(interval) ? opened(interval, before.orElseThrow()) : interval;
            FilledAccount modelled = model(matrix, observed, before, cancellation);
            steps.add(reconciled(observed, modelled, observed.columns()));
        }
        if (method == Reconciliation.C2 || method == Reconciliation.C3) {
            workBack();
        }
    }

    /** An interval as the model finds it from its own opening population, before any reconciliation. */
    public static FilledAccount model(
            ClosedMatrix matrix, ObservedInterval observed, Optional<FilledAccount> before, Cancellation cancellation) {
        return ModelInputs.of(matrix, observed, before).solve(cancellation);
    }

    public List<Step> steps() {
        return List.copyOf(steps);
    }

    /** The largest relative gap in a total after each sweep of RAS. */
    public double[] trace() {
        return trace.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private Optional<Step> last() {
        return steps.isEmpty() ? Optional.empty() : Optional.of(steps.get(steps.size() - 1));
    }

    private boolean follows(ObservedInterval interval) {
        return last().filter(step -> step.observed().end().equals(interval.start()))
                .isPresent();
    }

    private static ObservedInterval opened(ObservedInterval interval, FilledAccount before) {
        double[] rows = before.nextOpening();
        for (int row = 0; row < rows.length; row++) {
            rows[row] = Double.isNaN(rows[row]) ? interval.rows()[row] : rows[row];
        }
        return new ObservedInterval(
                interval.start(), interval.end(), interval.flows(), interval.fixed(), rows, interval.columns());
    }

    private void workBack() {
        int[] columnOfRow = matrix.closingColumns();
        for (int index = steps.size() - 2; index >= 0; index--) {
            Step step = steps.get(index);
            Step next = steps.get(index + 1);
            if (step.observed().end().equals(next.observed().start())) {
                double[] closing = step.observed().columns().clone();
                for (int row = 0; row < columnOfRow.length; row++) {
                    if (columnOfRow[row] != ClosedMatrix.NONE) {
                        closing[columnOfRow[row]] = next.reconciled().rows[row];
                    }
                }
                steps.set(index, reconciled(step.observed(), step.modelled(), closing));
            }
        }
    }

    /** An unknown closing population is the model's. */
    private Step reconciled(ObservedInterval observed, FilledAccount modelled, double[] closing) {
        ClosedTotals initial = modelled.totals();
        for (int column = 0; column < closing.length; column++) {
            if (matrix.destinations.get(column).isStock() && !Double.isNaN(closing[column])) {
                initial.columns()[column] = closing[column];
            }
        }
        if (method == Reconciliation.U) {
            return new Step(observed, modelled, initial, modelled);
        }
        Reconciler reconciler = new Reconciler(matrix, observed.span());
        ClosedTotals tallied = reconciler.tallied(initial, modelled.totals(), method);
        return new Step(
                observed, modelled, initial, reconciler.scaled(modelled, tallied, observed, trace, cancellation));
    }
}
