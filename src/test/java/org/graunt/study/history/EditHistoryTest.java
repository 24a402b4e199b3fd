package org.graunt.study.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.graunt.Tables;
import org.graunt.io.Sample;
import org.graunt.io.StudyFiles;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.FigureEdits;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.TextTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditHistoryTest {
    private static final Study START = Study.of(Tables.of("""
            item,time,region,value,source
            population,2000,North,100,
            deaths,2000,North,5,register
            deaths,2000,North-West,7,
            population,2001,North,96,
            """));

    @TempDir
    Path folder;

    private static Study with(Study study, int row, double value) {
        return study.withFigures(
                study.figures().toBuilder().set(row, "value", value).build());
    }

    private static History editedAtRandom(Study start, Random random, List<Study> versions) {
        History history = new History(Document.of(start));
        versions.add(start);
        for (int step = 0; step < 40; step++) {
            if (random.nextInt(5) == 0 && versions.size() > 1) {
                history.undo();
                versions.remove(versions.size() - 1);
                continue;
            }
            try {
                history.apply("Edit", RandomEdits.edit(history.current(), random));
            } catch (DataException refused) {
                continue;
            }
            if (!history.current().study().equals(versions.get(versions.size() - 1))) {
                versions.add(history.current().study());
            }
        }
        return history;
    }

    @Test
    void anySeriesOfEditsUndoneGivesBackTheStart() {
        Study start = Sample.REES_REGIONS.open();
        for (int seed = 0; seed < 25; seed++) {
            List<Study> versions = new ArrayList<>();
            History history = editedAtRandom(start, new Random(seed), versions);
            Study end = history.log().savedIn(history.current().study());
            assertThat(versions).hasSizeGreaterThan(5);
            for (int version = versions.size() - 1; version > 0; version--) {
                assertThat(history.current().study()).as("seed " + seed).isEqualTo(versions.get(version));
                history.undo();
            }
            assertThat(history.nextUndo()).isEmpty();
            assertThat(history.log().savedIn(history.current().study())).isEqualTo(Sample.REES_REGIONS.open());
            versions.stream().skip(1).forEach(unused -> history.redo());
            assertThat(history.log().savedIn(history.current().study())).isEqualTo(end);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"study.xlsx", "study"})
    void anEditedStudyIsSavedAndOpenedWithItsHistory(String name) {
        Study start = Sample.REES_FEMALES.open();
        for (int seed = 0; seed < 6; seed++) {
            History history = editedAtRandom(start, new Random(seed), new ArrayList<>());
            history.note(1, "=Checked, \"twice\"");
            Study saved = history.log().savedIn(history.current().study());
            StudyFiles.save(saved, folder.resolve(name));
            Study opened = StudyFiles.open(folder.resolve(name)).study();
            assertThat(opened).as("seed " + seed).isEqualTo(saved);
            assertThat(EditLog.of(opened).entries()).isEqualTo(history.log().entries());
        }
    }

    @Test
    void eachKindOfChangeIsNamedWithItsOldAndNewValue() {
        assertThat(Differences.between(START, with(START, 1, 6.5)))
                .containsExactly(new Change("deaths, 2000, North (register)", "value", "5", "6.5"));
        Study fewer = START.withFigures(FigureEdits.without(START.figures(), Set.of(0, 2)));
        assertThat(Differences.between(START, with(fewer, 1, 97)))
                .containsExactly(
                        new Change("population, 2000, North", "removed", "value: 100", ""),
                        new Change("deaths, 2000, North-West", "removed", "value: 7", ""),
                        new Change("population, 2001, North", "value", "96", "97"));
        assertThat(Differences.between(fewer, START))
                .containsExactly(
                        new Change("population, 2000, North", "added", "", "value: 100"),
                        new Change("deaths, 2000, North-West", "added", "", "value: 7"));
        Study other = START.withSettings(START.settings().with(Setting.CV_DEATHS, "2%"))
                .withAnnex(Annex.CONSTRAINTS, TextTable.EMPTY.with(0, "constraint", "deaths = 12"))
                .withAnnex(Annex.LIFE_TABLE_OPTIONS, TextTable.EMPTY.withOption("method", "linear"));
        assertThat(Differences.between(START, other))
                .containsExactly(
                        new Change("Settings", "cv_deaths", "0.005", "0.02"),
                        new Change("Constraints", "added", "", "constraint: deaths = 12"),
                        new Change("Life table options", "method", "", "linear"));
    }

    @Test
    void aLargeEditSaysHowManyChangesAreNotListed() {
        FigureTable.Builder grown = START.figures().toBuilder();
        for (int row = 0; row < 3500; row++) {
            grown.addRow();
        }
        assertThat(Differences.between(START, START.withFigures(grown.build())))
                .hasSize(1001)
                .last()
                .isEqualTo(new Change("2,500 more changes, which are not listed", "", "", ""));
    }

    @Test
    void figuresChangedElsewhereAreNoticedButSortedOnesAreNot() {
        Study saved = EditLog.recorded("Typing", START, with(START, 1, 6));
        Study sorted = saved.withFigures(
                saved.figures().select(List.of("value", "source", "region", "item", "time"), new int[] {3, 1, 0, 2}));
        assertThat(EditLog.of(sorted).entries()).extracting(HistoryLine::action).containsExactly("Typing");
        Study swapped = with(with(saved, 1, 7), 2, 6);
        Study savedAgain = EditLog.of(swapped).savedIn(swapped);
        assertThat(EditLog.of(savedAgain).entries())
                .extracting(HistoryLine::action)
                .containsExactly("Typing", "Changed outside Graunt");
    }

    @Test
    void anExtractMatchesWholeWordsAndALaterNoteKeepsTheUsersOwnColumn() {
        Study once = EditLog.recorded("Typing", START, with(START, 1, 6));
        Study twice = EditLog.recorded("Paste", once, with(once, 2, 8));
        EditLog log = EditLog.of(twice.withAnnex(
                        Annex.EDIT_HISTORY, twice.annex(Annex.EDIT_HISTORY).with(0, "approved", "yes")))
                .withNote(1, "Late registrations");
        assertThat(log.table().get(0, "approved")).isEqualTo("yes");
        assertThat(Extract.of(log, "DEATHS, north").entries())
                .extracting(HistoryLine::note)
                .containsExactly("Late registrations");
        assertThatThrownBy(() -> log.withNote(3, "x")).hasMessageContaining("no edit 3");
    }

    @Test
    void rowsThatOnlyMovedAreNotChanges() {
        Study moved = START.withFigures(START.figures().select(START.figures().columns(), new int[] {3, 1, 0, 2}));
        assertThat(Differences.between(START, moved)).isEmpty();
        Study revised = moved.withFigures(moved.figures().toBuilder()
                .set(1, "source", "revision")
                .set(1, "value", 6)
                .build());
        assertThat(Differences.between(START, revised))
                .containsExactly(
                        new Change("deaths, 2000, North (revision)", "value", "5", "6"),
                        new Change("deaths, 2000, North (revision)", "source", "register", "revision"));
        Study relabelled = START.withFigures(
                START.figures().toBuilder().set(2, "region", "West").build());
        assertThat(Differences.between(START, relabelled))
                .containsExactly(new Change("deaths, 2000, West", "region", "North-West", "West"));
        TextTable recipes = TextTable.EMPTY.with(0, "recipe", "a").with(1, "recipe", "b");
        assertThat(Differences.between(
                        START.withAnnex(Annex.RECIPES, recipes),
                        START.withAnnex(
                                Annex.RECIPES, recipes.with(0, "recipe", "b").with(1, "recipe", "a"))))
                .isEmpty();
    }
}
