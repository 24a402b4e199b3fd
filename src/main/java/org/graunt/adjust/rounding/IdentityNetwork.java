package org.graunt.adjust.rounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.sparse.SparseAccumulator;
import org.jspecify.annotations.Nullable;

/**
 * Gathers identities into a flow network: each is a node, and each variable an arc with opposite signs in at most two.
 * An arc in only one is open, and leads to the outside.
 *
 * <p>A new identity can take only open arcs. So multiples of the nodes are first subtracted from it to cancel its other
 * arcs, which turns a total of cells into the total of their subtotals. That fixes the multiples up to a constant in
 * each connected part, and leaves the choice between some of the part's open arcs and all the others.
 */
final class IdentityNetwork {
    /** The terms that rewriting may visit in all. After that, identities join only as they stand. */
    private static final long WORK = 400_000_000;

    private static final int NONE = -1;

    private final long[] floors;
    private final List<RoundingRule> rules = new ArrayList<>();
    private final List<Part> partOf = new ArrayList<>();
    private final int[] sign;

    // For each variable: its nodes, its coefficient in the first, and how many identities to come mention it.
    private final int[] first;
    private final int[] second;
    private final int[] inFirst;
    private final int[] awaited;

    private final SparseAccumulator given;
    private final SparseAccumulator rewritten;
    private final SparseAccumulator multiples;
    private long work;

    private static final class Part {
        final List<Integer> nodes = new ArrayList<>();
        int openArcs;
    }

    /** Open arcs of one part that the new node may take, with coefficients of their direction times the sign. */
    private record Choice(Part part, List<Integer> arcs, int sign) {}

    IdentityNetwork(List<RoundingRule> candidates, long[] floors) {
        this.floors = floors;
        sign = new int[candidates.size()];
        first = Indexes.none(floors.length);
        second = first.clone();
        inFirst = new int[floors.length];
        awaited = new int[floors.length];
        given = new SparseAccumulator(floors.length);
        rewritten = new SparseAccumulator(floors.length);
        multiples = new SparseAccumulator(candidates.size());
        for (RoundingRule rule : candidates) {
            for (int j : rule.variables) {
                awaited[j]++;
            }
        }
    }

    /** Rules that together say the same as those added, with each variable at most once as 1 and once as -1. */
    List<RoundingRule> nodes() {
        return Indexes.list(rules.size(), node -> rules.get(node).times(sign[node]));
    }

    /** Returns whether the network now implies the rule. */
    boolean add(RoundingRule rule) {
        given.clear();
        rewritten.clear();
        Map<Part, List<Integer>> touched = new LinkedHashMap<>();
        for (int k = 0; k < rule.variables.length; k++) {
            int j = rule.variables[k];
            awaited[j]--;
            given.add(j, rule.coefficients[k]);
            if (first[j] == NONE) {
                rewritten.add(j, rule.coefficients[k]);
            } else {
                touched.computeIfAbsent(partOf.get(first[j]), part -> new ArrayList<>())
                        .add(j);
            }
        }
        if (Arrays.stream(rule.coefficients).anyMatch(c -> Math.abs(c) != 1)) {
            return false;
        }
        List<Choice> choices = new ArrayList<>();
        for (Map.Entry<Part, List<Integer>> entry : touched.entrySet()) {
            Choice choice = choose(entry.getKey(), entry.getValue(), rule.essential);
            if (choice == null) {
                return false;
            }
            choices.add(choice);
        }
        join(rule, choices);
        return true;
    }

    private int direction(int arc) {
        return sign[first[arc]] * inFirst[arc];
    }

    private int relativeSign(int arc) {
        return ((int) given.sum(arc)) * direction(arc);
    }

