package org.graunt.study;

import java.util.Locale;
import org.graunt.account.Account;
import org.graunt.account.cells.Conventions;
import org.graunt.account.prepare.Preparation;
import org.graunt.account.prepare.Prepared;
import org.graunt.account.prepare.Typing;
import org.graunt.analysis.Inputs;
import org.graunt.analysis.Results;
import org.graunt.analysis.option.SavedOptions;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Memory;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.TextTable;

/**
 * A study with its prepared figures and their cells and identities, which an edit reuses where it can. The study's own
 * figures are the input of its steps of preparation, if it has any. Internal.
 */
public record Document(Study study, Prepared prepared, Account account) {
    /** What the cells, the identities and one balance take for each figure, as measured on national accounts. */
    private static final double BYTES_A_FIGURE = 380;

    /** With a larger input, an edit leaves the steps to be redone by whoever wants results. */
    private static final int MOST_REDONE_AT_ONCE = 2_000;

    /** The same limit for a study with no steps, in which an edit of labels only rebuilds the account. */
    private static final int MOST_RELABELLED_AT_ONCE = 20_000;

    /** For figures that are already prepared, so that any steps are dropped. */
    public Document(Study study, Account account) {
        this(
                study.withAnnex(Annex.PREPARATION, TextTable.EMPTY),
                Prepared.untouched(study.rawFigures(), study.annex(Annex.GROUPINGS)),
                account);
    }

    public static Document of(Study study) {
        Memory.require(
                String.format(
                        Locale.ROOT, "Balancing %,d figures", study.rawFigures().size()),
                BYTES_A_FIGURE * study.rawFigures().size());
        return of(study, preparation(study).run(Cancellation.NEVER));
    }

    /** For a study whose steps have been run. */
    public static Document of(Study study, Prepared prepared) {
        return new Document(
                study, prepared, Account.of(prepared.figures(), prepared.groupings(), conventions(study.settings())));
    }

    /** A study's input and steps. */
    public static Preparation preparation(Study study) {
        return new Preparation(
                study.rawFigures(),
                study.annex(Annex.GROUPINGS),
                study.annex(Annex.PREPARATION),
                conventions(study.settings()),
                // Constraints and covariances speak of the figures that the last step leaves.
                () -> new KnowledgeReader(study.withAnnex(Annex.CONSTRAINTS, TextTable.EMPTY)
                                .withAnnex(Annex.COVARIANCES, TextTable.EMPTY))
                        .knowledge());
    }

    private static Conventions conventions(Settings settings) {
        return new Conventions(settings.text(Setting.AGE_BASIS), settings.text(Setting.MOVES_BETWEEN), false);
    }

    /** The results of a study, whose reading can be followed too. */
    public static Results resultsOf(Study study, Cancellation cancellation) {
        cancellation.check("Reading the labels", Double.NaN);
        return of(study).results(cancellation);
    }

    public Results results(Cancellation cancellation) {
        return new Results(settled(cancellation).inputs(), cancellation);
    }

    /** What the analyses are given. */
    public Inputs inputs() {
        return new Inputs(
                prepared.figures(),
                account,
                prepared.groupings(),
                prepared.problems(),
                new KnowledgeReader(study),
                options());
    }

    public SavedOptions options() {
        return StudyOptions.of(study);
    }

    /** Takes an edited copy of {@link #options()}. No option of a view bears on the steps or on the cells. */
    public Document with(SavedOptions edited) {
        return new Document(StudyOptions.applied(study, edited), prepared, account);
    }

    /** The figures of the account, after any preparation. */
    public FigureTable preparedFigures() {
        return prepared.figures();
    }

    public Settings settings() {
        return study.settings();
    }

    public boolean hasSteps() {
        return study.annex(Annex.PREPARATION).size() > 0;
    }

    /**
     * Takes an edited copy of {@link #preparedFigures()}.
     *
     * @throws DataException if those figures are out of date, since an earlier edit would then be lost
     */
    public Document with(FigureTable edited) {
        if (prepared.state() == Prepared.State.OUTDATED) {
            throw new DataException(
                    "The figures", "they are being updated after your last edit.", "Make this edit again in a moment.");
        }
        if (!hasSteps()) {
            return new Document(study.withFigures(edited), account.updated(edited));
        }
        Typing.Outcome typed = Typing.of(preparation(study), prepared, edited);
        Study changed = study.withFigures(typed.preparation().input())
                .withAnnex(Annex.PREPARATION, typed.preparation().steps());
        return typed.prepared()
                .map(known -> new Document(changed, known, account.updated(edited)).settledIfSmall())
                .orElseGet(() -> redone(changed, Cancellation.NEVER));
    }

    /** Takes an edited copy of the study's own figures. A large document may then be provisional. */
    public Document withInput(FigureTable edited) {
        return hasSteps() || isProvisional() || !account.hasLabelsOf(edited)
                ? new Document(study.withFigures(edited), prepared.outdated(), account).settledIfSmall()
                : with(edited);
    }

    /** Whether the prepared figures and the account still wait to follow an edit. The study itself is up to date. */
    public boolean isProvisional() {
        return prepared.state() != Prepared.State.DONE;
    }

    /** The document with its steps redone and its account rebuilt, if it is provisional. */
    public Document settled(Cancellation cancellation) {
        return isProvisional() ? redone(study, cancellation) : this;
    }

    private Document settledIfSmall() {
        int most = hasSteps() ? MOST_REDONE_AT_ONCE : MOST_RELABELLED_AT_ONCE;
        return study.rawFigures().size() > most ? this : settled(Cancellation.NEVER);
    }

    private Document redone(Study changed, Cancellation cancellation) {
        Prepared fresh = preparation(changed).run(cancellation);
        if (changed.annex(Annex.PREPARATION).size() == 0 || !fresh.groupings().equals(prepared.groupings())) {
            return of(changed, fresh);
        }
        Prepared shared = fresh.sharingLabels(preparedFigures());
        return new Document(changed, shared, account.updated(shared.figures()));
    }

    public Document with(Annex annex, TextTable edited) {
        Study changed = study.withAnnex(annex, edited);
        return annex == Annex.GROUPINGS
                        || annex == Annex.PREPARATION
                        || (annex == Annex.SOURCE_ERRORS && stepsReadReliabilities())
                ? of(changed)
                : new Document(changed, prepared, account);
    }

    public Document with(Settings edited) {
        Study changed = study.withSettings(edited);
        return conventions(edited).equals(account.conventions()) && !stepsReadReliabilities()
                ? new Document(changed, prepared, account)
                : of(changed);
    }

    private boolean stepsReadReliabilities() {
        return preparation(study).readsReliabilities();
    }
}
