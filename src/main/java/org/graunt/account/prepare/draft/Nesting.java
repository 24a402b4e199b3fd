package org.graunt.account.prepare.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.graunt.numeric.Vectors;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.Time;

/**
 * Finds the subtotals in a list of areas as offices print it: each stands just before the areas that it adds up, or else
 * just after them. It must equal them at every date.
 */
public final class Nesting {
    /** Relative: what adding up decimal figures may lose. */
    private static final double EXACT = 1e-12;

    private final Map<String, double[]> sizes;
    private final double gap;
    private final double share;
    private final int dates;

    /** A group may miss its members by a gap, and by a share of its size. */
    private Nesting(Map<String, double[]> sizes, double gap, double share) {
        this.sizes = sizes;
        this.gap = gap;
        this.share = share;
        dates = sizes.values().stream().mapToInt(size -> size.length).max().orElse(0);
    }

    /** The groups among some labels, which are given in their order with their sizes. */
    static Map<String, List<String>> groupsOf(Map<String, double[]> sizes, double share) {
        return new Nesting(sizes, 0, share).groups();
    }

    private static Map<String, double[]> populations(Draft draft, String name) {
        List<Time> times = List.copyOf(draft.stockDates());
        Predicate<Figure> sums = draft.sums();
        List<Figure> stocks = draft.where(row -> row.item() == Item.POPULATION
                && !Columns.isTotal(row.text(name))
                && !sums.test(row.with(name, ""))
                && !row.isBlank());
        Map<String, double[]> sizes = new LinkedHashMap<>();
        for (Figure row : Containment.distinct(draft, stocks)) {
            if (draft.time(row).isPresent()) {
                double[] size = sizes.computeIfAbsent(row.text(name), unused -> new double[times.size()]);
                size[times.indexOf(draft.timeOf(row))] += row.value();
            }
        }
        return sizes;
    }

    private Map<String, List<String>> groups() {
        List<String> labels = new ArrayList<>(sizes.keySet());
        Map<String, List<String>> below = groups(labels);
        Collections.reverse(labels);
        Map<String, List<String>> above = groups(labels);
        return count(above) >= count(below) ? above : below;
    }

    public static void apply(Draft draft, PreparationStep step) {
        String name = draft.classification();
        Nesting nesting = new Nesting(populations(draft, name), step.number(PreparationStep.TO, 0), EXACT);
        Map<String, List<String>> found = nesting.groups();
        Map<String, List<String>> fresh = new LinkedHashMap<>();
        List<String> listed = List.copyOf(nesting.sizes.keySet());
        listed.stream()
                .filter(label -> found.containsKey(label) && !draft.groupings.isGroup(name, label))
                .forEach(group -> {
                    Set<String> members = Set.copyOf(found.getOrDefault(group, List.of()));
                    fresh.put(group, listed.stream().filter(members::contains).toList());
                });
        draft.groupings.add(name, fresh);
        draft.notes.add(fresh.size() + " groups hold " + count(fresh) + " members"
                + fresh.entrySet().stream()
                        .limit(6)
                        .map(group -> group.getKey() + " (" + group.getValue().size() + ")")
                        .collect(Collectors.joining(
                                "; ", fresh.isEmpty() ? "" : ": ", fresh.size() > 6 ? " and more." : ".")));
    }

    private static int count(Map<String, List<String>> groups) {
        return groups.values().stream().mapToInt(List::size).sum();
    }

    /** The groups in a list where each comes after its members. */
    private Map<String, List<String>> groups(List<String> labels) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        List<String> open = new ArrayList<>();
        for (String label : labels) {
            int count = members(size(label), open);
            // Two areas of one size at one date are more likely a coincidence than a group of one.
            if (count > 1 || (count == 1 && dates > 2)) {
                List<String> members = open.subList(open.size() - count, open.size());
                groups.put(label, List.copyOf(members));
                members.clear();
            }
            open.add(label);
        }
        return groups;
    }

    private double[] size(String label) {
        return Objects.requireNonNull(sizes.get(label));
    }

    /** How many of the last open labels add up to a size, or 0. */
    private int members(double[] size, List<String> open) {
        double[] rest = size.clone();
        double tolerance = gap + share * Vectors.sum(size);
        for (int count = 1; count <= open.size() && Vectors.sum(rest) > dates * tolerance; count++) {
            double[] member = size(open.get(open.size() - count));
            Arrays.setAll(rest, date -> rest[date] - member[date]);
            if (Arrays.stream(rest).allMatch(left -> Math.abs(left) <= tolerance)) {
                return count;
            }
        }
        return 0;
    }
}
