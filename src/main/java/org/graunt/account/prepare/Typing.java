package org.graunt.account.prepare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graunt.account.prepare.draft.Draft;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.numeric.Indexes;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;

/**
 * Carries an edit of prepared figures back to where it will last. A figure whose numbers come straight from the input is
 * edited there, and the steps are redone. An edit of any other is recorded as one more step.
 */
public final class Typing {
    private final Preparation start;
    private final Prepared prepared;
    private final FigureTable old;
    private final FigureTable edited;
    private final List<String> columns;
    private final FigureTable.Builder input;
    private final List<PreparationStep> steps;
    /** The places of the typed steps at the end, by the figure that each names. */
    private final Map<String, Integer> typed = new HashMap<>();

    private final BitSet dropped = new BitSet();
    private final BitSet removed = new BitSet();
    private boolean inputChanged;
    private boolean rowsChanged;

    /**
     * The preparation after an edit.
     *
     * @param prepared the figures to show, unless rows have come or gone. They may await the redoing of the steps
     */
    public record Outcome(Preparation preparation, Optional<Prepared> prepared) {}

    private Typing(Preparation start, Prepared prepared, FigureTable edited) {
        this.start = start;
        this.prepared = prepared;
        this.edited = edited;
        old = prepared.figures();
        columns = Stream.concat(old.columns().stream(), edited.columns().stream())
                .distinct()
                .filter(column -> !Columns.isResult(column))
                .toList();
        input = start.input().toBuilder();
        steps = new ArrayList<>(PreparationStep.in(start.steps()));
        for (int s = steps.size() - 1; s >= 0 && steps.get(s).isTyped(); s--) {
            typed.putIfAbsent(steps.get(s).text(PreparationStep.FIGURES), s);
        }
    }

    /**
     * Takes an edited copy of the prepared figures.
     *
     * @throws DataException if a step has failed, since the edit would then come after it
     */
    public static Outcome of(Preparation start, Prepared prepared, FigureTable edited) {
        return new Typing(start, prepared, edited).carry();
    }

    private Map<String, String> cells(FigureTable table, int row, Predicate<String> wanted) {
        Map<String, String> cells = new LinkedHashMap<>();
        columns.stream().filter(wanted).forEach(column -> cells.put(column, table.cell(row, column)));
        return cells;
    }

    private Map<String, String> filledCells(FigureTable table, int row, Predicate<String> wanted) {
        return cells(table, row, wanted.and(column -> !table.cell(row, column).isEmpty()));
    }

    private String name(FigureTable table, int row) {
        return TypedSteps.write(filledCells(table, row, Draft::identifies));
    }

    private Outcome carry() {
        BitSet moved = new BitSet();
        int shared = Math.min(old.size(), edited.size());
        columns.forEach(column -> old.differingRows(edited, column, shared).forEach(moved::set));
        moved.set(shared, Math.max(old.size(), edited.size()));
        Map<String, Deque<Integer>> unmatched = new LinkedHashMap<>();
        moved.stream()
                .filter(row -> row < old.size())
                .forEach(row -> unmatched
                        .computeIfAbsent(name(old, row), unused -> new ArrayDeque<>())
                        .add(row));
        List<Integer> added = new ArrayList<>();
        moved.stream().filter(row -> row < edited.size()).forEach(row -> {
            Integer was = unmatched
                    .getOrDefault(name(edited, row), new ArrayDeque<>())
                    .poll();
            if (was == null) {
                added.add(row);
            } else {
                change(was, row);
            }
        });
        Set<Integer> fresh = new LinkedHashSet<>(added);
        unmatched.values().stream().flatMap(Deque::stream).forEach(was -> {
            rowsChanged = true;
            if (edited.size() == old.size() && prepared.origins()[was] >= 0 && fresh.remove(was)) {
                change(was, was);
            } else {
                remove(was);
            }
        });
        fresh.forEach(this::add);
        List<PreparationStep> kept = Indexes.select(steps, s -> !dropped.get(s));
        FigureTable raw = !inputChanged ? start.input() : input.build();
        Preparation next = new Preparation(
                removed.isEmpty() ? raw : raw.select(raw.columns(), row -> !removed.get(row)),
                start.groupings(),
                PreparationStep.table(kept),
                start.conventions(),
                start.knowledge());
        if (rowsChanged || edited.size() != old.size()) {
            return new Outcome(next, Optional.empty());
        }
        Prepared.State state = inputChanged ? Prepared.State.TYPED_OVER : prepared.state();
        return new Outcome(
                next,
                Optional.of(
                        new Prepared(edited, prepared.groupings(), prepared.origins(), prepared.problems(), state)));
    }

    private void change(int was, int row) {
        Map<String, String> changes =
                cells(edited, row, column -> !old.cell(was, column).equals(edited.cell(row, column)));
        rowsChanged |= was != row;
        if (prepared.origins()[was] >= 0) {
            inputChanged |= !changes.isEmpty();
            changes.keySet().forEach(column -> input.copy(prepared.origins()[was], column, edited, row));
        } else if (!changes.isEmpty()) {
            Integer earlier = typed.get(name(old, was));
            if (earlier == null) {
                record(name(old, was), changes, "");
                return;
            }
            Map<String, String> all = TypedSteps.read(steps.get(earlier), PreparationStep.TO);
            all.putAll(changes);
            steps.set(earlier, step(name(old, was), all, steps.get(earlier).text(PreparationStep.METHOD)));
        }
    }

    private void remove(int was) {
        if (prepared.origins()[was] >= 0) {
            removed.set(prepared.origins()[was]);
            return;
        }
        Integer earlier = typed.remove(name(old, was));
        if (earlier != null) {
            dropped.set(earlier);
        }
        if (earlier == null || !steps.get(earlier).text(PreparationStep.METHOD).equals(TypedSteps.ADD)) {
            record(name(old, was), Map.of(), TypedSteps.REMOVE);
        }
    }

    private void add(int row) {
        rowsChanged = true;
        record(name(edited, row), filledCells(edited, row, column -> !Draft.identifies(column)), TypedSteps.ADD);
    }

    private void record(String figure, Map<String, String> cells, String method) {
        prepared.problems().stream().filter(Problem::isError).findFirst().ifPresent(failure -> {
            throw new DataException(
                    failure.place(),
                    "it fails, so this edit cannot be recorded after it.",
                    "Mend or remove it on the Prepare page.");
        });
        typed.put(figure, steps.size());
        steps.add(step(figure, cells, method));
    }

    private static PreparationStep step(String figure, Map<String, String> cells, String method) {
        String to = TypedSteps.write(cells);
        return PreparationStep.of(
                Operation.TYPED,
                Map.of(PreparationStep.FIGURES, figure, PreparationStep.TO, to, PreparationStep.METHOD, method));
    }
}
