package org.graunt.study.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graunt.study.prepare.Steps.AREAS;
import static org.graunt.study.prepare.Steps.prepared;
import static org.graunt.study.prepare.Steps.step;
import static org.graunt.study.prepare.Steps.values;
import static org.graunt.study.prepare.Steps.warnings;

import java.util.List;
import org.graunt.Tables;
import org.graunt.account.cells.Groupings;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.io.Sample;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.table.TextTable;
import org.junit.jupiter.api.Test;

/** Steps keep sums true to their parts, or say that they cannot. The figures are invented. */
class KeptSumsTest {
    private static final String TWO_YEARS = """
            item,time,age,age_basis,value
            population,2020,0-1,,100
            population,2020,2+,,300
            population,2022,0-1,,80
            population,2022,2+,,390
            births,2020,0-1,,80
            deaths,2020,2+,end,10
            """;

    private static Study grouped(String table) {
        return Study.of(Tables.of(table))
                .withAnnex(
                        Annex.GROUPINGS,
                        new TextTable(
                                List.of(Groupings.CLASSIFICATION, Groupings.GROUP, Groupings.MEMBER),
                                List.of(List.of("region", "North", "A; B"))));
    }

    @Test
    void splitBirthsGoToEveryCohortOfTheNewborn() {
        Study split = prepared(TWO_YEARS, Operation.AGES, "to=0; 1; 2", "method=even");
        assertThat(values(split)).containsEntry("births, 2020, 0", 40.0).containsEntry("births, 2020, 1", 40.0);
        assertThat(Document.of(split).account().problems()).isEmpty();
    }

    @Test
    void aCohortOfTheNewbornWithNoBirthsGetsAWarning() {
        Study split =
                prepared(TWO_YEARS.replace("deaths,2020,2+,end", "deaths,2020,2+,event"), Operation.AGES, "to=0; 1; 2");
        assertThat(Document.of(split).account().problems())
                .anyMatch(problem -> problem.message().contains("no births have that age"));
    }

    @Test
    void oneYearsNetFigureDoesNotPassForTwoYears() {
        assertThat(values(prepared("""
                item,time,region,value
                population,2020,A,100
                population,2021,A,103
                population,2022,A,107
                population,2020,B,100
                population,2021,B,101
                population,2022,B,103
                births,2020,A,3
                births,2021,A,4
                births,2020,B,1
                births,2021,B,2
                natural_increase,2020,A,3
                natural_increase,2020,B,1
                natural_increase,2021,B,2
                """, Operation.DATES, "to=2020; 2022")))
                .containsEntry("natural increase, 2020, B", 3.0)
                .doesNotContainKey("natural increase, 2020, A");
    }

    @Test
    void aCellWithTwoSourcesDrawsNoDoubleShare() {
        assertThat(values(
                        prepared("""
                item,time,region,value,source
                population,2020,A,100,survey
                population,2020,A,100,census
                population,2020,B,100,census
                population,2020,X,30,census
                """, Operation.SPREAD, "figures=source=census", "classification=region", "labels=X")))
                .containsEntry("population, 2020, B", 115.0);
    }

    @Test
    void aSquareTakesNoShareFromItsTriangles() {
        assertThat(values(prepared("""
                item,time,age,age_basis,triangle,value
                deaths,2020,0,event,lower,30
                deaths,2020,0,event,upper,10
                deaths,2020,0,event,,40
                deaths,2020,Unknown,event,,8
                """, Operation.SPREAD, "classification=age", "labels=Unknown"))
                        .values())
                .containsExactly(36.0, 12.0);
    }

    @Test
    void aGroupingGainsWhatIsSpreadToItsMembers() {
        assertThat(values(Preparing.add(grouped("""
                item,time,region,value
                population,2020,North,300
                population,2020,A,100
                population,2020,B,200
                population,2020,C,100
                population,2020,X,40
                population,2020,Total,440
                """), step(Operation.SPREAD, "classification=region", "labels=X")))
                        .values())
                .containsExactly(330.0, 110.0, 220.0, 110.0, 440.0);
    }

    @Test
    void aShareThatLeavesAGroupingSpoilsItsMovesInAndOut() {
        Study study = grouped("""
                item,time,region,value
                population,2020,A,100
                population,2020,B,100
                population,2020,C,100
                population,2021,A,110
                population,2021,B,100
                population,2021,C,90
                moves_in,2020,A,10
                moves_in,2020,North,10
                moves_out,2020,C,10
                """);
        assertThat(values(Preparing.add(
                        study, step(Operation.MISREPORTING, "classification=region", "labels=A", "to=C", "share=10%"))))
                .doesNotContainKey("moves in, 2020, North");
        assertThat(values(Preparing.add(
                        study, step(Operation.MISREPORTING, "classification=region", "labels=A", "to=B", "share=10%"))))
                .containsEntry("moves in, 2020, North", 10.0);
    }

    @Test
    void aSourcesTotalsAndBoundsAreScaledWithIt() {
        String table = """
                item,time,region,value,min,max,source
                deaths,2020,A,10,8,15,survey
                deaths,2020,B,30,,,survey
                deaths,2020,Total,40,,,survey
                """;
        Study scaled = prepared(table, Operation.SCALE, "to=80");
        assertThat(values(scaled).values()).containsExactly(20.0, 60.0, 80.0);
        assertThat(Document.of(scaled).preparedFigures().number("min").get(0)).isEqualTo(16);
        assertThat(Document.of(scaled).preparedFigures().number("max").get(0)).isEqualTo(30);
        assertThat(warnings(scaled)).isEmpty();
        assertThat(warnings(prepared(table.replace("40,,,survey", "40,,,census"), Operation.SCALE, "to=80")))
                .singleElement()
                .asString()
                .contains("not scaled");
    }

    @Test
    void ratesOfJoinedLabelsGetAWarning() {
        String table = AREAS.replace("C,,300", "C,,350") + "death_rate,2020,B,,0.01,\n";
        for (Study study : List.of(
                prepared(table, Operation.MERGE, "classification=region", "labels=A", "to=B"),
                prepared(table, Operation.MERGE, "classification=region", "labels=B", "to=A"),
                prepared(table, Operation.REMOVE_CLASSIFICATION, "classification=region"))) {
            assertThat(warnings(study)).singleElement().asString().contains("cannot be added up");
        }
        assertThat(warnings(prepared(table, Operation.MERGE, "classification=region", "labels=A", "to=C")))
                .isEmpty();
    }

    @Test
    void aFragmentCannotBeRolledAlone() {
        Document document = Document.of(Sample.STONE_MARITAL.open());
        assertThatThrownBy(() -> RollForward.of(document, document.results(Cancellation.NEVER), "", true))
                .hasMessageContaining("cannot stand alone");
    }
}
