package org.graunt.io.published;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graunt.io.published.Recipe.Question;
import org.graunt.io.published.Recipe.Topic;
import org.graunt.io.published.layout.HeadingWords;
import org.graunt.io.published.layout.ItemWords;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;

/** Turns each printed label into the study's, as the recipe says or else by a guess. A match that is less sure is only suggested. */
final class LabelMatching {
    private static final int MOST_OFFERS = 400;

    private final FoundTables tables;
    private final ColumnRoles uses;
    private final FigureTable study;
    private final ImportChoices choices;
    private final Map<String, Map<String, String>> matched = new HashMap<>();

    /** The labels of each classification so far: the study's, and then the origins'. */
    private final Map<String, Set<String>> known = new HashMap<>();

    private final LabelGuesses guessing;

    LabelMatching(FoundTables tables, ColumnRoles uses, FigureTable study, ImportChoices choices) {
        this.tables = tables;
        this.uses = uses;
        this.study = study;
        this.choices = choices;
        boolean wholeAccount = tables.fields.values().stream()
                .filter(uses::isSide)
                .flatMap(field -> field.all().stream())
                .anyMatch(label -> ItemWords.of(label).isPresent()
                        || HeadingWords.plain(label).endsWith(" world"));
        guessing = new LabelGuesses(tables, uses, choices, wholeAccount, labelsInStudy(Columns.TIME));
        tables.fields.values().stream()
                .sorted(Comparator.comparing(field -> uses.of(field).startsWith(Columns.to(""))))
                .forEach(this::match);
    }

    /** Whether a matrix has stocks or flows with the outside world on its edges. */
    boolean isWholeAccount() {
        return guessing.wholeAccount();
    }

    String of(String field, String label) {
        return matched.getOrDefault(field, Map.of()).getOrDefault(label, label);
    }

    private void match(FieldLabels field) {
        choices.cancellation.check("Matching the labels", Double.NaN);
        String use = uses.of(field);
        String base = Columns.qualified(use).orElse(use).replace(", " + Columns.to(""), ", ");
        boolean classifies = Columns.isClassification(base) && !use.equals(Recipe.LEAVE_OUT);
        boolean joined = uses.filling(use).count() > 1;
        Set<String> targets =
                known.computeIfAbsent(base, unused -> classifies ? labelsInStudy(base) : new LinkedHashSet<>());
        Set<String> compared = joined ? Set.of() : Set.copyOf(targets);
        Map<String, String> guesses = guessing.of(field, use, base, joined ? List.of() : targets);
        List<String> offers = offers(field, use, targets);
        Map<String, String> unmatched = new TreeMap<>();
        compared.forEach(target -> unmatched.put(target, LabelGuesses.uncoded(target)));
        guesses.values().forEach(unmatched::remove);
        Map<String, String> answers = new HashMap<>();
        List<String> leftOut = new ArrayList<>();
        List<String> fresh = new ArrayList<>();
        guesses.forEach((label, guess) -> {
            Question key = new Question(Topic.LABEL, field.name(), label.isEmpty() ? Recipe.BLANK : label);
            boolean out = guess.equals(Recipe.LEAVE_OUT);
            boolean isNew = classifies
                    && !compared.isEmpty()
                    && !out
                    && !guess.startsWith("[")
                    && !guess.equals(Columns.TOTAL)
                    && !guess.equals(Recipe.BLANK)
                    && !compared.contains(guess);
            Optional<String> near = isNew && fresh.size() < 200 && !base.contains(Columns.AGE)
                    ? SimilarLabels.nearest(LabelGuesses.uncoded(guess), unmatched)
                    : Optional.empty();
            List<String> own = near.isEmpty()
                    ? offers
                    : Stream.concat(near.stream(), offers.stream()).distinct().toList();
            String answer = choices.ask(
                    key,
                    guess,
                    own,
                    near.map(other -> Choice.PERHAPS + other).orElse(isNew ? "New" : ""),
                    out || isNew);
            if (!guess.equals(label) && !out && !use.equals(Columns.TIME) && !base.equals(Columns.AGE)) {
                choices.keep(key);
            }
            answers.put(label, check(use, answer));
            if (!choices.isGiven(key) && out) {
                leftOut.add(key.label());
            } else if (!choices.isGiven(key) && isNew) {
                fresh.add(label);
                near.ifPresent(other -> choices.warn(
                        "labels that may be misspelt",
                        tables.place(field),
                        "\"" + guess + "\" is a new label, but is much like \"" + other + "\".",
                        "If they are the same, match them (--set \"label:" + field.name() + ":" + label + "=" + other
                                + "\")."));
            }
        });
        matched.put(field.name(), answers);
        if (classifies && !joined) {
            answers.values().stream()
                    .filter(answer -> !answer.matches("[(\\[].*"))
                    .sorted()
                    .forEach(targets::add);
        }
        if (!leftOut.isEmpty()) {
            choices.warn(
                    "labels left out",
                    tables.place(field),
                    "the figures of " + ImportChoices.some(leftOut) + " are left out.",
                    "To keep one, say what it is (--set \"label:" + field.name() + ":" + leftOut.get(0) + "=...\").");
        }
        if (!fresh.isEmpty() && study.has(base)) {
            choices.warn(
                    "new labels",
                    tables.place(field),
                    "the study's " + base + " has no " + ImportChoices.some(fresh) + ", so "
                            + (fresh.size() == 1 ? "it is" : "they are") + " added.",
                    "Match any that it has under another name, and leave out subtotals.");
        }
    }

    private static String check(String use, String answer) {
        boolean edge = answer.matches("\\[\\w+]");
        if (answer.equals(Recipe.LEAVE_OUT) || !(use.equals(Columns.ITEM) || edge)) {
            return answer.equals(Recipe.BLANK) ? "" : answer;
        }
        if (!edge && !ItemWords.all().contains(answer) && Item.parse(answer).isEmpty()) {
            throw Topic.ITEM.refuse(answer, "one of " + String.join(", ", ItemWords.all()));
        }
        return Item.parse(answer).map(Item::key).orElse(answer);
    }

    private Set<String> labelsInStudy(String column) {
        Set<String> labels = new LinkedHashSet<>();
        for (String name : List.of(column, Columns.to(column))) {
            for (int row = 0; row < study.size() && study.has(name); row++) {
                labels.add(study.text(name).get(row));
            }
        }
        labels.removeIf(label -> label.isEmpty() || Columns.isTotal(label));
        return labels;
    }

    private List<String> offers(FieldLabels field, String use, Set<String> targets) {
        List<String> offers = new ArrayList<>(List.of(Recipe.LEAVE_OUT));
        if (use.equals(Columns.ITEM)) {
            offers.addAll(ItemWords.all());
        } else if (!use.equals(Recipe.LEAVE_OUT)
                && Columns.isClassification(Columns.qualified(use).orElse(use))) {
            offers.add(Columns.TOTAL);
            targets.stream().limit(MOST_OFFERS).forEach(offers::add);
        }
        if (uses.isSide(field)) {
            offers.addAll(List.of("[opening]", "[closing]", "[births]", "[deaths]", "[immigration]", "[emigration]"));
        }
        return List.copyOf(offers);
    }
}
