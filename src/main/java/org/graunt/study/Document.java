package org.graunt.study;

import java.util.Locale;
import org.graunt.account.Account;
import org.graunt.account.Conventions;
import org.graunt.numeric.Memory;
import org.graunt.table.FigureTable;
import org.graunt.table.TextTable;

/** A study with the cells and identities of its figures, which an edit reuses where it can. Internal. */
public record Document(Study study, Account account) {
    /** What the cells, the identities and one balance take for each figure, as measured on national accounts. */
    private static final double BYTES_A_FIGURE = 380;

    public static Document of(Study study) {
        Memory.require(
                String.format(
                        Locale.ROOT, "Balancing %,d figures", study.figures().size()),
                BYTES_A_FIGURE * study.figures().size());
        return new Document(
                study, Account.of(study.figures(), study.annex(Annex.GROUPINGS), conventions(study.settings())));
    }

    private static Conventions conventions(Settings settings) {
        return new Conventions(settings.text(Setting.AGE_BASIS), settings.text(Setting.MOVES_BETWEEN), false);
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
        Study changed = study.withSettings(edited);
        return conventions(edited).equals(account.conventions()) ? new Document(changed, account) : of(changed);
    }
}
