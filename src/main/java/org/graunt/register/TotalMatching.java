package org.graunt.register;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.cells.Groupings;
import org.graunt.register.records.RegisterDimension;
import org.graunt.register.records.Strata;
import org.graunt.table.AgeGroup;
import org.graunt.table.TextTable;
import org.graunt.table.labels.KnownLabels;
import org.jspecify.annotations.Nullable;

/** Finds the totals to which records count, by their labels, and notes the records that are in no cell. */
final class TotalMatching implements Strata.Sorter<List<Integer>> {
    /** The totals as a tree, with a level for each dimension. The branch with a blank label takes every record. */
    private static final class Branch {
        final Map<String, Branch> branches = new HashMap<>();
        final List<Integer> totals = new ArrayList<>();
    }

    /** The labels that the totals have in one dimension. */
    private static final class Labels {
        final RegisterDimension dimension;
        final Set<String> used = new HashSet<>();
        final Map<String, AgeGroup> ages = new HashMap<>();
        final Map<String, List<String>> groupsOf = new HashMap<>();
        final Map<String, List<String>> found = new HashMap<>();
        private @Nullable KnownLabels known;

        Labels(RegisterDimension dimension, TextTable groupings) {
            this.dimension = dimension;
            Groupings.members(groupings)
                    .getOrDefault(dimension.name(), Map.of())
                    .forEach((group, members) ->
                            members.forEach(member -> groupsOf.computeIfAbsent(member, unused -> new ArrayList<>())
                                    .add(group)));
        }

        void add(String label) {
            if (!label.isEmpty() && used.add(label) && dimension.isAge()) {
                AgeGroup.parse(label).ifPresent(group -> ages.put(label, group));
            }
        }

        /** The totals' labels that cover one of the register's labels. */
        List<String> holding(String label) {
            return found.computeIfAbsent(
                    label,
                    unused -> dimension.isAge() && !label.equals(RegisterDimension.BLANK)
                            ? agesOf(label)
                            : above(spelt(label)));
        }

        /** A register's label as the totals or the groupings spell it. */
        private String spelt(String label) {
            if (known == null) {
                known = new KnownLabels(
                        dimension.name(),
                        Stream.concat(used.stream(), groupsOf.keySet().stream())
                                .sorted()
                                .toList());
            }
            return known.find(label).orElse(label);
        }

        private List<String> agesOf(String label) {
            Optional<AgeGroup> age = dimension.age(label);
            return ages.entrySet().stream()
                    .filter(group -> age.filter(group.getValue()::contains).isPresent())
                    .map(Map.Entry::getKey)
                    .toList();
        }

        private List<String> above(String label) {
            Set<String> reached = new HashSet<>();
            Deque<String> waiting = new ArrayDeque<>(List.of(label));
            while (!waiting.isEmpty()) {
                String next = waiting.pop();
                if (reached.add(next)) {
                    waiting.addAll(groupsOf.getOrDefault(next, List.of()));
                }
            }
            return reached.stream().filter(used::contains).toList();
        }
    }

    private final CalibrationTotals totals;
    private final List<Labels> dimensions;
    private final Branch root = new Branch();
    private final StrayRecords strays = new StrayRecords();

    TotalMatching(CalibrationTotals totals, List<RegisterDimension> classified, TextTable groupings) {
        this.totals = totals;
        dimensions = classified.stream().map(d -> new Labels(d, groupings)).toList();
        for (int index = 0; index < totals.size(); index++) {
            Branch branch = root;
            for (int d = 0; d < dimensions.size(); d++) {
                String label = totals.get(index).labels().get(d);
                dimensions.get(d).add(label);
                branch = branch.branches.computeIfAbsent(label, unused -> new Branch());
            }
            branch.totals.add(index);
        }
    }

    StrayRecords strays() {
        return strays;
    }

    @Override
    public List<Integer> stratum(List<String> labels, long records, double weight) {
        List<Integer> found = new ArrayList<>();
        collect(root, 0, labels, found);
        found.sort(null);
        Optional<String> unknown = IntStream.range(0, labels.size())
                .filter(d -> dimensions.get(d).holding(labels.get(d)).isEmpty())
                .mapToObj(d -> dimensions.get(d).dimension.describe(labels.get(d)))
                .findFirst();
        if (unknown.isPresent()) {
            strays.add(unknown.get(), records, weight);
        } else if (!labels.isEmpty() && found.stream().allMatch(this::isOverall)) {
            strays.add(
                    IntStream.range(0, labels.size())
                            .mapToObj(d -> dimensions.get(d).dimension.describe(labels.get(d)))
                            .collect(Collectors.joining(", ")),
                    records,
                    weight);
        }
        return List.copyOf(found);
    }

    private boolean isOverall(int total) {
        return totals.get(total).labels().stream().allMatch(String::isEmpty);
    }

    private void collect(Branch branch, int depth, List<String> labels, List<Integer> found) {
        if (depth == labels.size()) {
            found.addAll(branch.totals);
            return;
        }
        List<String> ways = new ArrayList<>(dimensions.get(depth).holding(labels.get(depth)));
        ways.add("");
        for (String way : ways) {
            Branch next = branch.branches.get(way);
            if (next != null) {
                collect(next, depth + 1, labels, found);
            }
        }
    }
}
