package org.graunt.study.prepare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.account.cells.Groupings;
import org.graunt.account.prepare.Prepared;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.graunt.table.TextColumn;
import org.graunt.table.TextTable;
import org.graunt.table.labels.LabelList;
import org.graunt.table.labels.LabelResolver;
import org.graunt.table.labels.LabelTerm;
import org.graunt.table.labels.Spelling;

/** What each classification, label and source of a study's prepared figures was called before the steps renamed it. */
final class LabelHistory {
    private static final Set<Operation> RELABELLING = Set.of(
            Operation.RENAME,
            Operation.MERGE,
            Operation.REMOVE_LABEL,
            Operation.RENAME_CLASSIFICATION,
            Operation.REMOVE_CLASSIFICATION);

    /**
     * The first names of a label.
     *
     * @param merged whether they stood for different people. A renaming joins only the spellings of one label
     */
    record Origin(Set<String> names, boolean merged) {}

    /** A classification, or the column of sources, with the origin of each of its present labels. */
    record Lineage(String firstName, Map<String, Origin> labels, Set<String> usedNames) {
        /** Takes in a label. One that a step makes under a name that was used before is a different label. */
        void meet(String label) {
            labels.computeIfAbsent(label, unused -> new Origin(Set.of(unusedName(label, usedNames)), false));
        }
    }

    private final Map<String, Lineage> columns = new LinkedHashMap<>();
    private final Set<String> usedNames = new HashSet<>();

    /** The history of some figures that no step has changed. */
    LabelHistory(FigureTable figures, TextTable groupings) {
        meet(figures, groupings);
    }

    /** A step that fails is passed over. The later ones count, since they will be done again once it is mended. */
    static LabelHistory of(Study study, Prepared prepared) {
        LabelHistory history = new LabelHistory(study.rawFigures(), study.annex(Annex.GROUPINGS));
        List<String> failed = prepared.problems().stream()
                .filter(Problem::isError)
                .map(Problem::place)
                .toList();
        relabelling(study).stream()
                .filter(step -> !failed.contains(step.place()))
                .forEach(history::follow);
        if (failed.isEmpty()) {
            history.meet(prepared.figures(), prepared.groupings());
        }
        return history;
    }

    /** The steps that rename, join or remove a label, a classification or a source. */
    static List<PreparationStep> relabelling(Study study) {
        return Preparing.steps(study).stream()
                .filter(step -> step.operation().filter(RELABELLING::contains).isPresent()
                        || (step.is(Operation.SET) && Spelling.same(step.text(PreparationStep.COLUMN), Columns.SOURCE)))
                .toList();
    }

    /** By their present names. */
    Map<String, Lineage> columns() {
        return columns;
    }

    /** Reads terms against the present labels. */
    LabelResolver resolver() {
        Map<String, Set<String>> labels = new LinkedHashMap<>();
        columns.forEach((name, lineage) -> labels.put(name, lineage.labels().keySet()));
        return LabelResolver.of(labels).withColumns(Columns::to).withColumns(Columns::mother);
    }

    private static String unusedName(String name, Set<String> used) {
        return used.add(name) ? name : unusedName(name + "'", used);
    }

    private Lineage lineage(String column) {
        return columns.computeIfAbsent(
                column, name -> new Lineage(unusedName(name, usedNames), new LinkedHashMap<>(), new HashSet<>()));
    }

    private void meet(FigureTable figures, TextTable groupings) {
        for (String column : figures.columns()) {
            if (!Columns.isReserved(column) || column.equals(Columns.SOURCE)) {
                TextColumn labels = figures.text(column);
                Lineage lineage = lineage(Columns.unqualified(column));
                IntStream.range(0, figures.size())
                        .map(labels::code)
                        .distinct()
                        .forEach(code -> lineage.meet(labels.dictionary().get(code)));
            }
        }
        Groupings.members(groupings).forEach((name, groups) -> groups.keySet().forEach(lineage(name)::meet));
    }

    private void follow(PreparationStep step) {
        Operation operation = step.operation().orElseThrow();
        String target = step.text(PreparationStep.TO);
        if (operation == Operation.SET) {
            renameSource(step, target);
            return;
        }
        String written = step.text(PreparationStep.CLASSIFICATION);
        String name = Spelling.among(written, columns.keySet()).orElse(Columns.canonical(written));
        Lineage lineage = lineage(name);
        switch (operation) {
            case REMOVE_CLASSIFICATION -> columns.remove(name);
            case RENAME_CLASSIFICATION -> {
                columns.remove(name);
                columns.put(Columns.canonical(target), lineage);
            }
            case REMOVE_LABEL -> listed(step, name, lineage).forEach(lineage.labels()::remove);
            default -> {
                // Merged ages are named by their range, which keeps its meaning.
                if (operation == Operation.RENAME || !name.equals(Columns.AGE)) {
                    join(lineage, listed(step, name, lineage), target, operation == Operation.MERGE);
                }
            }
        }
    }

    /** Setting the source of one source's figures to a new name renames it. */
    private void renameSource(PreparationStep step, String target) {
        Lineage sources = lineage(Columns.SOURCE);
        try {
            List<LabelTerm> terms = LabelResolver.of(
                            Map.of(Columns.SOURCE, sources.labels().keySet()))
                    .choose(step.text(PreparationStep.FIGURES), step.place())
                    .terms();
            if (terms.size() == 1
                    && terms.get(0).isAlternative()
                    && !target.isEmpty()
                    && !sources.labels().containsKey(target)) {
                join(sources, terms.get(0).named(), target, false);
            }
        } catch (DataException choosesByOtherColumns) {
            sources.meet(target);
        }
    }

    private static List<String> listed(PreparationStep step, String name, Lineage lineage) {
        LabelResolver resolver =
                LabelResolver.ofFigures(Map.of(name, lineage.labels().keySet()));
        List<String> labels = new ArrayList<>();
        for (String entry : LabelList.split(step.text(PreparationStep.LABELS))) {
            try {
                labels.addAll(resolver.listed(name, LabelList.escaped(entry), step.place()));
            } catch (DataException madeByAnEarlierStep) {
                lineage.meet(entry);
                labels.add(entry);
            }
        }
        return labels;
    }

    private static void join(Lineage lineage, List<String> labels, String target, boolean merging) {
        List<Origin> joined = new ArrayList<>();
        for (String label : labels) {
            Optional.ofNullable(lineage.labels().remove(label)).ifPresent(joined::add);
        }
        Optional.ofNullable(lineage.labels().get(target)).ifPresent(joined::add);
        Set<String> names = new HashSet<>();
        joined.forEach(origin -> names.addAll(origin.names()));
        boolean merged = (merging && joined.size() > 1) || joined.stream().anyMatch(Origin::merged);
        lineage.labels().put(target, new Origin(names, merged));
    }
}
