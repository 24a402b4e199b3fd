package org.graunt.adjust.rounding;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.sparse.SparseAccumulator;

/**
 * Rounds each value to one of its two neighbouring multiples of a unit, so that sums still hold.
 *
 * <p>Identities that form a flow network can always be kept, and a cheapest flow keeps them with the least movement.
 * {@link IdentityNetwork} puts as many as it can into one. The rest are mended by {@link FlipChains}, and where that
 * fails on a small problem, {@link RoundingProgramme} mends them or proves that nothing can.
 */
public final class ControlledRounding {
    /** In units: a value this near to a multiple is one. Cancelling in the largest values can add up to the second. */
    private static final double NOISE = 1e-9;

    private static final double INHERITED_NOISE = 1e-6;

    /** In units: beyond this, neighbouring multiples cannot be told apart reliably. */
    private static final double TOO_MANY = 0x1p50;

    private final double[] values;
    private final double unit;
    private final long[] floors;

    /** How far each value is above its floor, in units: 0 if it cannot move. */
    private final double[] fractions;

    /**
     * Variables whose sum, with coefficients of 1 and -1, is 0.
     *
     * @param essential one of the identities of a flow network, up to its sign, so that no variable is in more than two
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Identity(int[] variables, double[] coefficients, boolean essential) {}

    /**
     * The rounded values, checked against every identity.
     *
     * @param brokenIdentities the places in the list of those that gave way, ascending
     * @param proven whether it is known that no rounding keeps them all; false if none gave way
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Rounded(double[] values, int[] brokenIdentities, boolean proven) {}

    ControlledRounding(double[] values, double unit) {
        if (!(unit > 0 && Double.isFinite(unit))) {
            throw new IllegalArgumentException("Cannot round to a unit of " + unit);
        }
        this.values = values;
        this.unit = unit;
        floors = new long[values.length];
        fractions = new double[values.length];
        double largest =
                Arrays.stream(values).filter(Double::isFinite).map(Math::abs).reduce(0, Math::max);
        double noise = NOISE + Math.min(INHERITED_NOISE, 2 * Math.ulp(largest / unit));
        for (int j = 0; j < values.length; j++) {
            double units = Double.isNaN(values[j]) ? 0 : values[j] / unit;
            if (Math.abs(units) > TOO_MANY) {
                throw new IllegalArgumentException("Value " + j + ": cannot round " + values[j] + " to " + unit);
            }
            boolean multiple = Math.abs(units - Math.rint(units)) <= noise + 2 * Math.ulp(units);
            floors[j] = (long) (multiple ? Math.rint(units) : Math.floor(units));
            fractions[j] = multiple ? 0 : units - (double) floors[j];
        }
    }

    /**
     * Rounds values that meet the identities. NaN stays NaN, and its identities are ignored. The same input always
     * gives the same result.
     *
     * @throws IllegalArgumentException if the unit is not positive, a value is more than 2^50 units, or an identity is
     *     malformed
     */
    public static Rounded round(double[] values, double unit, List<Identity> identities, Cancellation cancellation) {
        cancellation.check();
        ControlledRounding rounding = new ControlledRounding(values, unit);
        return rounding.keep(rounding.read(identities), cancellation);
    }

    /** Essential ones first, and then the shortest, so that a total comes after its subtotals. */
    List<RoundingRule> read(List<Identity> identities) {
        List<RoundingRule> rules = new ArrayList<>();
        SparseAccumulator sums = new SparseAccumulator(values.length);
        for (int i = 0; i < identities.size(); i++) {
            Identity identity = identities.get(i);
            if (identity.variables().length != identity.coefficients().length) {
                throw new IllegalArgumentException("Identity " + i + ": it needs one coefficient for each variable");
            }
            sums.clear();
            for (int k = 0; k < identity.variables().length; k++) {
                int j = identity.variables()[k];
                if (j < 0 || j >= values.length || Math.abs(identity.coefficients()[k]) != 1) {
                    throw new IllegalArgumentException("Identity " + i + ": cannot use variable " + j
                            + " with a coefficient of " + identity.coefficients()[k]);
                }
                sums.add(j, identity.coefficients()[k]);
            }
            RoundingRule rule = RoundingRule.of(i, identity.essential(), sums, floors);
            if (Arrays.stream(rule.variables).noneMatch(j -> Double.isNaN(values[j]))) {
                rules.add(rule);
            }
        }
        rules.sort(Comparator.comparingInt(rule -> rule.essential ? 0 : rule.variables.length));
        return rules;
    }

    private Rounded keep(List<RoundingRule> rules, Cancellation cancellation) {
        IdentityNetwork network = new IdentityNetwork(rules, floors);
        List<RoundingRule> others = new ArrayList<>();
        for (RoundingRule rule : rules) {
            cancellation.check();
            if (!(rule.isMetBy(fractions) && network.add(rule))) {
                others.add(rule);
            }
        }
        List<RoundingRule> nodes = network.nodes();
        boolean[] up = new CheapestFlow(nodes, fractions).solve(cancellation);
        if (!others.isEmpty()) {
            new FlipChains(nodes, others, fractions, up).mend(cancellation);
        }
        boolean proven = RoundingProgramme.mendOrRefute(rules, fractions, up, cancellation);
        int[] broken = rules.stream()
                .filter(rule -> rule.excess(up) != 0)
                .mapToInt(rule -> rule.identity)
                .sorted()
                .toArray();
        BigDecimal decimal = BigDecimal.valueOf(unit);
        double[] rounded = Vectors.of(
                values.length,
                j -> Double.isNaN(values[j])
                        ? Double.NaN
                        : decimal.multiply(BigDecimal.valueOf(floors[j] + (up[j] ? 1 : 0)))
                                .doubleValue());
        return new Rounded(rounded, broken, proven);
    }
}
