package org.graunt.study.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graunt.study.prepare.Steps.AREAS;
import static org.graunt.study.prepare.Steps.step;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.Tables;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.analysis.projection.ProjectionOption;
import org.graunt.analysis.projection.ProjectionSubject;
import org.graunt.analysis.projection.Systems;
import org.graunt.analysis.view.Focus;
import org.graunt.study.Analysis;
import org.graunt.study.Annex;
import org.graunt.study.RegisterOption;
import org.graunt.study.RegisterOptions;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.graunt.table.TextTable;
import org.junit.jupiter.api.Test;

/** The figures are invented. */
class RenamingsTest {
    private static final Study STUDY = Study.of(Tables.of(AREAS));
    private static final PreparationStep TO_AREA =
            step(Operation.RENAME_CLASSIFICATION, "classification=region", "to=area");

    private static PreparationStep rename(String label, String to) {
        return step(Operation.RENAME, "classification=region", "labels=" + label, "to=" + to);
    }

    private static PreparationStep merge(String labels, String to) {
        return step(Operation.MERGE, "classification=region", "labels=" + labels, "to=" + to);
    }

    /** The first line names the columns, and bars separate them. */
    private static Study with(Study study, Annex annex, String... lines) {
        List<List<String>> rows =
                Stream.of(lines).map(line -> List.of(line.split("\\|", -1))).toList();
        return study.withAnnex(annex, new TextTable(rows.get(0), rows.subList(1, rows.size())));
    }

    private static Study scenario(String where) {
        return with(STUDY, Annex.SCENARIOS, "scenario|quantity|where|value", "S|moves|" + where + "|2");
    }

    private static String where(Study study) {
        return study.annex(Annex.SCENARIOS).get(0, "where");
    }

    private static List<String> rows(Study study, Annex annex) {
        return study.annex(annex).rows().stream()
                .map(row -> String.join("|", row))
                .toList();
    }

    private static List<Double> projected(Study study) {
        FigureTable table = Systems.written(
                        study, Focus.on(ProjectionSubject.POPULATION).with(ProjectionOption.SCENARIO, "S"))
                .table();
        return IntStream.range(0, table.size())
                .mapToObj(table.number("value")::get)
                .toList();
    }

    @Test
    void aScenarioGivesTheSameNumbersWhenARenamingIsAddedChangedMadePermanentAndRemoved() {
        Study study = scenario("a; to B");
        Study added = Preparing.add(study, rename("A", "Aire; Upper"));
        Study changed = Preparing.with(added, 0, rename("B", "Bure"));
        Study removed = Preparing.withSteps(changed, List.of());
        assertThat(Stream.of(added, changed, removed).map(RenamingsTest::where))
                .containsExactly("Aire\\; Upper; to B", "A; to Bure", "A; to B");
        assertThat(List.of(added, changed, removed, Preparing.permanent(added)))
                .allSatisfy(each -> assertThat(projected(each)).isEqualTo(projected(study)));
        assertThat(projected(scenario("B; to A"))).isNotEqualTo(projected(study));
    }

    @Test
    void labelsThatSwapTheirNamesKeepTheirPeople() {
        Study study = with(scenario("region=A; to_region!=B"), Annex.CONSTRAINTS, "constraint", "moves[A -> B] <= 4");
        Study swapped =
                Preparing.withSteps(study, List.of(rename("A", "X"), rename("B", "A"), rename("X", "B"), TO_AREA));
        assertThat(where(swapped)).isEqualTo("area=B; to_area!=A");
        assertThat(rows(swapped, Annex.CONSTRAINTS)).containsExactly("moves[B -> A] <= 4");
        assertThat(projected(swapped)).isEqualTo(projected(study));
    }

    @Test
    void aRenamingThatFailsChangesNoWords() {
        Study failing = Preparing.withSteps(scenario("A"), List.of(rename("A", "B")));
        assertThat(where(failing)).isEqualTo("A");
        assertThat(where(Preparing.with(failing, 0, rename("A", "Aire")))).isEqualTo("Aire");
    }

