package org.graunt.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import javafx.beans.property.SimpleBooleanProperty;
import org.graunt.io.Sample;
import org.graunt.study.Document;
import org.junit.jupiter.api.Test;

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

    private void type(double value) {
        workspace.edit(
                "Typing",
                document -> document.with(
                        document.figures().toBuilder().set(0, "value", value).build()));
    }

    private Watch<Double> watchFirstValue(SimpleBooleanProperty inView, List<Double> computed) {
        return workspace.engine().watch(inView, () -> results -> {
            computed.add(results.document().figures().number("value").get(0));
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
    void undoingBackToTheSavedStudyLeavesNothingToSave() {
        type(1);
        assertThat(workspace.modified().get()).isTrue();
        workspace.undo();
        assertThat(workspace.modified().get()).isFalse();
        assertThat(workspace.nextRedo()).contains("Typing");
    }
}
