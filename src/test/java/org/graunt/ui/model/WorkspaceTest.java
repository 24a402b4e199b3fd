package org.graunt.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.io.Sample;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.FigureEdits;
import org.graunt.study.InventedNation;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Steps the two threads by hand, to see what the window would show at each moment. */
class WorkspaceTest {
    private final Queue<Runnable> background = new ArrayDeque<>();
    private final Queue<Runnable> foreground = new ArrayDeque<>();
    private final Workspace workspace = new Workspace(
            Document.of(Sample.REES_FEMALES.open()),
            Workspace.Origin.unsaved("Test"),
            background::add,
            foreground::add);

    private static void drain(Queue<Runnable> tasks) {
        while (!tasks.isEmpty()) {
            tasks.remove().run();
        }
    }

    private void finish() {
        while (!background.isEmpty() || !foreground.isEmpty()) {
            drain(background);
            drain(foreground);
        }
    }

    private void type(double value) {
        workspace.edit(
                "Typing",
                document -> document.with(document.preparedFigures().toBuilder()
                        .set(0, "value", value)
                        .build()));
    }

    private Watch<Double> watchFirstValue(SimpleBooleanProperty inView, List<Double> computed) {
        return workspace.engine().watch(inView, () -> results -> {
            computed.add(results.inputs().figures().number("value").get(0));
            return computed.get(computed.size() - 1);
        });
    }

    @Test
    void aLaterEditSupersedesWorkThatIsWaitingOrDone() {
        List<Double> computed = new ArrayList<>();
        Watch<Double> watch = watchFirstValue(new SimpleBooleanProperty(true), computed);
        type(1);
        drain(background);
        type(2);
        type(3);
        drain(foreground);
        assertThat(watch.value()).isEmpty();
        assertThat(watch.stale().get()).isTrue();
        drain(background);
        drain(foreground);
        assertThat(computed).containsExactly(1.0, 3.0);
        assertThat(watch.value()).contains(3.0);
        assertThat(workspace.engine().isSettled()).isTrue();
    }

    @Test
    void aResultOutOfViewWaitsUntilItIsShown() {
        SimpleBooleanProperty inView = new SimpleBooleanProperty(false);
        List<Double> computed = new ArrayList<>();
        watchFirstValue(inView, computed);
        type(1);
        drain(background);
        assertThat(computed).isEmpty();
        inView.set(true);
        drain(background);
        assertThat(computed).containsExactly(1.0);
    }

    @Test
    void onlyTheLastOfSeveralWaitingQuestionsIsComputed() {
        SimpleIntegerProperty choice = new SimpleIntegerProperty(1);
        List<Integer> computed = new ArrayList<>();
        Watch<Boolean> watch = workspace.engine().watch(new SimpleBooleanProperty(true), () -> {
            int chosen = choice.get();
            return results -> computed.add(chosen);
        });
        choice.subscribe(watch::refresh);
        choice.set(2);
        choice.set(3);
        finish();
        assertThat(computed).containsExactly(3);
        assertThat(watch.stale().get()).isFalse();
    }

    @Test
    void aWaitingQuestionIsDroppedWhenItsPaneLeavesTheView() {
        SimpleBooleanProperty inView = new SimpleBooleanProperty(true);
        List<Double> computed = new ArrayList<>();
        Watch<Double> watch = watchFirstValue(inView, computed);
        type(1);
        inView.set(false);
        finish();
        assertThat(computed).isEmpty();
        inView.set(true);
        finish();
        assertThat(watch.value()).contains(1.0);
    }

    static Stream<Error> errors() {
        return Stream.of(new StackOverflowError(), new AssertionError("invented"), new LinkageError("invented"));
    }

    @ParameterizedTest
    @MethodSource("errors")
    void anErrorIsShownInPlaceOfTheResult(Error error) {
        assertFailsWith(error.toString(), workspace.engine().watch(new SimpleBooleanProperty(true), () -> results -> {
            throw error;
        }));
    }

    @Test
    void aQuestionThatCannotBeAskedShowsWhyAndDoesNotHoldUpTheOthers() {
        SimpleBooleanProperty broken = new SimpleBooleanProperty(false);
        Watch<Integer> faulty = workspace.engine().watch(new SimpleBooleanProperty(true), () -> {
            if (broken.get()) {
                throw new IllegalStateException("invented");
            }
            return results -> 1;
        });
        Watch<Double> next = watchFirstValue(new SimpleBooleanProperty(true), new ArrayList<>());
        broken.set(true);
        type(7);
        assertFailsWith("invented", faulty);
        assertThat(next.value()).contains(7.0);
    }

    @Test
    void aFailureToSettleIsShownAndCanBeUndone() {
        Study changed = workspace
                .document()
                .study()
                .withAnnex(
                        Annex.PREPARATION,
                        PreparationStep.table(List.of(
                                PreparationStep.of(Operation.SCALE, Map.of("figures", "deaths", "to", "9000")))));
        // A document with no account stands for any fault in redoing the steps.
        Document faulty = new Document(changed, workspace.document().prepared().outdated(), null);
        workspace.edit("Faulty", unused -> faulty);
        assertFailsWith("NullPointerException", workspace.balanced());
        workspace.undo();
        finish();
        assertThat(workspace.balancing()).isPresent();
    }

    @Test
    void editsOfALargeAccountsLabelsAreKeptAtOnceAndTheAccountFollowsInTheBackground() {
        Document start = Document.of(Study.of(InventedNation.of(21, 20)));
        Workspace large = new Workspace(start, Workspace.Origin.unsaved("Test"), background::add, foreground::add);
        FigureTable first = FigureEdits.without(start.preparedFigures(), Set.of(0));
        FigureTable second = first.toBuilder().set(0, "value", 77).build();
        large.edit("Remove", now -> now.withInput(first));
        assertThat(large.document().account()).isSameAs(start.account());
        assertThat(large.document().preparedFigures()).isSameAs(start.preparedFigures());
        assertThat(large.engine().isSettled()).isFalse();
        // An edit of the old figures would bring the removed row back.
        assertThat(large.edit("Late", now -> now.with(now.preparedFigures()))).isFalse();
        large.edit("Typing", now -> now.withInput(second));
        assertThat(large.studyToSave().figures()).isSameAs(second);
        for (FigureTable expected : List.of(second, first, start.preparedFigures())) {
            finish();
            assertThat(large.document().preparedFigures()).isSameAs(expected);
            assertThat(large.document().account().hasLabelsOf(expected)).isTrue();
            assertThat(large.balancing().orElseThrow().estimates().figures()).isSameAs(expected);
            large.undo();
        }
    }

    private <T> void assertFailsWith(String cause, Watch<T> watch) {
        finish();
        List<Watch.Answer<T>> shown = new ArrayList<>();
        watch.showIn(shown::add);
        assertThat(workspace.engine().isSettled()).isTrue();
        assertThat(shown.get(0).value()).isEmpty();
        assertThat(shown.get(0).problems().get(0).message()).contains("could not be computed", cause);
    }

    @Test
    void undoingBackToTheSavedStudyLeavesNothingToSave() {
        type(1);
        assertThat(workspace.modified().get()).isTrue();
        workspace.undo();
        assertThat(workspace.modified().get()).isFalse();
        assertThat(workspace.nextRedo()).contains("Typing");
    }
}
