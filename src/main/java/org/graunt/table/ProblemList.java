package org.graunt.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Collects problems, keeping only the first few of each kind so that one repeated slip does not bury the rest. */
public final class ProblemList {
    private static final int KEPT_OF_A_KIND = 8;

    private final Map<String, List<Problem>> kept = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new LinkedHashMap<>();

    /** Some lists of problems as one, in which each comes once. */
    @SafeVarargs
    public static List<Problem> distinct(List<Problem>... lists) {
        Set<Problem> all = new LinkedHashSet<>();
        for (List<Problem> list : lists) {
            all.addAll(list);
        }
        return List.copyOf(all);
    }

    /** Some warnings as errors, where they leave nothing to show. */
    public static DataException refusal(List<Problem> warnings) {
        return new DataException(warnings.stream()
                .map(w -> Problem.error(w.place(), w.fault(), w.remedy()))
                .distinct()
                .toList());
    }

    /**
     * Counts a problem, and words it only if it is kept.
     *
     * @param kind what such problems are called in the plural, such as "repeated rows"
     */
    public void add(String kind, Supplier<Problem> problem) {
        if (counts.merge(kind, 1, Integer::sum) <= KEPT_OF_A_KIND) {
            kept.computeIfAbsent(kind, unused -> new ArrayList<>()).add(problem.get());
        }
    }

    public void error(String kind, String place, String fault, String remedy) {
        add(kind, () -> Problem.error(place, fault, remedy));
    }

    /** An error in one row of a table. */
    public void error(String kind, FigureTable table, int row, String fault, String remedy) {
        add(kind, () -> Problem.error(table, row, fault, remedy));
    }

    /** A warning, which may concern some rows of the figures. */
    public void warning(String kind, String place, String fault, String remedy, Integer... rows) {
        add(kind, () -> Problem.warning(place, fault, remedy).about(List.of(rows)));
    }

    public boolean hasErrors() {
        return kept.values().stream().flatMap(List::stream).anyMatch(Problem::isError);
    }

    /** Throws the problems as a {@link DataException} if any is an error. */
    public void throwErrors() {
        if (hasErrors()) {
            throw new DataException(toList());
        }
    }

    /** The problems, errors first, with a count of those left out after each kind. */
    public List<Problem> toList() {
        List<Problem> all = new ArrayList<>();
        kept.forEach((kind, problems) -> {
            all.addAll(problems);
            int more = counts.getOrDefault(kind, 0) - problems.size();
            if (more > 0) {
                all.add(new Problem(
                        problems.get(0).severity(),
                        "Elsewhere",
                        "there are " + more + " more " + kind + ".",
                        "They are listed once those above are mended.",
                        List.of()));
            }
        });
        all.sort(Comparator.comparing(Problem::severity));
        return List.copyOf(all);
    }
}
