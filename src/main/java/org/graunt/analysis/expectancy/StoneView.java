package org.graunt.analysis.expectancy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.graunt.analysis.CommandOutput;
import org.graunt.analysis.Results;
import org.graunt.analysis.option.StudyOption;
import org.graunt.analysis.view.Crossing;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Printing;
import org.graunt.analysis.view.Question;
import org.graunt.analysis.view.Tabulation;
import org.graunt.analysis.view.View;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.Expectancies;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;

/** Stone's expectancies, from a transition account or from coefficients. */
public final class StoneView {
    public static final View VIEW = View.of("Stone's expectancies", StoneView::exhibit, StudyOption.INTERVAL)
            .keyed("stone")
            .laidOut(false, 0.57)
            .writing(asked -> output(asked.results()))
            .printed(
                    "Expectancies",
                    (results, brief) -> List.of(
                            Printing.Part.titled(results.expectancies().title()).alsoInFull("Coefficients")));

    private StoneView() {}

    private static Exhibit exhibit(Question asked) {
        Results results = asked.results();
        asked.offerIntervals(results.inputs().account().intervalStarts());
        Expectancies expectancies = results.expectancies();
        FigureTable summary = expectancies.summary();
        Tabulation years = Crossing.of(
                expectancies.statuses().size() > 1
                        ? "Years, from the state in the row, spent in the state in the column."
                        : "Years.",
                summary,
                List.of(Item.EXPECTANCY),
                summary.classifications().stream()
                        .map(Columns::to)
                        .filter(summary::has)
                        .toList());
        Drawing drawing =
                ExpectancyDrawings.of(expectancies, Map.of(), new ExpectancyMargins(results).halfWidths(Map.of()));
        return new Exhibit(
                        expectancies.assumption(),
                        List.of(years),
                        List.of(drawing),
                        results.coefficients().warnings())
                .warning(expectancies.warnings());
    }

    /** The coefficients, with their fundamental matrix and the expectancies where those can be had. */
    private static CommandOutput output(Results results) {
        CoefficientMatrix coefficients = results.coefficients();
        List<Problem> warnings = new ArrayList<>(results.balancing().problems());
        warnings.addAll(coefficients.warnings());
        try {
            Expectancies expectancies = results.expectancies();
            warnings.addAll(expectancies.warnings());
            return new CommandOutput(
                    new ExpectancyMargins(results).addedTo(expectancies.table()), expectancies.assumption(), warnings);
        } catch (DataException noExpectancies) {
            warnings.addAll(noExpectancies.problems());
            return new CommandOutput(coefficients.table(), coefficients.assumption(), warnings);
        }
    }
}