    @Test
    void theOptionsOfEveryAnalysisFollow() {
        Study study = with(STUDY, Annex.PROJECTION_OPTIONS, "key|value", "newborn|A", "standard|a", "start|2021");
        study = with(study, Annex.LIFE_TABLE_OPTIONS, "key|value", "start_state|A", "active_state|B", "compare_with|A");
        study = with(
                study,
                Annex.PATHWAY_OPTIONS,
                "key|value",
                "from|region=A; C",
                "sum-over|Region",
                "group: A|A; B",
                "ceiling-of: A to B|0.8",
                "jump-of: C to A|0.1");
        Study renamed = Preparing.withSteps(study, List.of(rename("A", "Aire"), TO_AREA));
        assertThat(rows(renamed, Annex.PROJECTION_OPTIONS))
                .containsExactly("newborn|Aire", "standard|Aire", "start|2021");
        assertThat(rows(renamed, Annex.LIFE_TABLE_OPTIONS))
                .containsExactly("start_state|Aire", "active_state|B", "compare_with|Aire");
        assertThat(rows(renamed, Annex.PATHWAY_OPTIONS))
                .containsExactly(
                        "from|area=Aire; C",
                        "sum-over|area",
                        "group: A|Aire; B",
                        "ceiling-of: Aire to B|0.8",
                        "jump-of: C to Aire|0.1");
    }

    @Test
    void aRenamedClassificationIsReadFromTheSameColumnOfARegister() {
        Study study = RegisterOptions.of(STUDY)
                .withColumn("region", "REG")
                .with(RegisterOption.TABULATE_BY, List.of("region"))
                .savedIn(STUDY);
        Study renamed = Preparing.add(study, TO_AREA);
        assertThat(RegisterOptions.of(renamed).columns()).isEqualTo(Map.of("region", "REG", "area", "REG"));
        assertThat(RegisterOptions.of(renamed).list(RegisterOption.TABULATE_BY)).containsExactly("region");
        assertThat(RegisterOptions.of(Preparing.permanent(renamed)).list(RegisterOption.TABULATE_BY))
                .containsExactly("area");
        assertThat(RegisterOptions.of(Preparing.withSteps(renamed, List.of()))).isEqualTo(RegisterOptions.of(study));
    }

    @Test
    void aRenamedSourceKeepsItsErrors() {
        Study study = Study.of(Tables.of("item,source,value\ndeaths,survey,10\ndeaths,register,20"));
        study = with(study, Annex.SOURCE_ERRORS, "source|reliability", "survey|30%");
        study = with(study, Annex.EXPERIMENT, "source|bias", "survey|0.1");
        Study renamed = Preparing.add(study, step(Operation.SET, "figures=source=survey", "column=source", "to=panel"));
        assertThat(rows(renamed, Annex.SOURCE_ERRORS)).containsExactly("panel|30%");
        assertThat(rows(renamed, Annex.EXPERIMENT)).containsExactly("panel|0.1");
        assertThat(Analysis.of(renamed).balance().table().number("balanced").get(0))
                .isEqualTo(
                        Analysis.of(study).balance().table().number("balanced").get(0));
    }

    @Test
    void aListOfAllTheMergedLabelsFollowsThemBothWays() {
        Study merged = Preparing.add(scenario("A; B; to C"), merge("A; B", "A"));
        assertThat(where(merged)).isEqualTo("A; to C");
        assertThat(where(Preparing.withSteps(merged, List.of()))).isEqualTo("A; B; to C");
    }

    @Test
    void aLabelThatIsGoneIsAnErrorUntilItComesBack() {
        for (PreparationStep step :
                List.of(merge("A; B", "AB"), step(Operation.REMOVE_LABEL, "classification=region", "labels=A"))) {
            Study without = Preparing.add(scenario("A"), step);
            assertThatThrownBy(() -> projected(without))
                    .hasMessageContaining("Scenarios, row 2: there is no label \"A\".");
            assertThat(where(Preparing.withSteps(without, List.of()))).isEqualTo("A");
        }
    }

    @Test
    void aChangeThatGivesAWordOtherPeopleIsRefused() {
        String refusal = "it names \"A\", which would stand for other people";
        assertThatThrownBy(() -> Preparing.add(scenario("A"), merge("B", "A")))
                .hasMessageContaining("Scenarios, row 2: " + refusal);
        PreparationStep removal = step(Operation.REMOVE_LABEL, "classification=region", "labels=A");
        assertThatThrownBy(() -> Preparing.withSteps(scenario("A"), List.of(removal, rename("B", "A"))))
                .hasMessageContaining(refusal);
        Study merged =
                with(Preparing.add(STUDY, merge("A; B", "A")), Annex.CONSTRAINTS, "constraint", "population[A] >= 290");
        assertThatThrownBy(() -> Preparing.withSteps(merged, List.of()))
                .hasMessageContaining("Constraints, row 2: " + refusal);
    }
}
