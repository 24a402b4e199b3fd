package org.graunt.adjust.rounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.sparse.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Mends broken rules one unit at a time, without breaking any that hold.
 *
 * <p>Rounding one variable the other way may upset other rules, which further flips must settle. A best-first search
 * looks for a chain of flips that leaves none upset, preferring few upsets and little movement. It can miss one.
 */
final class FlipChains {
    /** The chains that one search may try, and that all may. */
    private static final int PER_SEARCH = 200_000;

    private static final long IN_ALL = 20_000_000;

    /** In units of movement: what an upset rule is expected to cost, and what any flip does. */
    private static final double UPSET = 1;

    private static final double FLIP = 0.05;

    private final List<RoundingRule> rules = new ArrayList<>();
    private final SparseMatrix rulesOfVariable;
    private final double[] fractions;
    private final boolean[] up;
    private final long[] excess;
    private long tried;

    /** Its upsets are sorted, one for each unit: twice the rule's number, plus 1 if its sum is too high. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Chain(@Nullable Chain before, int flipped, int[] upsets, double movement) {

        boolean hasFlipped(int variable) {
            Chain link = this;
            while (link != null && link.flipped != variable) {
                link = link.before;
            }
            return link != null;
        }

        long fingerprint() {
            long hash = 0;
            for (int upset : upsets) {
                hash = Long.rotateLeft((hash + upset + 1) * 0x9E3779B97F4A7C15L, 29);
            }
            return hash;
        }
    }

    /** Changes the caller's roundings. */
    FlipChains(List<RoundingRule> nodes, List<RoundingRule> others, double[] fractions, boolean[] up) {
        this.fractions = fractions;
        this.up = up;
        rules.addAll(nodes);
        rules.addAll(others);
        SparseMatrix.Builder rows = new SparseMatrix.Builder(up.length);
        for (RoundingRule rule : rules) {
            for (int k = 0; k < rule.variables.length; k++) {
                rows.add(rule.variables[k], rule.coefficients[k]);
            }
            rows.endRow();
        }
        rulesOfVariable = rows.build(up.length).transpose();
        excess = rules.stream().mapToLong(rule -> rule.excess(up)).toArray();
    }

    /** Short searches come first, so that hopeless rules cannot use up the work that easy ones need. */
    void mend(Cancellation cancellation) {
        for (int limit : new int[] {PER_SEARCH / 100, PER_SEARCH / 10, PER_SEARCH}) {
            for (int rule = 0; rule < excess.length; rule++) {
                while (excess[rule] != 0 && tried < IN_ALL) {
                    cancellation.check();
                    Chain chain = search(rule, limit);
                    if (chain == null) {
                        break;
                    }
                    apply(chain);
                }
            }
        }
    }

    private void apply(Chain chain) {
        for (Chain link = chain; link.before != null; link = link.before) {
            int j = link.flipped;
            up[j] = !up[j];
            for (int e = rulesOfVariable.start(j); e < rulesOfVariable.end(j); e++) {
                excess[rulesOfVariable.column(e)] += (up[j] ? 1 : -1) * (long) rulesOfVariable.value(e);
            }
        }
    }

    private @Nullable Chain search(int broken, int limit) {
        PriorityQueue<Chain> open =
                new PriorityQueue<>(Comparator.comparingDouble(chain -> chain.movement + UPSET * chain.upsets.length));
        Set<Long> seen = new HashSet<>();
        open.add(new Chain(null, -1, new int[] {2 * broken + (excess[broken] > 0 ? 1 : 0)}, 0));
        long last = tried + limit;
        while (!open.isEmpty()) {
            Chain chain = open.remove();
            if (chain.upsets.length == 0) {
                return chain;
            }
            if (tried < last && seen.add(chain.fingerprint())) {
                extend(chain, broken, open);
            }
            if (tried >= last) {
                return open.stream()
                        .filter(other -> other.upsets.length == 0)
                        .findFirst()
                        .orElse(null);
            }
        }
        return null;
    }

    /** Adds each flip that helps the shortest of the upset rules. */
    private void extend(Chain chain, int broken, PriorityQueue<Chain> open) {
        int chosen = chain.upsets[0];
        for (int upset : chain.upsets) {
            chosen = rules.get(upset / 2).variables.length < rules.get(chosen / 2).variables.length ? upset : chosen;
        }
        RoundingRule rule = rules.get(chosen / 2);
        for (int k = 0; k < rule.variables.length; k++) {
            int j = rule.variables[k];
            boolean lowers = up[j] == (rule.coefficients[k] > 0);
            if (fractions[j] > 0 && lowers == (chosen % 2 == 1) && !chain.hasFlipped(j)) {
                double movement = (up[j] ? 1 : -1) * (2 * fractions[j] - 1);
                open.add(new Chain(
                        chain, j, afterFlip(chain.upsets, j, broken), chain.movement + FLIP + Math.max(0, movement)));
                tried++;
            }
        }
    }

    /** Other rules that are broken anyway may change freely. */
    private int[] afterFlip(int[] upsets, int j, int broken) {
        int[] after = upsets;
        for (int e = rulesOfVariable.start(j); e < rulesOfVariable.end(j); e++) {
            int rule = rulesOfVariable.column(e);
            int change = (up[j] ? -1 : 1) * (int) rulesOfVariable.value(e);
            for (int units = Math.abs(change); units > 0 && (rule == broken || excess[rule] == 0); units--) {
                after = with(after, 2 * rule + (change > 0 ? 1 : 0));
            }
        }
        return after;
    }

    private static int[] with(int[] upsets, int upset) {
        int opposite = Arrays.binarySearch(upsets, upset ^ 1);
        int[] changed = Arrays.copyOf(upsets, upsets.length + (opposite >= 0 ? -1 : 1));
        if (opposite >= 0) {
            System.arraycopy(upsets, opposite + 1, changed, opposite, changed.length - opposite);
        } else {
            changed[upsets.length] = upset;
            Arrays.sort(changed);
        }
        return changed;
    }
}
