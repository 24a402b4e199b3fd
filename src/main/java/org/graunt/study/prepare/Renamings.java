package org.graunt.study.prepare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.Constraints;
import org.graunt.account.Correlations;
import org.graunt.account.Groupings;
import org.graunt.account.formula.FormulaParser;
import org.graunt.account.prepare.Operation;
import org.graunt.account.prepare.Prepared;
import org.graunt.account.prepare.Step;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.TextTable;

/**
 * Carries a change in the steps that rename into the user's constraints, covariances and setting of the areas,
 * which speak of the prepared figures.
 * A name is rewritten only if the figures no longer have it, and do have the one that it has become.
 */
final class Renamings {
    private static final Map<Annex, List<String>> FORMULAS = Map.of(
            Annex.CONSTRAINTS, List.of(Constraints.CONSTRAINT),
            Annex.COVARIANCES, List.of(Correlations.FIRST, Correlations.SECOND));
    private static final Pattern LISTED = Pattern.compile("[^,;\\s](?:[^,;]*[^,;\\s])?");

    /** One name for another: a label, or else a classification. */
    private record Renaming(boolean ofLabel, String from, String to) {}

    /** The old steps backwards, and then the new ones. */
    private final List<Renaming> chain = new ArrayList<>();

    private final Prepared prepared;

    private Renamings(List<Renaming> old, List<Renaming> fresh, Prepared prepared) {
        this.prepared = prepared;
        old.forEach(step -> chain.add(new Renaming(step.ofLabel(), step.to(), step.from())));
        Collections.reverse(chain);
        chain.addAll(fresh);
    }

    /** The changed study, with its formulas in the names that its steps now leave. */
    static Study followed(Study before, Study changed) {
        List<Renaming> old = of(before);
        List<Renaming> fresh = of(changed);
        String areas = changed.settings().text(Setting.MOVES_BETWEEN);
        if (old.equals(fresh)
                || (areas.isEmpty()
                        && FORMULAS.keySet().stream()
                                .allMatch(annex -> changed.annex(annex).size() == 0))) {
            return changed;
        }
        Renamings names =
                new Renamings(old, fresh, Document.preparation(changed).run(Cancellation.NEVER));
        Study study = changed.withSettings(changed.settings().with(Setting.MOVES_BETWEEN, names.column(areas)));
        for (Map.Entry<Annex, List<String>> formulas : FORMULAS.entrySet()) {
            TextTable table = study.annex(formulas.getKey());
            for (String column : formulas.getValue()) {
                table = rewritten(table, column, text -> FormulaParser.renamed(text, names::column, names::label));
            }
            table = rewritten(
                    table,
                    Constraints.FOR_EACH,
                    text -> LISTED.matcher(text)
                            .replaceAll(name -> Matcher.quoteReplacement(names.column(name.group()))));
            study = study.withAnnex(formulas.getKey(), table);
        }
        return study;
    }

    private static List<Renaming> of(Study study) {
        return Preparing.steps(study).stream()
                .filter(step -> !step.text(Step.TO).isEmpty())
                .flatMap(step -> {
                    String to = step.text(Step.TO);
                    if (step.operation().equals(Optional.of(Operation.RENAME_CLASSIFICATION))) {
                        return Stream.of(new Renaming(false, step.text(Step.CLASSIFICATION), Columns.canonical(to)));
                    }
                    return step.operation().equals(Optional.of(Operation.RENAME))
                                    && !step.text(Step.LABELS).isEmpty()
                            ? step.labels(Step.LABELS).stream().map(label -> new Renaming(true, label, to))
                            : Stream.empty();
                })
                .toList();
    }

    private static TextTable rewritten(TextTable table, String column, UnaryOperator<String> change) {
        TextTable changed = table;
        for (int row = 0; row < table.size(); row++) {
            String text = change.apply(table.get(row, column));
            changed = text.equals(table.get(row, column)) ? changed : changed.with(row, column, text);
        }
        return changed;
    }

    private String follow(String name, boolean ofLabel, Predicate<String> exists) {
        String now = name;
        for (Renaming step : chain) {
            now = step.ofLabel() == ofLabel && step.from().equalsIgnoreCase(now) ? step.to() : now;
        }
        return !now.equals(name) && !exists.test(name) && exists.test(now) ? now : name;
    }

    private String column(String written) {
        String column = Columns.canonical(written);
        String name = Columns.qualified(column).orElse(column);
        String now = follow(name, false, prepared.figures().classifications()::contains);
        return now.equals(name) ? written : column.substring(0, column.length() - name.length()) + now;
    }

    private String label(String written, String label) {
        String column = Columns.canonical(column(written));
        List<String> classifications = prepared.figures().classifications().stream()
                .filter(name -> column.isEmpty()
                        || name.equals(Columns.qualified(column).orElse(column)))
                .toList();
        return follow(label, true, name -> classifications.stream().anyMatch(own -> has(own, name)));
    }

    private boolean has(String classification, String label) {
        TextTable groupings = prepared.groupings();
        return Stream.of(classification, Columns.to(classification), Columns.mother(classification))
                        .anyMatch(column ->
                                prepared.figures().text(column).dictionary().contains(label))
                || IntStream.range(0, groupings.size())
                        .anyMatch(row -> groupings.get(row, Groupings.GROUP).equals(label));
    }
}
