package org.graunt.analysis.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graunt.account.Account;
import org.graunt.account.estimate.ExpectancyFunction;
import org.graunt.account.estimate.Vocabulary;
import org.graunt.account.formula.FormulaParser;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.Sex;

/** Constraints that demographers often want, in an account's own labels. Their numbers are only there to be replaced. */
public final class ConstraintExamples {
    /** The three columns of a constraint, and what a menu calls it. */
    public record Example(String title, String constraint, String error, String forEach) {}

    private ConstraintExamples() {}

    public static List<Example> of(Account account) {
        Vocabulary words = new Vocabulary(account);
        List<String> names = account.cells().classifications().stream()
                .filter(name -> words.labels(name).findAny().isPresent())
                .toList();
        String each = String.join(", ", names);
        List<Example> examples = new ArrayList<>();

        String boys = find(Sex.MALE, names, words).orElse("male");
        String girls = find(Sex.FEMALE, names, words).orElse("female");
        examples.add(new Example(
                "Boys to girls at birth", "births[" + boys + "] / births[" + girls + "] = 1.05", "0.005", ""));
        examples.add(new Example("A limit on a rate", "emigration <= 0.05 * population", "", each));
        examples.add(new Example("No net migration over all", "immigration = emigration", "1000", ""));
        if (ExpectancyFunction.applies(account)) {
            String youngest = account.cells().classifications().contains(Columns.AGE)
                    ? "[age="
                            + FormulaParser.quoted(account.cells()
                                    .labels(
                                            Set.of(Item.SURVIVORS),
                                            account.cells().classifications().indexOf(Columns.AGE))
                                    .get(0))
                            + "]"
                    : "";
            examples.add(new Example("An independent life expectancy", "expectancy" + youngest + " = 70", "0.1", ""));
            examples.add(new Example(
                    "No more than a year lived in a year of age",
                    words.items().anyMatch("emigration"::equals)
                            ? "survivors + emigration <= population"
                            : "survivors <= population",
                    "",
                    each));
        }
        return examples;
    }

    private static Optional<String> find(Sex sex, List<String> classifications, Vocabulary words) {
        return classifications.stream()
                .flatMap(name -> words.labels(name)
                        .filter(label -> Sex.of(List.of(name), List.of(label)).equals(Optional.of(sex))))
                .findFirst();
    }
}
