package org.graunt.study.prepare;

import static org.assertj.core.api.Assertions.assertThat;

import org.graunt.account.Account;
import org.graunt.account.Accounts;
import org.graunt.account.cells.Cells;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.table.labels.LabelList;
import org.junit.jupiter.api.Test;

/** Groupings follow labels that hold a semicolon, which otherwise separates their members. */
class GroupedLabelsTest {
    /** Invented. */
    private static final String FIGURES = """
            item,time,region,value
            population,2020,Hill;Vale,10
            population,2020,Hill,20
            population,2020,Port,40
            population,2020,Bay,80
            population,2020,Inland,10
            population,2020,Coast,120
            """;

    private static final String GROUPINGS = """
            classification | group  | member
            region         | Inland | Hill;Vale
            region         | Coast  | Port; Bay
            """;

    @Test
    void aRenamedLabelStaysInItsGroup() {
        Cells cells = renamed("Hill;Vale", "Uplands");
        assertThat(cells.groupsOf(0, "Uplands")).containsExactly("Inland");
        assertThat(cells.groupsOf(0, "Hill")).isEmpty();
    }

    @Test
    void aLabelIsNotChangedWithAnotherThatIsPartOfItsText() {
        Cells cells = renamed("Hill", "Peak");
        assertThat(cells.groupsOf(0, "Hill;Vale")).containsExactly("Inland");
        assertThat(cells.groupsOf(0, "Peak")).isEmpty();
    }

    @Test
    void aRenamedGroupKeepsItsMember() {
        assertThat(renamed("Inland", "Interior").groupsOf(0, "Hill;Vale")).containsExactly("Interior");
    }

    @Test
    void aMemberOfAListMayGainASemicolon() {
        Cells cells = renamed("Port", "Port; Docks");
        assertThat(cells.groupsOf(0, "Port; Docks")).containsExactly("Coast");
        assertThat(cells.groupsOf(0, "Bay")).containsExactly("Coast");
    }

    private static Cells renamed(String label, String name) {
        Study study = Preparing.add(
                Accounts.with(Accounts.study(FIGURES), Annex.GROUPINGS, GROUPINGS),
                Steps.step(
                        Operation.RENAME, "classification=region", "labels=" + LabelList.escaped(label), "to=" + name));
        Account account = Document.of(study).account();
        assertThat(account.problems()).isEmpty();
        return account.cells();
    }
}
