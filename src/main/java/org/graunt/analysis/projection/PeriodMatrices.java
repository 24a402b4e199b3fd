package org.graunt.analysis.projection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.analysis.Inputs;
import org.graunt.analysis.lifetable.DistinctFigures;
import org.graunt.analysis.option.StudyOption;
import org.graunt.markov.thin.Borrowing;
import org.graunt.projection.BirthRule;
import org.graunt.projection.DatedFigures;
import org.graunt.projection.GrowthMatrix;
import org.graunt.projection.Population;
import org.graunt.projection.Regime;
import org.graunt.projection.Regimes;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.Time;

/** The growth matrix of each period for which a study has typed rates or growth rows, made when it is first wanted. */
final class PeriodMatrices {
    private final Projections own;
    private final BirthRule rule;
    private final Optional<RateGrowth> rates;
    private final FigureTable all;
    private final DatedFigures dated;
    private final Optional<Time> chosen;
    private final Map<Optional<Time>, GrowthMatrix> matrices = new HashMap<>();
    private final Map<Optional<Time>, Regime> regimes = new HashMap<>();

    PeriodMatrices(Projections own, BirthRule rule) {
        this.own = own;
        this.rule = rule;
        Inputs inputs = own.results().inputs();
        rates = own.isFromRates() ? Optional.of(new RateGrowth(own, rule)) : Optional.empty();
        List<Item> items = new ArrayList<>(List.of(Item.EMIGRATION_RATE, Item.ANNUAL_IMMIGRATION));
        items.addAll(rates.isPresent() ? List.of(Item.BIRTH_RATE) : List.of(Item.GROWTH));
        rates.ifPresent(growth -> items.addAll(growth.survivalItems()));
        all = rates.map(RateGrowth::figures)
                .orElseGet(() -> DistinctFigures.ofParts(inputs.figures(), inputs.groupings()));
        dated = new DatedFigures(all, items);
        String wanted = own.options().text(StudyOption.INTERVAL);
        // Beside growth rows, the setting may be there to choose an interval of the account.
        chosen = Time.parse(wanted)
                .filter(time -> rates.isPresent()
                        ? !dated.times().isEmpty()
                        : dated.times().contains(time));
        if (chosen.isPresent() && !dated.times().contains(chosen.get())) {
            throw new DataException("Time " + wanted, "no rates have it.", "Choose one of " + dated.times() + ".");
        }
    }

    /** The matrix of the chosen time, or else of the last, which is where the rates end up. */
    GrowthMatrix last() {
        return of(chosen.or(dated::latest));
    }

    /** The times whose rates some steps use, in order. A chosen time holds throughout. */
    List<Time> timesUsed(Population start, int steps) {
        return IntStream.range(0, Math.max(1, steps))
                .boxed()
                .flatMap(step -> timeOf(start, step).stream())
                .distinct()
                .toList();
    }

    /** Whether the rates have more than one time. */
    boolean hasPeriods() {
        return dated.times().size() > 1;
    }

    Regimes from(Population start) {
        return step -> regimes.computeIfAbsent(timeOf(start, step), time -> fitted(of(time), time));
    }

    /** The warnings of the periods that some steps use. Only the first of them says what it borrowed, since the rest are much alike. */
    List<Problem> warnings(Population start, int steps) {
        List<Problem> found = timesUsed(start, steps).stream()
                .flatMap(time -> of(Optional.of(time)).warnings().stream())
                .distinct()
                .toList();
        Optional<Problem> first = found.stream().filter(Borrowing::isNote).findFirst();
        return found.stream()
                .filter(problem -> !Borrowing.isNote(problem) || first.equals(Optional.of(problem)))
                .toList();
    }

    private Optional<Time> timeOf(Population start, int step) {
        double years = last().years();
        return chosen.or(() ->
                start.time().isPresent() ? dated.inForceIn(start.yearAfter(step * years), years) : dated.latest());
    }

    private GrowthMatrix of(Optional<Time> time) {
        GrowthMatrix matrix = matrices.get(time);
        if (matrix == null) {
            ProblemList problems = new ProblemList();
            FigureTable figures = time.map(when -> dated.at(when, problems)).orElse(all);
            matrix = rates.isPresent()
                    ? rates.get().matrix(figures, time, problems)
                    : GrowthMatrix.fromFigures(figures).with(rule).warning(problems.toList());
            matrix = own.believable(
                    time.filter(unused -> hasPeriods()).map(matrix::of).orElse(matrix));
            matrices.put(time, matrix);
        }
        return matrix;
    }

    private Regime fitted(GrowthMatrix matrix, Optional<Time> time) {
        return matrix.regime()
                .inOrderOf(last().regime())
                .orElseThrow(() -> new DataException(
                        "Time " + time.map(Time::toString).orElse(""),
                        "its rates have other ages, states or intervals than those of the last time, so one projection cannot use both.",
                        "Give every time the same ages and labels, or choose one time for the whole projection."));
    }
}
