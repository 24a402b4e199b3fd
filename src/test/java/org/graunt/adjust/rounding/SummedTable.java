package org.graunt.adjust.rounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.adjust.rounding.ControlledRounding.Identity;
import org.graunt.adjust.rounding.ControlledRounding.Rounded;
import org.graunt.numeric.Cancellation;

/** Invented cells and totals, with the identities between them, for rounding. */
public final class SummedTable {
    public final List<Double> values = new ArrayList<>();
    public final List<Identity> identities = new ArrayList<>();

    public int[] cells(double... numbers) {
        int first = values.size();
        Arrays.stream(numbers).forEach(values::add);
        return IntStream.range(first, values.size()).toArray();
    }

    /** Adds a variable for the sum of some others. */
    public int total(int[] parts, boolean essential) {
        int total = cells(Arrays.stream(parts).mapToDouble(values::get).sum())[0];
        equate(total, parts, essential);
        return total;
    }

    public void equate(int total, int[] parts, boolean essential) {
        int[] variables = Arrays.copyOf(parts, parts.length + 1);
        variables[parts.length] = total;
        double sign = identities.size() % 3 == 0 ? -1 : 1;
        double[] coefficients = new double[variables.length];
        Arrays.setAll(coefficients, k -> k < parts.length ? sign : -sign);
        identities.add(new Identity(variables, coefficients, essential));
    }

    /** Adds every total of the first a b c variables, as a three-way table. */
    public void allMargins(int a, int b, int c) {
        for (int kept = 0; kept < 7; kept++) {
            int mask = kept;
            int[] keys = IntStream.range(0, a * b * c)
                    .map(j -> (mask & 1) * (j % a)
                            + (mask >> 1 & 1) * a * (j / a % b)
                            + (mask >> 2) * a * b * (j / (a * b)))
                    .toArray();
            Arrays.stream(keys)
                    .distinct()
                    .forEach(key -> total(
                            IntStream.range(0, keys.length)
                                    .filter(j -> keys[j] == key)
                                    .toArray(),
                            false));
        }
    }

    public double[] numbers() {
        return values.stream().mapToDouble(x -> x).toArray();
    }

    public Rounded round(double unit) {
        return ControlledRounding.round(numbers(), unit, identities, Cancellation.NEVER);
    }

    /** Whether the identities can all be kept by a flow, with no need for a search that might fail. */
    public boolean isOneNetwork() {
        List<RoundingRule> rules = new ControlledRounding(numbers(), 1).read(identities);
        return rules.stream().allMatch(new IdentityNetwork(rules, new long[values.size()])::add);
    }

    public int[] brokenBy(double[] rounded, double unit) {
        return IntStream.range(0, identities.size())
                .filter(i -> {
                    Identity identity = identities.get(i);
                    double sum = 0;
                    for (int k = 0; k < identity.variables().length; k++) {
                        sum += identity.coefficients()[k] * Math.rint(rounded[identity.variables()[k]] / unit);
                    }
                    return sum != 0;
                })
                .toArray();
    }

    public double movement(double[] rounded) {
        return IntStream.range(0, rounded.length)
                .mapToDouble(j -> Math.abs(rounded[j] - values.get(j)))
                .sum();
    }
}
