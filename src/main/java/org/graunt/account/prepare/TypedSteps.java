package org.graunt.account.prepare;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.prepare.draft.Draft;
import org.graunt.account.prepare.draft.Figure;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.numeric.Indexes;
import org.graunt.table.Columns;
import org.graunt.table.labels.LabelList;

/** Edits of single prepared figures, each of which names its figure by every label that it has. */
final class TypedSteps {
    static final String ADD = "add";
    static final String REMOVE = "remove";

    private TypedSteps() {}

    /** Cells in the form {@code column=text; column=text}. */
    static String write(Map<String, String> cells) {
        return cells.entrySet().stream()
                .map(cell -> LabelList.escaped(cell.getKey() + "=" + cell.getValue()))
                .collect(Collectors.joining("; "));
    }

    static Map<String, String> read(PreparationStep step, String key) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (String cell : LabelList.split(step.text(key))) {
            int equals = cell.indexOf('=');
            if (equals <= 0) {
                throw step.unreadable(key, cell);
            }
            cells.put(
                    Columns.canonical(cell.substring(0, equals)),
                    cell.substring(equals + 1).strip());
        }
        return cells;
    }

    /** Applies a run of such steps at once, and gives those whose figure is no longer there. */
    static List<PreparationStep> apply(Draft draft, List<PreparationStep> steps) {
        steps.forEach(step -> Stream.of(PreparationStep.FIGURES, PreparationStep.TO)
                .forEach(key -> draft.need(read(step, key).keySet().toArray(String[]::new))));
        List<String> columns = draft.columns.stream().filter(Draft::identifies).toList();
        Function<Figure, List<String>> labels =
                figure -> columns.stream().map(figure::text).toList();
        List<Figure> rows = new ArrayList<>(draft.rows);
        Map<List<String>, Integer> places = new HashMap<>();
        IntStream.range(0, rows.size()).forEach(row -> places.put(labels.apply(rows.get(row)), row));
        BitSet removed = new BitSet();
        List<PreparationStep> lost = new ArrayList<>();
        for (PreparationStep step : steps) {
            Figure named = written(step, draft.blank(), PreparationStep.FIGURES);
            Integer place = places.get(labels.apply(named));
            if (step.method().equals(ADD)) {
                places.put(labels.apply(named), rows.size());
                rows.add(written(step, named, PreparationStep.TO));
            } else if (place == null) {
                lost.add(step);
            } else if (step.method().equals(REMOVE)) {
                removed.set(place);
                places.remove(labels.apply(named));
            } else {
                rows.set(
                        place,
                        written(step, rows.get(place), PreparationStep.TO).derived());
            }
        }
        draft.rows = Indexes.select(rows, row -> !removed.get(row));
        return lost;
    }

    private static Figure written(PreparationStep step, Figure figure, String key) {
        Figure changed = figure;
        for (Map.Entry<String, String> cell : read(step, key).entrySet()) {
            changed = ColumnSteps.written(step, changed, cell.getKey(), cell.getValue());
        }
        return changed;
    }
}
