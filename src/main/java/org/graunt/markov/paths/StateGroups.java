package org.graunt.markov.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graunt.numeric.Vectors;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.StateSpace;
import org.graunt.table.labels.ChosenLabels;

/**
 * Gathers states into groups. A named group replaces the labels that it lists by its own name, and a classification
 * that is summed over has the label {@code Total}. States that then have the same labels are one group.
 */
public final class StateGroups {
    private final List<List<String>> labels;
    private final int[][] members;
    private final int[] groups;

    /** States that are not included belong to no group. */
    public StateGroups(
            StateSpace states, Map<String, ChosenLabels> named, Collection<String> summed, IntPredicate included) {
        Map<List<String>, List<Integer>> found = new LinkedHashMap<>();
        IntStream.range(0, states.size())
                .filter(included)
                .forEach(state -> found.computeIfAbsent(
                                relabel(states, state, named, summed), unused -> new ArrayList<>())
                        .add(state));
        labels = List.copyOf(found.keySet());
        members = found.values().stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        groups = new int[states.size()];
        Arrays.fill(groups, -1);
        for (int group = 0; group < members.length; group++) {
            for (int state : members[group]) {
                groups[state] = group;
            }
        }
    }

    private static List<String> relabel(
            StateSpace states, int state, Map<String, ChosenLabels> named, Collection<String> summed) {
        Map<String, String> renamed = new HashMap<>();
        named.forEach((name, choice) -> {
            if (choice.matches(states, state)) {
                for (String classification : choice.columns()) {
                    String rival = renamed.put(classification, name);
                    if (rival != null) {
                        throw new DataException(
                                states.name(state),
                                "it is in both the groups " + rival + " and " + name + ".",
                                "Take it out of one of them.");
                    }
                }
            }
        });
        return states.classifications().stream()
                .map(name ->
                        summed.contains(name) ? Columns.TOTAL : renamed.getOrDefault(name, states.label(state, name)))
                .toList();
    }

    public int count() {
        return members.length;
    }

    /** A state's group, or -1. */
    public int of(int state) {
        return groups[state];
    }

    public int[] members(int group) {
        return members[group].clone();
    }

    /** A group's label in each classification of the states. */
    public List<String> labels(int group) {
        return labels.get(group);
    }

    /** Whether a group is summed over every classification, and so is the total itself. */
    public boolean isWhole(int group) {
        return labels(group).stream().allMatch(Columns::isTotal);
    }

    /** The groups in words. */
    public List<String> names() {
        return labels.stream()
                .map(own -> StateSpace.nameOf(own.stream()
                        .filter(label -> !Columns.isTotal(label))
                        .distinct()
                        .toList()))
                .toList();
    }

    /** The sum for each group of a number for each state. */
    public double[] sum(double[] byState) {
        return Vectors.of(count(), group -> Vectors.sum(Vectors.at(byState, members[group])));
    }
}