    private @Nullable Choice choose(Part part, List<Integer> arcs, boolean essential) {
        if (arcs.stream().allMatch(arc -> second[arc] == NONE)) {
            int relative = relativeSign(arcs.get(0));
            if (arcs.stream().anyMatch(arc -> relativeSign(arc) != relative)) {
                return null;
            }
            if (essential || 2 * arcs.size() <= part.openArcs || work > WORK) {
                return new Choice(part, arcs, relative);
            }
        }
        return work > WORK ? null : rewrite(part, first[arcs.get(0)]);
    }

    /** Spreads the multiples from one node over its part, and sorts the open arcs by what is left on them. */
    private @Nullable Choice rewrite(Part part, int root) {
        Map<Integer, List<Integer>> byRemainder = new LinkedHashMap<>();
        multiples.clear();
        multiples.add(root, 0);
        for (int reached = 0; reached < multiples.size(); reached++) {
            int node = multiples.index(reached);
            int multiple = (int) multiples.sum(node);
            RoundingRule rule = rules.get(node);
            work += rule.variables.length;
            for (int k = 0; k < rule.variables.length; k++) {
                int arc = rule.variables[k];
                int remainder = ((int) given.sum(arc)) * sign[node] * rule.coefficients[k] - multiple;
                int other = first[arc] == node ? second[arc] : first[arc];
                if (other == NONE) {
                    byRemainder
                            .computeIfAbsent(remainder, r -> new ArrayList<>())
                            .add(arc);
                } else if (multiples.add(other, 0)) {
                    multiples.add(other, -remainder);
                } else if (multiples.sum(other) != -remainder) {
                    return null;
                }
            }
        }
        if (byRemainder.size() <= 1) {
            return new Choice(part, List.of(), 1);
        }
        List<Map.Entry<Integer, List<Integer>>> sides = new ArrayList<>(byRemainder.entrySet());
        int difference = sides.get(0).getKey() - sides.get(1).getKey();
        if (sides.size() > 2 || Math.abs(difference) != 1) {
            return null;
        }
        Choice one = new Choice(part, sides.get(0).getValue(), difference);
        Choice other = new Choice(part, sides.get(1).getValue(), -difference);
        return preference().compare(one, other) <= 0 ? one : other;
    }

    /** Subtotals all flow the same way, and taking them leaves the cells open for the totals of another dimension. */
    private Comparator<Choice> preference() {
        return Comparator.<Choice>comparingLong(choice ->
                        choice.arcs().stream().map(this::direction).distinct().count())
                .thenComparingLong(choice ->
                        choice.arcs().stream().mapToLong(arc -> awaited[arc]).sum())
                .thenComparingInt(choice -> choice.arcs().size());
    }

    /** Merges the parts into the largest, turning round those whose arcs would otherwise point the wrong way. */
    private void join(RoundingRule rule, List<Choice> choices) {
        choices.removeIf(choice -> choice.arcs().isEmpty());
        for (Choice choice : choices) {
            choice.arcs().forEach(arc -> rewritten.add(arc, choice.sign() * direction(arc)));
        }
        Choice largest = choices.stream()
                .max(Comparator.comparingInt(choice -> choice.part().nodes.size()))
                .orElseGet(() -> new Choice(new Part(), List.of(), 1));
        Part whole = largest.part();
        for (Choice choice : choices) {
            if (choice.part() != whole) {
                for (int node : choice.part().nodes) {
                    sign[node] *= choice.sign() * largest.sign();
                    partOf.set(node, whole);
                }
                whole.nodes.addAll(choice.part().nodes);
                whole.openArcs += choice.part().openArcs;
            }
        }
        int node = rules.size();
        RoundingRule added = RoundingRule.of(rule.identity, rule.essential, rewritten, floors);
        rules.add(added);
        partOf.add(whole);
        whole.nodes.add(node);
        sign[node] = -largest.sign();
        for (int k = 0; k < added.variables.length; k++) {
            int arc = added.variables[k];
            if (first[arc] == NONE) {
                first[arc] = node;
                inFirst[arc] = added.coefficients[k];
                whole.openArcs++;
            } else {
                second[arc] = node;
                whole.openArcs--;
            }
        }
    }
}
