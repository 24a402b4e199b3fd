package org.graunt.study.prepare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.graunt.account.estimate.Reliabilities;
import org.graunt.account.prepare.Closing;
import org.graunt.account.prepare.Preparation;
import org.graunt.account.prepare.Prepared;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.KnowledgeReader;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;

/** Changes the steps by which a study's figures are prepared. */
public final class Preparing {
    private Preparing() {}

    public static List<PreparationStep> steps(Study study) {
        return PreparationStep.in(study.annex(Annex.PREPARATION));
    }

    /**
     * The study with other steps. Its constraints, scenarios and options follow the steps that rename.
     *
     * @throws DataException if one of those would come to name other people
     */
    public static Study withSteps(Study study, List<PreparationStep> steps) {
        return Renamings.followed(study, study.withAnnex(Annex.PREPARATION, PreparationStep.table(steps)));
    }

    /** The study with a step in place of one of its own, or after the last. */
    public static Study with(Study study, int index, PreparationStep step) {
        return withSteps(study, stepsWith(study, index, step));
    }

    private static List<PreparationStep> stepsWith(Study study, int index, PreparationStep step) {
        List<PreparationStep> steps = new ArrayList<>(steps(study));
        if (index < steps.size()) {
            steps.set(index, step);
        } else {
            steps.add(step);
        }
        return steps;
    }

    /** What a step would do at that place. */
    public static Preparation.Preview preview(Study study, int index, PreparationStep step, Cancellation cancellation) {
        return Document.preparation(
                        study.withAnnex(Annex.PREPARATION, PreparationStep.table(stepsWith(study, index, step))))
                .preview(index, cancellation);
    }

    /**
     * The study with a step after the last. One that is not recorded leaves only the groupings that it found.
     *
     * @throws DataException if any step fails
     */
    public static Study add(Study study, PreparationStep step) {
        Study longer = with(study, steps(study).size(), step);
        Prepared prepared = succeeded(longer);
        if (step.operation().orElseThrow().isRecorded()) {
            return longer;
        }
        // The steps may rename the study's own groupings, so only the new rows are taken.
        TextTable found = prepared.groupings();
        TextTable own = study.annex(Annex.GROUPINGS).withColumns(found.columns());
        List<List<String>> rows = new ArrayList<>(own.rows());
        rows.addAll(found.rows().subList(succeeded(study).groupings().size(), found.size()));
        return study.withAnnex(Annex.GROUPINGS, new TextTable(own.columns(), rows));
    }

    /**
     * The study with the prepared figures as its own, and no steps.
     *
     * @throws DataException if a step fails
     */
    public static Study permanent(Study study) {
        Prepared prepared = succeeded(study);
        return keepingUnit(study, Renamings.madePermanent(study, prepared).withFigures(prepared.figures()))
                .withAnnex(Annex.GROUPINGS, prepared.groupings())
                .withAnnex(Annex.PREPARATION, TextTable.EMPTY);
    }

    /**
     * The document as a closed account. Where it has steps this is one more, so that it too follows the input.
     *
     * @throws DataException if it cannot be closed
     */
    public static Document closed(Document document) {
        return document.hasSteps()
                ? Document.of(add(document.study(), PreparationStep.of(Operation.CLOSE, Map.of())))
                : document.with(Closing.of(document.results(Cancellation.NEVER).estimates()));
    }

    /**
     * A study's prepared figures, fit to be written without its settings. Worked-out figures hide the unit that the input
     * was rounded to, so each figure whose error is that of rounding gets it as its {@code sd}. A 0 would otherwise be fixed.
     */
    public static FigureTable standingAlone(Study study, Prepared prepared) {
        FigureTable figures = prepared.figures();
        if (steps(study).isEmpty()
                || prepared.problems().stream().anyMatch(Problem::isError)
                || Reliabilities.judgeUnit(figures) >= KnowledgeReader.roundingUnit(study)) {
            return figures;
        }
        Reliabilities errors = Document.of(study, prepared)
                .results(Cancellation.NEVER)
                .estimates()
                .reliabilities();
        FigureTable.Builder stated = figures.toBuilder();
        for (Item item : Item.values()) {
            for (int row : item.isAccounted() ? figures.rowsOf(item) : new int[0]) {
                if (figures.number(Columns.SD).isBlank(row) && errors.isAtFloor(row)) {
                    stated.set(row, Columns.SD, errors.sd(row));
                    if (figures.has(Columns.CV)) {
                        stated.set(row, Columns.CV, Double.NaN);
                    }
                    if (figures.has(Columns.RATING)) {
                        stated.set(row, Columns.RATING, "");
                    }
                }
            }
        }
        return stated.build();
    }

    /** States the rounding unit where worked-out figures would hide it, since it sets the least error of a small count. */
    static Study keepingUnit(Study before, Study after) {
        double unit = KnowledgeReader.roundingUnit(before);
        return unit == KnowledgeReader.roundingUnit(after)
                ? after
                : after.withSettings(after.settings().with(Setting.ROUNDING_UNIT, Notation.POINT.format(unit)));
    }

    private static Prepared succeeded(Study study) {
        Prepared prepared = Document.preparation(study).run(Cancellation.NEVER);
        if (prepared.problems().stream().anyMatch(Problem::isError)) {
            throw new DataException(prepared.problems());
        }
        return prepared;
    }
}
