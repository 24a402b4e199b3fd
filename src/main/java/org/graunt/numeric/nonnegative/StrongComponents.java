package org.graunt.numeric.nonnegative;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hipparchus.util.ArithmeticUtils;

/**
 * The irreducible blocks of a matrix: the largest sets of indexes that can all reach one another, found by Tarjan's
 * search. They are numbered so that every entry leads from a block to itself or to a later one.
 */
public final class StrongComponents {
    private final NonNegativeMatrix matrix;
    private final List<int[]> members = new ArrayList<>();
    private final int[] components;

    public StrongComponents(NonNegativeMatrix matrix) {
        this.matrix = matrix;
        components = new int[matrix.order()];
        search();
        Collections.reverse(members);
        for (int component = 0; component < members.size(); component++) {
            for (int index : members.get(component)) {
                components[index] = component;
            }
        }
    }

    /** Keeps its own path, since a chain of ages can be deeper than the call stack. */
    private void search() {
        int order = matrix.order();
        int[] visit = new int[order];
        int[] earliest = new int[order];
        int[] nextEntry = new int[order];
        int[] placeInWaiting = new int[order];
        int[] waiting = new int[order];
        int[] path = new int[order];
        boolean[] placed = new boolean[order];
        int visits = 0;
        int waitingSize = 0;
        for (int root = 0; root < order; root++) {
            int depth = visit[root] == 0 ? 0 : -1;
            path[0] = root;
            while (depth >= 0) {
                int at = path[depth];
                if (visit[at] == 0) {
                    visit[at] = ++visits;
                    earliest[at] = visits;
                    nextEntry[at] = matrix.start(at);
                    placeInWaiting[at] = waitingSize;
                    waiting[waitingSize++] = at;
                }
                if (nextEntry[at] < matrix.end(at)) {
                    int to = matrix.row(nextEntry[at]);
                    if (visit[to] == 0) {
                        path[++depth] = to;
                    } else {
                        earliest[at] = placed[to] ? earliest[at] : Math.min(earliest[at], earliest[to]);
                        nextEntry[at]++;
                    }
                    continue;
                }
                depth--;
                if (earliest[at] == visit[at]) {
                    int[] found = Arrays.copyOfRange(waiting, placeInWaiting[at], waitingSize);
                    waitingSize = placeInWaiting[at];
                    Arrays.sort(found);
                    for (int index : found) {
                        placed[index] = true;
                    }
                    members.add(found);
                }
            }
        }
    }

    NonNegativeMatrix matrix() {
        return matrix;
    }

    public int count() {
        return members.size();
    }

    /** The block that holds an index. */
    public int of(int index) {
        return components[index];
    }

    /** A block's indexes, in ascending order. */
    public int[] members(int component) {
        return members.get(component).clone();
    }

    /** The number of indexes in the largest block. */
    public int largest() {
        return members.stream().mapToInt(block -> block.length).max().orElse(0);
    }

    /** The sum of a column's entries that lead out of its block. */
    public double leaving(int from) {
        double sum = 0;
        for (int entry = matrix.start(from); entry < matrix.end(from); entry++) {
            if (components[matrix.row(entry)] != components[from]) {
                sum += matrix.value(entry);
            }
        }
        return sum;
    }

    /** The greatest common divisor of the lengths of a block's cycles: 1 if it is primitive, 0 if it has no cycle. */
    public int period(int component) {
        NonNegativeMatrix block = matrix.block(members.get(component));
        int[] level = new int[block.order()];
        int[] queue = new int[block.order()];
        level[0] = 1;
        int queued = 1;
        int period = 0;
        for (int head = 0; head < queued; head++) {
            int from = queue[head];
            for (int entry = block.start(from); entry < block.end(from); entry++) {
                int to = block.row(entry);
                if (level[to] == 0) {
                    level[to] = level[from] + 1;
                    queue[queued++] = to;
                }
                period = ArithmeticUtils.gcd(period, level[from] + 1 - level[to]);
            }
        }
        return period;
    }
}
