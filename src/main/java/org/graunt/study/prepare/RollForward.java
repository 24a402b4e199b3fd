package org.graunt.study.prepare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.account.balance.BalancedAccount;
import org.graunt.account.balance.FrozenStocks;
import org.graunt.account.cells.Cells;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.analysis.Results;
import org.graunt.study.Document;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.Time;

/**
 * Starts the next interval from the published population, which is then never revised, as in Istat's equation 13. Each balanced closing
 * stock, rounded if the study rounds, is added as a fixed estimate of its cell, so nothing that was typed is lost.
 */
public final class RollForward {

    private RollForward() {}

    /** The date at which the next interval would close if it were as long as the last, unless there is no interval. */
    public static Optional<Time> usualEnd(Document document) {
        List<Time> dates = document.account().stockDates();
        int last = dates.size() - 1;
        return last < 1
                ? Optional.empty()
                : Optional.of(dates.get(last).plusYears(dates.get(last - 1).yearsUntil(dates.get(last))));
    }

    /**
     * The document with its last population frozen, and unknown figures for one more interval.
     *
     * @param results those of the document
     * @param end the date of the next population, or blank for the usual one
     * @param alone whether everything before the new interval is left out
     * @throws DataException if the account does not balance, or leaves some of that population undetermined
     */
    public static Document of(Document document, Results results, String end, boolean alone) {
        Time usual = usualEnd(document)
                .orElseThrow(() -> new DataException(
                        "Roll forward",
                        "the study has no interval to roll on from.",
                        "Add an opening and a closing population, and the flows between them."));
        List<Time> dates = document.account().stockDates();
        Time opening = dates.get(dates.size() - 1);
        Time closing = end.isBlank()
                ? usual
                : Time.parse(end)
                        .filter(time -> time.compareTo(opening) > 0)
                        .orElseThrow(() -> new DataException(
                                "Roll forward",
                                "\"" + end + "\" is not a time after " + opening + ".",
                                "Write " + Time.EXAMPLES + "."));
        Document frozen = document.with(frozen(results, opening));
        List<PreparationStep> steps = new ArrayList<>(Preparing.steps(frozen.study()));
        steps.add(PreparationStep.of(Operation.ADD_INTERVAL, Map.of(PreparationStep.TO, closing.toString())));
        if (alone) {
            String otherSources = "population; time=" + opening + "; source!=" + FrozenStocks.SOURCE;
            steps.add(PreparationStep.of(Operation.REMOVE, Map.of(PreparationStep.FIGURES, "time<" + opening)));
            steps.add(PreparationStep.of(Operation.REMOVE, Map.of(PreparationStep.FIGURES, otherSources)));
        }
        Study rolled = Preparing.withSteps(frozen.study(), steps);
        Study permanent = Preparing.permanent(rolled);
        Study next = Preparing.keepingUnit(document.study(), document.hasSteps() ? rolled : permanent);
        Document result =
                Document.of(alone ? next.withSettings(next.settings().with(Setting.ANALYSED_INTERVAL, "")) : next);
        if (alone) {
            requireWhole(result, opening);
        }
        return result;
    }

    /** A fragment's cohorts move on to other ages, so the cells of its last interval do not fit the next. */
    private static void requireWhole(Document alone, Time opening) {
        alone.account().problems().stream().filter(Problem::isError).findFirst().ifPresent(problem -> {
            throw new DataException(
                    "Roll forward",
                    "the interval from " + opening + " cannot stand alone with the cells of the last one: "
                            + problem.fault(),
                    "Keep the earlier intervals, and then correct the new one's cells.");
        });
    }

    private static FigureTable frozen(Results results, Time date) {
        BalancedAccount balanced = results.balanced();
        FigureTable figures = results.inputs().figures();
        Cells cells = results.inputs().account().cells();
        if (!balanced.isComplete()) {
            throw new DataException(
                    "Roll forward",
                    "the account does not meet all its identities.",
                    "Balance it by least squares first.");
        }
        FigureTable.Builder table = figures.toBuilder();
        for (int cell : cells.at(Set.of(Item.POPULATION), date.toString())) {
            int first = cells.rows(cell)[0];
            if (cells.isTotal(cell)
                    || IntStream.of(cells.rows(cell))
                            .mapToObj(figures.text(Columns.SOURCE)::get)
                            .anyMatch(FrozenStocks.SOURCE::equals)) {
                continue;
            }
            if (Double.isNaN(balanced.value(first))) {
                throw new DataException(List.of(Problem.error(
                        figures,
                        first,
                        "the account does not determine it, so it cannot be published.",
                        "Give the interval's figures before rolling forward.")));
            }
            int row = table.addRow(Item.POPULATION);
            table.set(row, Columns.TIME, date.toString());
            figures.classifications()
                    .forEach(name -> table.set(row, name, figures.text(name).get(first)));
            // Rounding may move a fixed figure, and two fixed figures of one cell must agree.
            double published = IntStream.of(cells.rows(cell))
                    .filter(source -> results.estimates().reliabilities().sd(source) == 0)
                    .mapToDouble(figures.number(Columns.VALUE)::get)
                    .findFirst()
                    .orElse(balanced.value(first));
            table.set(row, Columns.VALUE, published)
                    .set(row, Columns.SD, 0)
                    .set(row, Columns.SOURCE, FrozenStocks.SOURCE);
        }
        return table.build();
    }
}
