package org.graunt.study.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graunt.study.prepare.Steps.AREAS;
import static org.graunt.study.prepare.Steps.column;
import static org.graunt.study.prepare.Steps.prepared;
import static org.graunt.study.prepare.Steps.refusal;
import static org.graunt.study.prepare.Steps.step;
import static org.graunt.study.prepare.Steps.values;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.Tables;
import org.graunt.account.balance.BalancedAccount;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.analysis.Results;
import org.graunt.io.Sample;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Document;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.study.plan.Template;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the steps that join labels do to totals, to net figures and to each kind of account. */
class JoinedLabelsTest {
    private static final String[] A_AND_B = {"classification=region", "labels=A; B", "to=AB"};

    private static Results results(Study study) {
        return Document.of(study).results(Cancellation.NEVER);
    }

    private static Study balanced(Study study) {
        BalancedAccount balanced = results(study).balanced();
        Study permanent = Preparing.permanent(study);
        FigureTable.Builder figures = permanent.figures().toBuilder();
        IntStream.range(0, permanent.figures().size())
                .forEach(row -> figures.set(row, Columns.VALUE, balanced.value(row)));
        return permanent.withFigures(figures.build());
    }

    @ParameterizedTest
    @EnumSource(names = {"INVENTED", "INVENTED_COHORTS", "INVENTED_NESTED", "STONE_MARITAL", "REES_CLOSED"})
    void anAccountThatBalancesStillDoes(Sample sample) {
        Study study = balanced(sample.open());
        FigureTable figures = study.figures();
        String name = figures.classifications().stream()
                .filter(own -> !own.equals(Columns.AGE))
                .findFirst()
                .orElseThrow();
        List<String> labels = IntStream.of(figures.rowsOf(Item.POPULATION))
                .mapToObj(figures.text(name)::get)
                .filter(label -> !Columns.isTotal(label))
                .distinct()
                .toList();
        String one = labels.get(labels.size() - 2);
        String other = labels.get(labels.size() - 1);
        String classification = "classification=" + name;
        List<PreparationStep> steps = new ArrayList<>(List.of(
                step(Operation.MERGE, classification, "labels=" + one + ";" + other, "to=Both"),
                step(Operation.MISREPORTING, classification, "labels=" + one, "to=" + other, "share=10%")));
        if (sample != Sample.REES_CLOSED) {
            steps.add(step(Operation.REMOVE_CLASSIFICATION, classification));
        }
        for (PreparationStep step : steps) {
            Results results = results(Preparing.add(study, step));
            assertThat(results.estimates().problems()).as(step.words()).isEmpty();
            int identities = results.inputs().account().identities().size();
            assertThat(identities).isPositive();
            IntStream.range(0, identities)
                    .forEach(i -> assertEquals(0, results.estimates().discrepancy(i), 1e-4, step.words()));
        }
    }

    @Test
    void totalsOfMovesLoseThoseBetweenMergedAreas() {
        Study merged = prepared(AREAS + """
                moves,2020,A,Total,12,2
                moves,2020,B,Total,16,1
                moves,2020,Total,Total,34,0
                moves_in,2020,A,,15,1
                moves_in,2020,B,,12,1
                """, Operation.MERGE, A_AND_B);
        assertThat(values(merged))
                .containsEntry("moves, 2020, AB to Total", 12.0 + 16 - 5 - 15)
                .containsEntry("moves, 2020, Total", 34.0 - 5 - 15)
                .containsEntry("moves in, 2020, AB", 15.0 + 12 - 5 - 15);
        assertEquals(
                Math.sqrt(4 + 1 + 1 + 1),
                column(Document.of(merged).preparedFigures(), Columns.SD).get("moves, 2020, AB to Total"),
                1e-12);
    }

