package org.graunt.study.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.study.prepare.Steps.AREAS;
import static org.graunt.study.prepare.Steps.numbers;
import static org.graunt.study.prepare.Steps.prepared;
import static org.graunt.study.prepare.Steps.step;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.graunt.Tables;
import org.graunt.account.prepare.Operation;
import org.graunt.io.StudyFiles;
import org.graunt.study.Analysis;
import org.graunt.study.Document;
import org.graunt.study.FigureEdits;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Steps as a part of the study: redone, typed over, saved and failing. */
class RecordedStepsTest {
    @Test
    void stepsAreRedoneWhenTheInputChangesAndTypingOutlastsThem(@TempDir Path folder) {
        Document document =
                Document.of(prepared(AREAS, Operation.MERGE, "classification=region", "labels=A; B", "to=A=B; both"));
        // The first figure is worked out, and the second comes straight from the input.
        document = document.with(document.figures().toBuilder()
                .set(0, "sd", 9)
                .set(1, "value", 333)
                .build());
        assertEquals(333, document.study().figures().number("value").get(2));
        document = document.with(
                document.figures().toBuilder().set(0, "note", "a; b").build());
        assertEquals(2, Preparing.steps(document.study()).size());
        Document redone = document.withInput(
                document.study().figures().toBuilder().set(0, "value", 150).build());
        assertSame(document.account(), redone.account());
        for (String name : List.of("study.xlsx", "study")) {
            StudyFiles.save(redone.study(), folder.resolve(name));
            FigureTable figures =
                    Document.of(StudyFiles.open(folder.resolve(name)).study()).figures();
            assertEquals(
                    List.of(350.0, 9.0, "a; b"),
                    List.of(
                            figures.number("value").get(0),
                            figures.number("sd").get(0),
                            figures.text("note").get(0)));
        }
        Document shorter = redone.with(FigureEdits.without(redone.figures(), Set.of(0, 1)));
        assertArrayEquals(new double[] {300, 300, 7, 7}, numbers(shorter.study()));
        assertEquals(9, shorter.study().figures().size());
    }

    @Test
    void aStepThatFailsStopsTheAccountAndLosesNothing() {
        Study study = Preparing.withSteps(
                Study.of(Tables.of(AREAS)),
                List.of(step(Operation.MERGE, "classification=county", "labels=A", "to=B")));
        assertEquals(10, Document.of(study).figures().size());
        assertThat(assertThrows(DataException.class, () -> Analysis.of(study).balance())
                        .getMessage())
                .isEqualTo(
                        "Preparation, step 1 (Merge labels): there is no classification called \"county\". Use one of [region].");
    }
}
