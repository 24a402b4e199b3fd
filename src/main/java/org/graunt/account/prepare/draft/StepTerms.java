package org.graunt.account.prepare.draft;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.graunt.account.cells.Groupings;
import org.graunt.table.Columns;
import org.graunt.table.labels.ChosenLabels;
import org.graunt.table.labels.LabelResolver;

/** Finds the figures and the labels that the terms of a step name, among those that a draft now has. */
public final class StepTerms {
    private StepTerms() {}

    /** The figures that a step names: all of them if it names none. */
    public static Predicate<Figure> figures(Draft draft) {
        String terms = draft.step().text(PreparationStep.FIGURES);
        return figures(draft, terms.equalsIgnoreCase("all") ? "" : terms);
    }

    /** The figures that some terms of a step choose, such as {@code deaths; sex=Female}. */
    public static Predicate<Figure> figures(Draft draft, String terms) {
        if (terms.isEmpty()) {
            return figure -> true;
        }
        List<UnaryOperator<String>> labelled =
                draft.rows.stream().<UnaryOperator<String>>map(row -> row::text).toList();
        ChosenLabels chosen =
                resolver(draft).choose(terms, labelled, draft.step().place());
        return figure -> chosen.matches(figure::text);
    }

    /** The labels of a classification that a step lists, as the figures spell them. */
    public static List<String> labels(Draft draft, String classification) {
        PreparationStep step = draft.step();
        return resolver(draft).listed(classification, step.required(PreparationStep.LABELS), step.place());
    }

    /** A classification has the same labels in each of its columns, and any column can be blank. */
    private static LabelResolver resolver(Draft draft) {
        Map<String, Set<String>> byName = new HashMap<>();
        Map<String, Set<String>> labels = new LinkedHashMap<>();
        draft.columns.stream().filter(column -> !Columns.isNumeric(column)).forEach(column -> {
            Set<String> own =
                    byName.computeIfAbsent(Columns.unqualified(column), unused -> new LinkedHashSet<>(List.of("")));
            draft.rows.forEach(row -> own.add(row.text(column)));
            labels.put(column, own);
        });
        return LabelResolver.ofFigures(labels).withGroupings(Groupings.members(draft.groupings.declared()));
    }
}
