package org.graunt.account.prepare.draft;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.account.Account;
import org.graunt.account.cells.Conventions;
import org.graunt.account.estimate.Estimates;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.TextTable;
import org.graunt.table.labels.Spelling;

/**
 * Reports the faults of figures that a step adds to others or leaves out, such as a negative count. The checks of the
 * account would no longer see them, so those same checks are run here.
 */
public final class HiddenFaults {
    private static final List<String> ERRORS = List.of(Columns.SD, Columns.CV, Columns.MOE);
    private static final List<String> BOUNDS = List.of(Columns.MIN, Columns.MAX, Columns.MIN_RATIO, Columns.MAX_RATIO);
    private static final int MOST_REPORTED = 5;

    private HiddenFaults() {}

    public static void report(Draft draft, Stream<Figure> figures) {
        List<String> numbers = Stream.concat(ERRORS.stream(), BOUNDS.stream())
                .filter(draft.columns::contains)
                .toList();
        List<Figure> doubtful = figures.filter(figure -> figure.item().isAccounted() && mayBeFaulty(figure, numbers))
                .distinct()
                .sorted(Comparator.comparingInt(figure -> figure.origin))
                .toList();
        if (doubtful.isEmpty()) {
            return;
        }
        Estimates alone = alone(
                draft, doubtful, figure -> figure.item().kind() == Item.Kind.COUNT ? Item.DEATHS : Item.OTHER_CHANGES);
        alone.problems().stream()
                .filter(problem -> !problem.rows().isEmpty())
                .limit(MOST_REPORTED)
                .forEach(problem -> {
                    Figure figure = doubtful.get(problem.rows().get(0));
                    draft.warn(
                            "it uses " + draft.table(List.of(figure)).place(0) + ", which has a fault: "
                                    + problem.fault(),
                            problem.remedy());
                });
    }

    /** Before a step adds up all the labels of a classification, two of which may be one label in two spellings. */
    public static void reportSpellings(Draft draft, String classification) {
        Map<String, Set<String>> byKey = new TreeMap<>();
        for (String label : draft.present(classification)) {
            String key = classification.equals(Columns.AGE) || Columns.isTotal(label) ? label : Spelling.key(label);
            byKey.computeIfAbsent(key, unused -> new TreeSet<>()).add(label);
        }
        byKey.values().stream()
                .filter(spellings -> spellings.size() > 1)
                .limit(MOST_REPORTED)
                .forEach(spellings -> draft.warn(
                        "it adds up \"" + String.join("\" and \"", spellings)
                                + "\", which seem to be one label, spelt in two ways.",
                        "Check that they do not count the same people, and give them one spelling."));
    }

    /** Passes over the plain figures, which are nearly all. */
    private static boolean mayBeFaulty(Figure figure, List<String> numbers) {
        int stated = 0;
        for (String column : numbers) {
            double number = figure.number(column);
            if (!Double.isNaN(number) && (BOUNDS.contains(column) || number < 0 || ++stated > 1)) {
                return true;
            }
        }
        return (figure.value() < 0 && figure.item().kind() == Item.Kind.COUNT)
                || figure.number(Columns.CV) > 1
                || !figure.text(Columns.RATING).isEmpty();
    }

    /** Some figures as an account in which each has a cell of its own, so that only its numbers and its source matter. */
    static Estimates alone(Draft draft, List<Figure> figures, Function<Figure, Item> item) {
        FigureTable whole = draft.table(figures);
        List<String> kept = whole.columns().stream()
                .filter(column -> !Draft.identifies(column) || column.equals(Columns.SOURCE))
                .toList();
        FigureTable.Builder table = whole.select(kept, row -> true).toBuilder();
        for (int row = 0; row < figures.size(); row++) {
            table.set(row, Columns.ITEM, item.apply(figures.get(row)).key()).set(row, "figure", "f" + row);
        }
        FigureTable apart = table.build();
        return new Estimates(
                Account.of(apart, TextTable.EMPTY, new Conventions("", "none", false)), apart, draft.knowledge());
    }
}
