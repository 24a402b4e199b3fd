package org.graunt.study.lifetable;

import org.graunt.numeric.Cancellation;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.Result;
import org.graunt.study.Results;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.Notation;

/** What the commands {@code rates} and {@code lifetable} write. Each throws a {@link DataException} for faulty figures. */
public final class LifeTableAnalysis {
    private LifeTableAnalysis() {}

    /** The study with one option changed. Numbers have a point as their decimal mark. */
    public static Study with(Study study, LifeTableOption option, String text) {
        return study.withAnnex(
                Annex.LIFE_TABLE_OPTIONS,
                LifeTableOptions.of(study).with(option, text, Notation.POINT).saved());
    }

    /** Exposures, rates with their standard errors, and probabilities. */
    public static Result rates(Study study) {
        return RateFigures.of(tables(study));
    }

    /** Every function of every group's life table. */
    public static Result lifeTable(Study study) {
        return LifeTableFigures.of(tables(study));
    }

    private static LifeTables tables(Study study) {
        return LifeTables.of(new Results(Document.of(study), Cancellation.NEVER));
    }
}
