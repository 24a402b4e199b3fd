package org.graunt.study;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The edits of a document, to undo and redo. Its versions share all that an edit left alone. Internal. */
public final class History {
    private static final int MOST_STEPS = 1000;

    /**
     * One gesture of the user's.
     *
     * @param name what a menu calls it after "Undo"
     */
    public record Step(String name, Document before, Document after) {}

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private Document current;

    public History(Document start) {
        current = start;
    }

    public Document current() {
        return current;
    }

    /** Makes an edit, unless it changes nothing. */
    public void apply(String name, Document edited) {
        if (edited.study().equals(current.study())) {
            return;
        }
        done.push(new Step(name, current, edited));
        if (done.size() > MOST_STEPS) {
            done.removeLast();
        }
        undone.clear();
        current = edited;
    }

    public Optional<Step> nextUndo() {
        return Optional.ofNullable(done.peek());
    }

    public Optional<Step> nextRedo() {
        return Optional.ofNullable(undone.peek());
    }

    public void undo() {
        nextUndo().ifPresent(step -> {
            undone.push(done.pop());
            current = step.before();
        });
    }

    public void redo() {
        nextRedo().ifPresent(step -> {
            done.push(undone.pop());
            current = step.after();
        });
    }
}
