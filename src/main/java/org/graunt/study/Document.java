package org.graunt.study;

import java.util.Locale;
import org.graunt.account.Account;
import org.graunt.account.Conventions;
import org.graunt.account.prepare.Preparation;
import org.graunt.account.prepare.Prepared;
import org.graunt.account.prepare.Typing;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Memory;
import org.graunt.table.FigureTable;
import org.graunt.table.TextTable;

/**
 * A study with its prepared figures and their cells and identities, which an edit reuses where it can. The study's own
 * figures are the input of its steps of preparation, if it has any. Internal.
 */
public record Document(Study study, Prepared prepared, Account account) {
    /** What the cells, the identities and one balance take for each figure, as measured on national accounts. */
    private static final double BYTES_A_FIGURE = 380;

    /** For figures that are already prepared, so that any steps are dropped. */
    public Document(Study study, Account account) {
        this(
                study.withAnnex(Annex.PREPARATION, TextTable.EMPTY),
                Prepared.untouched(study.figures(), study.annex(Annex.GROUPINGS)),
                account);
    }

    public static Document of(Study study) {
        Memory.require(
                String.format(
                        Locale.ROOT, "Balancing %,d figures", study.figures().size()),
                BYTES_A_FIGURE * study.figures().size());
        return of(study, preparation(study).run(Cancellation.NEVER));
    }

    private static Document of(Study study, Prepared prepared) {
        return new Document(
                study, prepared, Account.of(prepared.figures(), prepared.groupings(), conventions(study.settings())));
    }

    /** A study's input and steps. */
    public static Preparation preparation(Study study) {
        return new Preparation(
                study.figures(),
                study.annex(Annex.GROUPINGS),
                study.annex(Annex.PREPARATION),
                study.settings().text(Setting.AGE_BASIS));
    }

    private static Conventions conventions(Settings settings) {
        return new Conventions(settings.text(Setting.AGE_BASIS), settings.text(Setting.MOVES_BETWEEN), false);
    }

    /** The figures of the account, after any preparation. */
    public FigureTable figures() {
        return prepared.figures();
    }

    public Settings settings() {
        return study.settings();
    }

    public boolean hasSteps() {
        return study.annex(Annex.PREPARATION).size() > 0;
    }

    /** Takes an edited copy of {@link #figures()}. */
    public Document with(FigureTable edited) {
        if (!hasSteps()) {
            return new Document(study.withFigures(edited), account.updated(edited));
        }
        Typing.Outcome typed = Typing.of(preparation(study), prepared, edited);
        Study changed = study.withFigures(typed.preparation().input())
                .withAnnex(Annex.PREPARATION, typed.preparation().steps());
        return typed.prepared()
                .map(known -> new Document(changed, known, account.updated(edited)))
                .orElseGet(() -> redone(changed));
    }

    /** Takes an edited copy of the study's own figures. */
    public Document withInput(FigureTable edited) {
        return hasSteps() ? redone(study.withFigures(edited)) : with(edited);
    }

    private Document redone(Study changed) {
        Prepared fresh = preparation(changed).run(Cancellation.NEVER);
        if (changed.annex(Annex.PREPARATION).size() == 0 || !fresh.groupings().equals(prepared.groupings())) {
            return of(changed, fresh);
        }
        Prepared shared = fresh.sharingLabels(figures());
        return new Document(changed, shared, account.updated(shared.figures()));
    }

    public Document with(Annex annex, TextTable edited) {
        Study changed = study.withAnnex(annex, edited);
        return annex == Annex.GROUPINGS || annex == Annex.PREPARATION
                ? of(changed)
                : new Document(changed, prepared, account);
    }

    public Document with(Settings edited) {
        Study changed = study.withSettings(edited);
        return conventions(edited).equals(account.conventions())
                ? new Document(changed, prepared, account)
                : of(changed);
    }
}
