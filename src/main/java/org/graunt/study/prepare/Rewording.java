package org.graunt.study.prepare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.account.formula.FormulaParser;
import org.graunt.study.prepare.LabelHistory.Lineage;
import org.graunt.study.prepare.LabelHistory.Origin;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.labels.LabelList;
import org.graunt.table.labels.LabelResolver;
import org.graunt.table.labels.LabelTerm;
import org.graunt.table.labels.Spelling;

/**
 * Rewrites text that names labels, so that after a change of steps it names the same people. Where no new label does, the
 * old word stays, and is refused when it is read. If that word would instead be read as other people, this throws a
 * {@link DataException} at the place given.
 */
final class Rewording {
    private final LabelHistory before;
    private final LabelHistory after;
    private final LabelResolver oldLabels;
    private final LabelResolver newLabels;

    Rewording(LabelHistory before, LabelHistory after) {
        this.before = before;
        this.after = after;
        oldLabels = before.resolver();
        newLabels = after.resolver();
    }

    /** The name of a classification, or of its column of destinations or mothers. */
    String column(String written) {
        String column = Columns.canonical(written);
        String name = Columns.unqualified(column);
        return Spelling.among(name, before.columns().keySet())
                .flatMap(old -> successor(old).filter(now -> !now.equals(old)))
                .map(now -> column.substring(0, column.length() - name.length()) + now)
                .orElse(written);
    }

    String formula(String text, String place) {
        return FormulaParser.renamed(text, this::column, (column, label) -> label(column, label, place));
    }

    /** One label of a column, which may be left blank. */
    String label(String column, String written, String place) {
        List<LabelTerm> terms = read(() -> List.of(oldLabels.term(column, LabelTerm.IS, written, place)));
        if (terms.isEmpty()) {
            return written;
        }
        List<String> now = labels(terms.get(0), terms, true, !column.isEmpty(), place);
        return now.equals(List.of(terms.get(0).label())) ? written : now.get(0);
    }

    /** A list of terms with semicolons between them. */
    String list(String text, String place) {
        List<String> entries = LabelList.split(text);
        List<LabelTerm> all = entries.stream()
                .flatMap(entry -> read(() -> oldLabels.terms(entry, place)).stream())
                .toList();
        List<String> reworded = entries.stream()
                .flatMap(entry -> entry(entry, all, false, place).stream())
                .toList();
        return reworded.equals(entries)
                ? text
                : LabelList.join(reworded.stream().distinct().toList());
    }

    /** The name of one state or label, such as "active, North". */
    String state(String text, String place) {
        return String.join(", ", entry(text, read(() -> oldLabels.terms(text, place)), true, place));
    }

    /** The name of a series of coefficients, such as "active, North to inactive, North". */
    String series(String text, String place) {
        String labels = before.columns().values().stream()
                .flatMap(lineage -> lineage.labels().keySet().stream())
                .filter(label -> !label.isEmpty() && text.contains(label))
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        return labels.isEmpty()
                ? text
                : Pattern.compile("(?<=^|, | to )(" + labels + ")(?=$|, | to )")
                        .matcher(text)
                        .replaceAll(label -> Matcher.quoteReplacement(label("", label.group(), place)));
    }

    private List<String> entry(String entry, List<LabelTerm> all, boolean single, String place) {
        List<LabelTerm> terms = read(() -> oldLabels.terms(entry, place));
        boolean qualified = entry.contains(LabelTerm.IS);
        List<String> reworded = new ArrayList<>();
        boolean changed = false;
        for (LabelTerm term : terms) {
            List<String> now = labels(term, all, single, qualified, place);
            String column = column(term.column());
            changed |= !now.equals(List.of(term.label())) || (qualified && !column.equals(term.column()));
            for (String label : now) {
                String word = label.isEmpty() ? Spelling.BLANK : label;
                if (qualified) {
                    reworded.add(column + term.relation() + word);
                } else {
                    String name = Columns.unqualified(column);
                    reworded.add((name.equals(column) ? "" : "to ") + (single ? word : newLabels.entry(name, label)));
                }
            }
        }
        return changed ? reworded : List.of(entry);
    }

    /**
     * The new labels of a term's people, or else its old label.
     *
     * @param all the terms of its list, which may name the rest of a merged label
     * @param single whether only one label can take its place
     */
    private List<String> labels(LabelTerm term, List<LabelTerm> all, boolean single, boolean qualified, String place) {
        String name = Columns.unqualified(term.column());
        Lineage old = Objects.requireNonNull(before.columns().get(name));
        Origin origin = old.labels().get(term.label());
        if (origin == null || Columns.isTotal(term.label())) {
            return List.of(term.label());
        }
        Map<String, Origin> present =
                successor(name).map(after.columns()::get).map(Lineage::labels).orElse(Map.of());
        List<String> heirs = present.keySet().stream()
                .filter(label -> !Collections.disjoint(firstNames(present, label), origin.names()))
                .toList();
        boolean merged =
                origin.merged() || heirs.stream().map(present::get).anyMatch(heir -> heir != null && heir.merged());
        if (!merged && heirs.contains(term.label())) {
            return List.of(term.label());
        }
        Set<String> named = new HashSet<>();
        all.stream()
                .filter(other ->
                        other.column().equals(term.column()) && other.relation().equals(term.relation()))
                .forEach(other -> named.addAll(firstNames(old.labels(), other.label())));
        boolean samePeople = !merged || heirs.stream().allMatch(heir -> named.containsAll(firstNames(present, heir)));
        if (samePeople && (single ? heirs.size() == 1 : !heirs.isEmpty())) {
            return heirs;
        }
        // An age keeps its meaning, whatever has become of its figures.
        if (!name.equals(Columns.AGE)
                && !read(() -> List.of(newLabels.term(
                                qualified ? column(term.column()) : "", LabelTerm.IS, term.label(), place)))
                        .isEmpty()) {
            throw new DataException(
                    place,
                    "it names \"" + term.label()
                            + "\", which would stand for other people after this change of the steps.",
                    "Change or remove it first, or give the label that the steps make a name of its own.");
        }
        return List.of(term.label());
    }

    private static Set<String> firstNames(Map<String, Origin> labels, String label) {
        return Stream.ofNullable(labels.get(label))
                .flatMap(origin -> origin.names().stream())
                .collect(Collectors.toSet());
    }

    /** The new name of a classification, unless it is gone. */
    private Optional<String> successor(String old) {
        String first = Objects.requireNonNull(before.columns().get(old)).firstName();
        return after.columns().entrySet().stream()
                .filter(column -> column.getValue().firstName().equals(first))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Text that cannot be read names no label, and so is left as it is. */
    private static List<LabelTerm> read(Supplier<List<LabelTerm>> terms) {
        try {
            return terms.get();
        } catch (DataException unreadable) {
            return List.of();
        }
    }
}
