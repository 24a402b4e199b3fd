package org.graunt.io.published;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graunt.io.published.Recipe.Question;
import org.graunt.io.published.Recipe.Topic;
import org.graunt.numeric.Cancellation;
import org.graunt.table.ProblemList;

/** Answers the questions of one import from its recipe or by guesses, and records both them and its problems. */
final class ImportChoices {
    private final String file;
    final Recipe recipe;
    final Cancellation cancellation;
    final ProblemList problems = new ProblemList();

    private final Set<String> failures = new HashSet<>();
    private final Map<Question, Choice> made = new LinkedHashMap<>();
    private final Map<Question, String> kept = new LinkedHashMap<>();

    ImportChoices(String file, Recipe recipe, Cancellation cancellation) {
        this.file = file;
        this.cancellation = cancellation;
        this.recipe = recipe;
    }

    boolean isGiven(Question key) {
        return recipe.get(key).isPresent();
    }

    /** Answers a question that is to be guessed afresh for the next file. */
    String ask(Question key, String guess, List<String> offers, String remark, boolean doubtful) {
        String answer = recipe.get(key).orElse(guess);
        made.put(
                key,
                new Choice(
                        key,
                        answer,
                        offers.isEmpty() ? key.topic().allowed() : offers,
                        remark,
                        doubtful && !isGiven(key)));
        return answer;
    }

    String ask(Topic topic, String guess, String remark, String... offers) {
        return ask(topic.key(), guess, List.of(offers), remark, false);
    }

    /** Puts a question's answer in the recipe even if it was guessed, so that the next file is read alike. */
    String keep(Question key) {
        Choice choice = made.get(key);
        if (choice == null || choice.answer().isEmpty()) {
            return "";
        }
        kept.put(key, choice.answer());
        return choice.answer();
    }

    /** Asks a question, and keeps its answer. */
    String settle(Question key, String guess, List<String> offers, String remark, boolean doubtful) {
        ask(key, guess, offers, remark, doubtful);
        return keep(key);
    }

    String settle(Topic topic, String guess, String remark, String... offers) {
        return settle(topic.key(), guess, List.of(offers), remark, false);
    }

    /** A warning about the file as a whole. */
    void warn(String kind, String fault, String remedy) {
        warn(kind, file, fault, remedy);
    }

    void warn(String kind, String place, String fault, String remedy) {
        problems.warning(kind, place, fault, remedy);
    }

    /** An error in the file as a whole. */
    void fail(String kind, String fault, String remedy) {
        fail(kind, file, fault, remedy);
    }

    void fail(String kind, String place, String fault, String remedy) {
        if (failures.add(place + fault)) {
            problems.error(kind, place, fault, remedy);
        }
    }

    List<Choice> made() {
        // A refused answer stops the import before its question is recorded, and must still be there to correct.
        Map<Question, Choice> all = new LinkedHashMap<>(made);
        recipe.answers()
                .forEach((key, answer) ->
                        all.putIfAbsent(key, new Choice(key, answer, key.topic().allowed(), "", false)));
        return List.copyOf(all.values());
    }

    Recipe settled() {
        Map<Question, String> all = new LinkedHashMap<>(kept);
        all.putAll(recipe.answers());
        return new Recipe(all);
    }

    /** Some texts in quotes, with a count of the rest. */
    static String some(List<String> texts) {
        String first = "\"" + String.join("\", \"", texts.subList(0, Math.min(6, texts.size()))) + "\"";
        return texts.size() > 6 ? first + " and " + (texts.size() - 6) + " more" : first;
    }
}
