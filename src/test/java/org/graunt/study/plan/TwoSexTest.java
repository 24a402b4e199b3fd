package org.graunt.study.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.Tables;
import org.graunt.account.Account;
import org.graunt.study.Analysis;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.graunt.table.TextTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures are invented, and the results worked by hand. */
class TwoSexTest {
    private static String table(String transfer) {
        StringBuilder table = new StringBuilder("""
                item,time,sex,marital,to_marital,value,sd
                X,2020,men,never married,married,30,1
                X,2020,men,widowed,married,4,1
                X,2020,women,never married,married,26,1
                X,2020,women,widowed,married,4,1
                X,2020,men,married,widowed,5,1
                deaths,2020,women,married,,7,1
                X,2020,women,married,widowed,13,1
                deaths,2020,men,married,,9,1
                deaths,2020,men,widowed,,6,1
                """.replace("X", transfer));
        for (String sex : List.of("men", "women")) {
            for (String status : List.of("never married", "married", "widowed")) {
                String state = sex + "," + status;
                table.append("population,2020," + state + ",,100,0\npopulation,2021," + state + ",,,\n");
                table.append(transfer.equals("moves") ? "" : "survivors,2020," + state + ",,,\n");
            }
        }
        return table.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"survivors", "moves"})
    void theSexesShareEachGapEqually(String transfer) {
        Study study = Study.of(Tables.of(table(transfer)));
        Account account = Account.of(study.figures());
        FigureTable balanced = Analysis.of(study.withAnnex(
                        Annex.CONSTRAINTS, TwoSex.judged(account).addedTo(TextTable.EMPTY, account)))
                .balance()
                .table();
        assertArrayEquals(
                new double[] {29, 3, 27, 5, 6, 6, 11, 11, 6},
                IntStream.range(0, 9)
                        .mapToDouble(balanced.number("balanced")::get)
                        .toArray(),
                1e-9);
    }

    @Test
    void switchingThemOffLeavesOtherConstraints() {
        Account account = Account.of(Tables.of(table("moves")));
        TextTable own = TextTable.EMPTY.with(0, "constraint", "deaths <= 50");
        TwoSex identities = TwoSex.judged(account);
        TextTable twice = identities.addedTo(identities.addedTo(own, account), account);
        assertThat(twice.size()).isEqualTo(4);
        TwoSex loose = new TwoSex("marital", List.of("married"), List.of(), "2.5");
        assertThat(TwoSex.in(loose.addedTo(twice, account), account)).isEqualTo(loose);
        assertThat(TwoSex.in(twice, account)).isEqualTo(identities);
        assertThat(TwoSex.removedFrom(twice).rows()).containsExactly(List.of("deaths <= 50", "", ""));
    }

    @Test
    void theMaritalTemplateCanStartWithThem() {
        AccountPlan start = Template.MARITAL.plan();
        Study study = new AccountPlan(
                        "",
                        start.framework(),
                        start.dates(),
                        start.dimensions(),
                        start.ages(),
                        Set.of(AccountPlan.Option.TWO_SEX))
                .create();
        assertThat(study.annex(Annex.CONSTRAINTS).get(1, "constraint"))
                .isEqualTo(
                        "survivors[sex=female, marital=first marriage -> widowed] + survivors[sex=female, marital=later marriage -> widowed]"
                                + " = deaths[sex=male, marital=first marriage] + deaths[sex=male, marital=later marriage]");
        assertThat(Analysis.of(study).check().problems()).noneMatch(problem -> problem.isError());
    }

    @Test
    void theyNeedTwoSexesAndAMarriedState() {
        assertThatThrownBy(() -> TwoSex.judged(Account.of(Tables.reference("stone-marital-1978.csv"))))
                .hasMessageContaining("does not have two sexes");
        Account account = Account.of(Tables.of(table("moves").replace("married", "gift")));
        assertThatThrownBy(() -> TwoSex.judged(account).addedTo(TextTable.EMPTY, account))
                .hasMessageContaining("which labels of marital");
    }
}
