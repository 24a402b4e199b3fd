package org.graunt.study;

import org.graunt.account.Account;
import org.graunt.table.FigureTable;
import org.graunt.table.TextTable;

/** A study with the cells and identities of its figures, which an edit reuses where it can. Internal. */
public record Document(Study study, Account account) {
    public static Document of(Study study) {
        return new Document(study, Account.of(study.figures(), study.annex(Annex.GROUPINGS)));
    }

    public FigureTable figures() {
        return study.figures();
    }

    public Settings settings() {
        return study.settings();
    }

    public Document with(FigureTable edited) {
        return new Document(study.withFigures(edited), account.updated(edited));
    }

    public Document with(Annex annex, TextTable edited) {
        Study changed = study.withAnnex(annex, edited);
        return annex == Annex.GROUPINGS ? of(changed) : new Document(changed, account);
    }

    public Document with(Settings edited) {
        return new Document(study.withSettings(edited), account);
    }
}
