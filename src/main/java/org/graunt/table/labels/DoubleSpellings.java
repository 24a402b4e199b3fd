package org.graunt.table.labels;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.TextColumn;
import org.graunt.table.Wording;

/**
 * Finds a label that a table spells in two ways, which would count as two labels. Labels that differ in accents or in
 * punctuation, and short codes that differ in letter case, may really be two. Those are judged by their figures: two places
 * each have a figure for the same cell, where two spellings of one place share the cells out between them.
 * Places in different larger areas are always two.
 */
public final class DoubleSpellings {
    private static final int LONGEST_CODE = 3;

    /** Not between digits, where it makes another number, nor a sign at either end. */
    private static final Pattern PUNCTUATION =
            Pattern.compile("(?<=\\p{L})[-_.,' ]+(?=[\\p{L}\\d])|(?<=\\d)[-_.,' ]+(?=\\p{L})|(?<=\\p{L})\\.$");

    private final FigureTable figures;
    private final String name;
    private final List<String> columns;

    private DoubleSpellings(FigureTable figures, String name) {
        this.figures = figures;
        this.name = name;
        columns = List.of(name, Columns.to(name), Columns.mother(name));
    }

    public static List<Problem> in(FigureTable figures) {
        ProblemList problems = new ProblemList();
        figures.columns().stream()
                .map(Columns::unqualified)
                .distinct()
                .filter(name -> Columns.isClassification(name) && !name.equals(Columns.AGE))
                .forEach(name -> new DoubleSpellings(figures, name).report(problems));
        return problems.toList();
    }

    private void report(ProblemList problems) {
        List<List<String>> alike = columns.stream()
                .flatMap(column -> figures.text(column).dictionary().stream())
                .map(String::strip)
                .distinct()
                // These two are known in any letter case.
                .filter(label -> !Columns.isTotal(label) && !label.equalsIgnoreCase(Columns.DEAD))
                .collect(Collectors.groupingBy(DoubleSpellings::outline, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(labels -> labels.size() > 1)
                .toList();
        Map<String, List<Integer>> rows = rowsOf(alike.stream().flatMap(List::stream));
        List<String> wider = alike.isEmpty() ? List.of() : widerClassifications(rows.keySet());
        for (List<String> labels : alike) {
            List<Use> used = labels.stream()
                    .map(label -> new Use(label, rows.getOrDefault(label, List.of())))
                    .filter(use -> !use.label().isEmpty() && !use.rows().isEmpty())
                    .sorted((one, other) -> other.rows().size() - one.rows().size())
                    .toList();
            for (int rare = 1; rare < used.size(); rare++) {
                Use rarer = used.get(rare);
                used.subList(0, rare).stream()
                        .filter(usual -> wider.stream()
                                .noneMatch(
                                        column -> Collections.disjoint(labels(rarer, column), labels(usual, column))))
                        .flatMap(usual -> judge(rarer, usual).stream())
                        .findFirst()
                        .ifPresent(problem -> problems.add(
                                problem.isError() ? "labels spelt twice" : "labels that may be spelt twice",
                                () -> problem));
            }
        }
    }

    /** A label, and the rows that have it in any of its columns. */
    private record Use(String label, List<Integer> rows) {}

    private static String outline(String label) {
        return PUNCTUATION.matcher(Wording.folded(Spelling.key(label))).replaceAll("");
    }

    private Map<String, List<Integer>> rowsOf(Stream<String> labels) {
        Map<String, BitSet> found = new HashMap<>();
        labels.forEach(label -> found.put(label, new BitSet()));
        for (String column : found.isEmpty() ? List.<String>of() : columns) {
            TextColumn text = figures.text(column);
            for (int row = 0; row < figures.size(); row++) {
                BitSet own = found.get(text.get(row).strip());
                if (own != null) {
                    own.set(row);
                }
            }
        }
        return found.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        own -> own.getValue().stream().boxed().toList()));
    }

    /** Those in which most of the other labels each have only one label, as counties have one state. */
    private List<String> widerClassifications(Set<String> alike) {
        TextColumn own = figures.text(name);
        return figures.classifications().stream()
                .filter(column -> !column.equals(name))
                .filter(column -> {
                    TextColumn other = figures.text(column);
                    Map<String, Set<String>> holders = new HashMap<>();
                    IntStream.range(0, figures.size())
                            .filter(row -> !own.isBlank(row) && !other.isBlank(row))
                            .filter(row -> !alike.contains(own.get(row).strip()))
                            .forEach(row -> holders.computeIfAbsent(own.get(row), unused -> new HashSet<>())
                                    .add(other.get(row)));
                    return 2
                                    * holders.values().stream()
                                            .filter(labels -> labels.size() == 1)
                                            .count()
                            > holders.size();
                })
                .toList();
    }

    /** The labels in a wider classification of the places that have a label, as origin or as destination. */
    private Set<String> labels(Use use, String wider) {
        return use.rows().stream()
                .map(row -> figures.text(name).get(row).strip().equals(use.label())
                                || figures.text(Columns.to(wider)).isBlank(row)
                        ? figures.text(wider).get(row)
                        : figures.text(Columns.to(wider)).get(row))
                .collect(Collectors.toSet());
    }

    private Optional<Problem> judge(Use rare, Use usual) {
        boolean same = Spelling.same(rare.label(), usual.label());
        Set<List<String>> cells = cells(rare);
        Set<List<String>> others = cells(usual);
        long common = cells.stream().filter(others::contains).count();
        boolean certain = common == 0 || (same && usual.label().length() > LONGEST_CODE);
        if (!certain && !same && 2 * common > Math.min(cells.size(), others.size())) {
            return Optional.empty();
        }
        int first = rare.rows().get(0);
        int other = usual.rows().get(0);
        Problem problem = Problem.error(
                        figures,
                        first,
                        "\"" + rare.label() + "\" and \"" + usual.label() + "\" " + (certain ? "are" : "may be")
                                + " one "
                                + Columns.inWords(name) + ", spelt twice" + unseen(rare.label(), usual.label())
                                + ". The first is in "
                                + Wording.count(rare.rows().size(), "row")
                                + ", and the second in "
                                + Wording.count(usual.rows().size(), "row") + ", from "
                                + figures.location(other) + ".",
                        "Spell it one way, as the step rename does on the Prepare page. If they really are two, give them names that differ more.")
                .about(Stream.concat(rare.rows().stream(), Stream.of(other)).toList());
        return Optional.of(certain ? problem : problem.asWarning());
    }

    private static String unseen(String one, String other) {
        return Spelling.same(one, other) && !one.equalsIgnoreCase(other)
                ? " with different spaces, dashes or hidden characters"
                : "";
    }

    /** All else that identifies each figure that has a label. */
    private Set<List<String>> cells(Use use) {
        List<String> identifying = figures.columns().stream()
                .filter(column -> !Columns.isReserved(column)
                        || List.of(Columns.ITEM, Columns.TIME, Columns.SOURCE).contains(column))
                .toList();
        Set<List<String>> cells = new HashSet<>();
        for (int row : use.rows()) {
            List<String> cell = new ArrayList<>();
            for (String column : identifying) {
                String text = figures.text(column).get(row).strip();
                // No label is a line break, so it can stand for the label itself.
                cell.add(columns.contains(column) && text.equals(use.label()) ? "\n" : text);
            }
            cells.add(cell);
        }
        return cells;
    }
}
