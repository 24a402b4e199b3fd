package org.graunt.study.history;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.graunt.study.Document;
import org.graunt.study.Study;

/** The edits of a document, to undo and redo. Its versions share all that an edit left alone. Internal. */
public final class History {
    private static final int MOST_STEPS = 1000;

    /**
     * A version to go to. Its cells and identities give way when memory is short, and are then found again.
     *
     * @param name what a menu calls the step after "Undo"
     */
    private record Step(String name, Study study, SoftReference<Document> document, EditLog log) {}

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private Document current;
    private EditLog log;

    public History(Document start) {
        current = start;
        log = EditLog.of(start.study());
    }

    public Document current() {
        return current;
    }

    /** The edits that led to the current version. Those that were undone are not among them. */
    public EditLog log() {
        return log;
    }

    /** Makes an edit, unless it changes nothing. */
    public void apply(String name, Document edited) {
        if (!edited.study().equals(current.study())) {
            advance(name, edited, log.after(name, current.study(), edited.study()));
        }
    }

    /** Takes the current version again, now that it is no longer provisional. */
    public void settle(Document settled) {
        current = settled;
    }

    /** Replaces the note on an edit, as a step that can be undone. */
    public void note(int edit, String note) {
        EditLog noted = log.withNote(edit, note);
        if (!noted.hasNotesOf(log)) {
            advance("Note on an edit", current, noted);
        }
    }

    public Optional<String> nextUndo() {
        return Optional.ofNullable(done.peek()).map(Step::name);
    }

    public Optional<String> nextRedo() {
        return Optional.ofNullable(undone.peek()).map(Step::name);
    }

    public void undo() {
        travel(done, undone);
    }

    public void redo() {
        travel(undone, done);
    }

    private void advance(String name, Document edited, EditLog longer) {
        done.push(here(name));
        if (done.size() > MOST_STEPS) {
            done.removeLast();
        }
        undone.clear();
        current = edited;
        log = longer;
    }

    private void travel(Deque<Step> from, Deque<Step> back) {
        Step step = from.peek();
        if (step != null) {
            Document reached = Optional.ofNullable(step.document().get()).orElseGet(() -> Document.of(step.study()));
            back.push(here(from.pop().name()));
            current = reached;
            log = step.log();
        }
    }

    private Step here(String name) {
        return new Step(name, current.study(), new SoftReference<>(current), log);
    }
}
