package org.graunt.study.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.study.prepare.Steps.AREAS;
import static org.graunt.study.prepare.Steps.column;
import static org.graunt.study.prepare.Steps.numbers;
import static org.graunt.study.prepare.Steps.prepared;
import static org.graunt.study.prepare.Steps.step;
import static org.graunt.study.prepare.Steps.values;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.graunt.Tables;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.io.StudyFiles;
import org.graunt.study.Analysis;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.FigureEdits;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.TextTable;
import org.graunt.ui.model.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Steps as a part of the study: redone, typed over, saved and failing. */
class RecordedStepsTest {
    @Test
    void stepsAreRedoneWhenTheInputChangesAndTypingOutlastsThem(@TempDir Path folder) {
        Document document =
                Document.of(prepared(AREAS, Operation.MERGE, "classification=region", "labels=A; B", "to=A=B; both"));
        // The first figure is worked out, and the second comes straight from the input.
        document = document.with(document.preparedFigures().toBuilder()
                .set(0, "sd", 9)
                .set(1, "value", 333)
                .build());
        assertEquals(333, document.study().figures().number("value").get(2));
        document = document.with(
                document.preparedFigures().toBuilder().set(0, "note", "a; b").build());
        assertEquals(2, Preparing.steps(document.study()).size());
        Document redone = document.withInput(
                document.study().figures().toBuilder().set(0, "value", 150).build());
        assertSame(document.account(), redone.account());
        for (String name : List.of("study.xlsx", "study")) {
            StudyFiles.save(redone.study(), folder.resolve(name));
            FigureTable figures =
                    Document.of(StudyFiles.open(folder.resolve(name)).study()).preparedFigures();
            assertEquals(
                    List.of(350.0, 9.0, "a; b"),
                    List.of(
                            figures.number("value").get(0),
                            figures.number("sd").get(0),
                            figures.text("note").get(0)));
        }
        Document shorter = redone.with(FigureEdits.without(redone.preparedFigures(), Set.of(0, 1)));
        assertArrayEquals(new double[] {300, 300, 7, 7}, numbers(shorter.study()));
        assertEquals(9, shorter.study().figures().size());
    }

    @Test
    void aStepThatFailsStopsTheAccountAndLosesNothing() {
        Study study = Preparing.withSteps(
                Study.of(Tables.of(AREAS)),
                List.of(step(Operation.MERGE, "classification=county", "labels=A", "to=B")));
        assertEquals(10, Document.of(study).preparedFigures().size());
        assertThat(assertThrows(DataException.class, () -> Analysis.of(study).balance())
                        .getMessage())
                .isEqualTo(
                        "Preparation, step 1 (Merge labels): there is no classification called \"county\". Choose from: region.");
    }

    @Test
    void constraintsFollowARenamingAndItsRemoval() {
        TextTable written = new TextTable(
                List.of("constraint", "for_each"),
                List.of(
                        List.of("moves[2020, A -> B] <= 2*moves[region=B ->  A ]", ""),
                        List.of("moves[to_region=\"A\"] <= 30", "region")));
        Study study = Study.of(Tables.of(AREAS)).withAnnex(Annex.CONSTRAINTS, written);
        Study renamed = Preparing.add(
                Preparing.add(study, step(Operation.RENAME, "classification=region", "labels=A", "to=Aire, Upper")),
                step(Operation.RENAME_CLASSIFICATION, "classification=region", "to=area"));
        assertEquals(
                List.of(
                        List.of("moves[2020, \"Aire, Upper\" -> B] <= 2*moves[area=B ->  \"Aire, Upper\" ]", ""),
                        List.of("moves[to_area=\"Aire, Upper\"] <= 30", "area")),
                renamed.annex(Annex.CONSTRAINTS).rows());
        assertThat(column(Analysis.of(renamed).balance().table(), "balanced").values())
                .containsExactlyElementsOf(
                        column(Analysis.of(study).balance().table(), "balanced").values());
        assertEquals(
                written.rows().get(0),
                Preparing.withSteps(renamed, List.of())
                        .annex(Annex.CONSTRAINTS)
                        .rows()
                        .get(0));
    }

    @Test
    void aLabelThatOutlastsARenamingStaysInConstraints() {
        Study study = prepared(
                AREAS.replace("moves,2020,A,C", "moves,2020,a.,C"),
                Operation.RENAME,
                "classification=region",
                "labels=a.",
                "to=A");
        TextTable written = new TextTable(List.of("constraint"), List.of(List.of("moves[A] <= 30")));
        assertEquals(
                written,
                Preparing.withSteps(study.withAnnex(Annex.CONSTRAINTS, written), List.of())
                        .annex(Annex.CONSTRAINTS));
    }

    @Test
    void anEditOfALargeInputShowsAtOnceAndItsStepsAreRedoneInTheBackground() {
        Study study = Preparing.add(
                Study.of(Steps.invented(5, 50, new Random(1))), step(Operation.SCALE, "figures=deaths", "to=9000"));
        Deque<Runnable> waiting = new ArrayDeque<>();
        Workspace workspace =
                new Workspace(Document.of(study), Workspace.Origin.unsaved("Test"), waiting::add, Runnable::run);
        int births = study.figures().rowsOf(Item.BIRTHS)[0];
        int deaths = study.figures().rowsOf(Item.DEATHS)[1];
        workspace.edit(
                "Births",
                now -> now.with(now.preparedFigures().toBuilder()
                        .set(births, "value", 77)
                        .build()));
        assertEquals(77, workspace.document().preparedFigures().number("value").get(births));
        workspace.edit(
                "Deaths",
                now -> now.withInput(now.study().figures().toBuilder()
                        .set(deaths, "value", 900)
                        .build()));
        assertThat(workspace.document().isProvisional()).isTrue();
        assertThat(workspace.engine().isSettled()).isFalse();
        assertThat(workspace.edit(
                        "Early",
                        now -> now.with(now.preparedFigures().toBuilder()
                                .set(births, "value", 1)
                                .build())))
                .isFalse();
        for (double raw : new double[] {900, study.figures().number("value").get(deaths)}) {
            while (!waiting.isEmpty()) {
                waiting.poll().run();
            }
            Study edited = study.withFigures(study.figures().toBuilder()
                    .set(births, "value", 77)
                    .set(deaths, "value", raw)
                    .build());
            assertThat(workspace.document().isProvisional()).isFalse();
            assertThat(workspace.engine().isSettled()).isTrue();
            assertEquals(values(edited), column(workspace.document().preparedFigures(), "value"));
            assertEquals(
                    values(edited),
                    column(workspace.balancing().orElseThrow().estimates().figures(), "value"));
            workspace.undo();
        }
        assertEquals(study, workspace.document().study());
    }
}