    @Test
    void aTotalIsUnknownIfTheMovesToTakeOffItAre() {
        Study merged = prepared(
                AREAS.replace("C,,300", "C,,350").replace("A,B,5,1", "A,B,,") + "moves,2020,Total,Total,34,1\n",
                Operation.MERGE,
                A_AND_B);
        assertThat(values(merged)).containsEntry("moves, 2020, Total", Double.NaN);
        assertThat(Document.of(merged).prepared().problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("become unknown"));
    }

    @Test
    void oneAreasNetFigureDoesNotPassForTheMergedAreas() {
        Study study = Study.of(Tables.of(AREAS + "net_migration,2020,A,,3,1\nnet_migration,2020,C,,0,1\n"));
        PreparationStep merge = step(Operation.MERGE, A_AND_B);
        assertThat(values(Preparing.add(study, merge)))
                .containsKey("net migration, 2020, C")
                .doesNotContainKey("net migration, 2020, AB");
        assertThat(Preparing.preview(study, 0, merge, Cancellation.NEVER).summary())
                .contains("9 figures before, and 4 after", "moves 34 \u2192 14", "kept: population 600")
                .contains("left out: net migration, 2020, AB.");
    }

    @Test
    void sharesJoinTheFiguresThatTheStepDoesNotName() {
        String table = """
                item,time,region,value,source
                population,2020,A,100,census
                population,2020,B,300,census
                population,2020,X,40,late returns
                """;
        String[] fields = {"figures=region=X", "classification=region", "labels=X", "to=A", "share=25%"};
        assertEquals(
                Map.of("population, 2020, A", 110.0, "population, 2020, B", 330.0),
                values(prepared(table, Operation.SPREAD, fields)));
        assertEquals(
                Map.of("population, 2020, A", 110.0, "population, 2020, B", 300.0, "population, 2020, X", 30.0),
                values(prepared(table, Operation.MISREPORTING, fields)));
    }

    @Test
    void abroadIsNeitherAddedToTheCountryNorCopied() {
        Study closed = Template.CLOSED.plan().create();
        assertThatThrownBy(() -> Preparing.add(closed, step(Operation.REMOVE_CLASSIFICATION, "classification=region")))
                .hasMessageContaining("Merge");
        Study wider = Preparing.add(closed, step(Operation.ADD_LABEL, "classification=region", "to=Isles"));
        assertThat(values(wider)).containsKeys("population, 2020, Isles", "survivors, 2020, Abroad to Isles");
    }

    @Test
    void theAreasOfMovesInAndOutCanBeRenamedOrRemoved() {
        Study study = Template.IN_AND_OUT.plan().create();
        Study renamed = Preparing.add(study, step(Operation.RENAME_CLASSIFICATION, "classification=region", "to=zone"));
        assertEquals("zone", renamed.settings().text(Setting.MOVES_BETWEEN));
        assertEquals(study.settings(), Preparing.withSteps(renamed, List.of()).settings());
        Study whole = Preparing.add(study, step(Operation.REMOVE_CLASSIFICATION, "classification=region"));
        assertThat(values(whole)).hasSize(6);
        assertThat(results(whole).estimates().problems()).isEmpty();
    }

    @Test
    void aNewIntervalHasTheCornersAndTheirTotals() {
        assertThat(values(Preparing.add(Sample.MARITAL_370.open(), step(Operation.ADD_INTERVAL, "to=1980"))))
                .containsKeys("born and died, 1979, Total, Total", "total deaths, 1979, Total, Total");
    }

    @Test
    void theMothersOfAClosedAccountAreGroupedToo() {
        assertThat(values(prepared("""
                item,time,age,mother_age,value
                total_births,2020,,20-24,5
                total_births,2020,,25-29,7
                """, Operation.AGES, "to=0; 10; ...; 50")).values())
                .containsExactly(12.0);
    }

    @Test
    void sharesAreNotTakenFromAgesThatDoNotFit() {
        assertThat(refusal("""
                item,time,age,marital,value
                population,2020-06-30,75-84,married,50
                population,2020-06-30,85+,widowed,20
                population,2021,80+,Total,40
                """, Operation.SHARES, "classification=marital")).contains("partly within");
    }
}
