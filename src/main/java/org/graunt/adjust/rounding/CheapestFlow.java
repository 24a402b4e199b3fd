package org.graunt.adjust.rounding;

import java.util.Arrays;
import java.util.List;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.LongHeap;

/**
 * The rounding of a flow network with the least total movement, by the primal-dual method for minimum cost flows.
 *
 * <p>Rounding each arc to its nearest multiple leaves some nodes with an excess. Rounding an arc the other way passes a
 * unit from one end to the other. Each phase finds the distances from the nodes with an excess, and then passes as many
 * units as it can along shortest paths. Costs are whole numbers, and coarser in a large network to keep the phases few.
 */
final class CheapestFlow {
    /** The steps in a cost of one unit are this over the number of arcs, within the limits below. */
    private static final int STEPS_TIMES_ARCS = 50_000_000;

    private static final int FEWEST_STEPS = 64;
    private static final int MOST_STEPS = 1 << 20;

    private final int outside;
    private final boolean[] up;

    /** The node that each arc would take a unit from if it were rounded the other way, and the sum of its two ends. */
    private final int[] giver;

    private final int[] ends;
    private final int[] cost;
    private final int[] start;
    private final int[] arcs;
    private final long[] excess;
    private final long[] potential;

    CheapestFlow(List<RoundingRule> nodes, double[] fractions) {
        outside = nodes.size();
        int count = fractions.length;
        up = new boolean[count];
        giver = new int[count];
        ends = new int[count];
        cost = new int[count];
        Arrays.fill(giver, outside);
        Arrays.fill(ends, 2 * outside);
        int steps = Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, STEPS_TIMES_ARCS / Math.max(count, 1)));
        for (int j = 0; j < count; j++) {
            up[j] = fractions[j] >= 0.5;
            cost[j] = (int) Math.round(steps * Math.abs(1 - 2 * fractions[j]));
        }
        excess = new long[outside + 1];
        potential = new long[outside + 1];
        for (int node = 0; node < outside; node++) {
            RoundingRule rule = nodes.get(node);
            excess[node] = rule.excess(up);
            excess[outside] -= excess[node];
            for (int k = 0; k < rule.variables.length; k++) {
                int j = rule.variables[k];
                ends[j] += node - outside;
                giver[j] = up[j] == (rule.coefficients[k] > 0) ? node : giver[j];
            }
        }
        start = new int[outside + 2];
        arcs = listArcs(fractions);
    }

    /** Lists the arcs that can move by node, and fills in where each node's begin. */
    private int[] listArcs(double[] fractions) {
        for (int j = 0; j < up.length; j++) {
            if (fractions[j] > 0 && giver[j] != taker(j)) {
                start[giver[j] + 1]++;
                start[taker(j) + 1]++;
            }
        }
        Arrays.parallelPrefix(start, Integer::sum);
        int[] next = start.clone();
        int[] list = new int[start[outside + 1]];
        for (int j = 0; j < up.length; j++) {
            if (fractions[j] > 0 && giver[j] != taker(j)) {
                list[next[giver[j]]++] = j;
                list[next[taker(j)]++] = j;
            }
        }
        return list;
    }

    private int taker(int arc) {
        return ends[arc] - giver[arc];
    }

    private long reducedCost(int arc) {
        return cost[arc] + potential[giver[arc]] - potential[taker(arc)];
    }

    /** Which variables are rounded up. An excess is left only if the values did not meet the identities. */
    boolean[] solve(Cancellation cancellation) {
        boolean moved = true;
        for (int phase = 0; moved && Arrays.stream(excess).anyMatch(units -> units != 0); phase++) {
            cancellation.check();
            updatePotentials(phase % 2 == 0 ? 1 : -1);
            moved = passUnits();
        }
        return up;
    }

    /** Dijkstra's search, from every excess (1) or back from every shortage (-1). Taking turns serves both sooner. */
    private void updatePotentials(int way) {
        int[] distance = new int[outside + 1];
        LongHeap nearest = new LongHeap();
        for (int node = 0; node <= outside; node++) {
            if (way * excess[node] > 0) {
                nearest.push(node);
            } else {
                distance[node] = Integer.MAX_VALUE;
            }
        }
        int furthest = 0;
        while (!nearest.isEmpty()) {
            long key = nearest.pop();
            int node = (int) key;
            if (distance[node] != key >> 32) {
                continue;
            }
            furthest = distance[node];
            for (int e = start[node]; e < start[node + 1]; e++) {
                int arc = arcs[e];
                if ((giver[arc] == node) == (way > 0)) {
                    int other = ends[arc] - node;
                    long through = furthest + reducedCost(arc);
                    if (through < distance[other]) {
                        distance[other] = (int) through;
                        nearest.push(through << 32 | other);
                    }
                }
            }
        }
        for (int node = 0; node <= outside; node++) {
            potential[node] += (long) way * Math.min(distance[node], furthest);
        }
    }

    /** One depth-first pass over the arcs of no reduced cost. Returns whether any unit was passed. */
    private boolean passUnits() {
        int[] next = start.clone();
        int[] path = new int[outside + 1];
        boolean[] onPath = new boolean[outside + 1];
        boolean moved = false;
        for (int source = 0; source <= outside; source++) {
            int node = source;
            int depth = 0;
            while (excess[source] > 0 && (depth > 0 || next[source] < start[source + 1])) {
                onPath[node] = true;
                if (excess[node] < 0) {
                    excess[node]++;
                    excess[source]--;
                    moved = true;
                    while (depth > 0) {
                        onPath[node] = false;
                        node = flip(path[--depth]);
                    }
                } else if (next[node] == start[node + 1]) {
                    onPath[node] = false;
                    node = giver[path[--depth]];
                } else {
                    int arc = arcs[next[node]++];
                    if (giver[arc] == node && !onPath[taker(arc)] && reducedCost(arc) == 0) {
                        path[depth++] = arc;
                        node = taker(arc);
                    }
                }
            }
            onPath[source] = false;
        }
        return moved;
    }

    /** Rounds an arc the other way, and returns the node that gave the unit. */
    private int flip(int arc) {
        up[arc] = !up[arc];
        cost[arc] = -cost[arc];
        giver[arc] = taker(arc);
        return taker(arc);
    }
}
