package org.graunt.projection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.account.IntervalAccount;
import org.graunt.account.IntervalAccount.Births;
import org.graunt.markov.AgeScale;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.OpeningStock;
import org.graunt.numeric.NonNegativeMatrix;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;

/**
 * Attributes an account's births to the states of their mothers, and divides them as its survivors are divided. Births
 * that could belong to several states are shared in proportion to the divisors, which gives those states one rate.
 */
final class Fertility {
    /** Relative to all births: smaller counts are what balancing leaves of a zero. */
    private static final double NOBODY = 1e-10;

    /** Stands for a mother's label that could be any. */
    private static final String ANY = "";

    private final IntervalAccount account;
    private final StateSpace states;
    private final OpeningStock opening;
    private final double nobody;
    private final Map<String, Rule> rules = new HashMap<>();
    private final Set<String> spreadOver = new LinkedHashSet<>();
    private final NonNegativeMatrix rates;

    /** Supplies a mother's label from her child's. */
    private interface Rule {
        String mothersLabel(String childs);
    }

    Fertility(IntervalAccount account, CoefficientMatrix coefficients) {
        this.account = account;
        states = coefficients.states();
        opening = coefficients
                .opening()
                .orElseThrow(() -> new IllegalArgumentException("The coefficients are not those of an account"));
        nobody = NOBODY
                * account.births().stream()
                        .mapToDouble(Births::count)
                        .filter(count -> count > 0)
                        .sum();
        rates = divide();
    }

    /** The children in each row's state, for each person in each column's. */
    NonNegativeMatrix rates() {
        return rates;
    }

    List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>();
        if (rates.entries() == 0) {
            warnings.add(Problem.warning(
                    "The account",
                    "it has no births, so nobody is added to the projected population.",
                    "Add births, unless this is meant."));
        }
        for (String name : spreadOver) {
            warnings.add(Problem.warning(
                    "Births",
                    "children are born into only some labels of " + name + ", so their mothers are taken to be equally"
                            + " fertile in all of its labels.",
                    "If fertility differs, add a column called " + Columns.mother(name) + "."));
        }
        return warnings;
    }

    private NonNegativeMatrix divide() {
        NonNegativeMatrix.Builder divided = NonNegativeMatrix.builder(states.size());
        AgeScale scale = AgeScale.of(states);
        Map<List<String>, int[]> motherStates = new HashMap<>();
        for (Births births : account.births()) {
            if (!(births.count() >= -nobody)) {
                throw new DataException(
                        "Births into " + account.states().name(births.child()),
                        "they are negative or unknown.",
                        "Give them a value, with a minimum of 0.");
            }
            int child = states.indexOf(scale.place(account.states().labels(births.child())));
            if (births.count() <= nobody || child < 0) {
                continue;
            }
            List<String> mother = mother(births);
            int[] mothers = motherStates.computeIfAbsent(mother, this::statesOf);
            double divisor = IntStream.of(mothers).mapToDouble(opening::divisor).sum();
            for (int state : mothers) {
                divided.add(child, state, births.count() / divisor);
            }
        }
        return divided.build();
    }

    private List<String> mother(Births births) {
        List<String> mother = new ArrayList<>();
        for (int c = 0; c < states.classifications().size(); c++) {
            String stated = births.mother().get(c);
            mother.add(
                    stated.isEmpty() || Columns.isTotal(stated)
                            ? rules.computeIfAbsent(states.classifications().get(c), this::rule)
                                    .mothersLabel(account.states()
                                            .labels(births.child())
                                            .get(c))
                            : stated);
        }
        return mother;
    }

    private Rule rule(String classification) {
        List<String> labels = states.labelsOf(classification);
        if (labels.size() == 1) {
            return childs -> ANY;
        }
        if (classification.equals(Columns.AGE)) {
            throw new DataException(
                    "Births",
                    "a projection by age needs the ages of the mothers.",
                    "Add a column called mother_age, with her age at the start of the interval, and give the births"
                            + " at each age.");
        }
        if (Sexes.isSex(classification, labels)) {
            String female = Sexes.female(labels)
                    .orElseThrow(() -> new DataException(
                            "Births",
                            "it is not clear which of " + String.join(", ", labels) + " stands for women.",
                            "Add a column called " + Columns.mother(classification) + ", with the mothers' label."));
            return childs -> female;
        }
        if (bornInto(classification).containsAll(labels)) {
            return childs -> childs;
        }
        spreadOver.add(classification);
        return childs -> ANY;
    }

    /** A row of 0 counts, as a small region's may be, unless every child is born into one other label. */
    private Set<String> bornInto(String classification) {
        Set<String> possible = new HashSet<>();
        Set<String> observed = new HashSet<>();
        for (Births births : account.births()) {
            String label = account.states().label(births.child(), classification);
            possible.add(label);
            if (births.count() > nobody) {
                observed.add(label);
            }
        }
        return observed.size() > 1 ? possible : observed;
    }

    /** The states with people in them that fit a mother's labels. */
    private int[] statesOf(List<String> mother) {
        IntStream fitting = IntStream.range(0, states.size()).filter(state -> opening.divisor(state) > 0);
        for (int c = 0; c < mother.size(); c++) {
            int position = c;
            String label = mother.get(c);
            if (label.equals(ANY)) {
                continue;
            }
            if (states.classifications().get(c).equals(Columns.AGE)) {
                AgeGroup age = AgeGroup.parse(label).orElseThrow(() -> misfit(label));
                fitting = fitting.filter(state -> fits(age, states.age(state).orElseThrow()));
            } else {
                fitting = fitting.filter(
                        state -> states.labels(state).get(position).equals(label));
            }
        }
        int[] found = fitting.toArray();
        if (found.length == 0) {
            throw new DataException(
                    "Births to mothers in " + StateSpace.nameOf(mother),
                    "nobody is in that state at " + account.start() + " to bear them.",
                    "Label mothers as they were at the start of the interval, in columns such as mother_age.");
        }
        return found;
    }

    private static boolean fits(AgeGroup mothers, AgeGroup group) {
        boolean nested = mothers.contains(group) || group.contains(mothers);
        if (!nested && mothers.overlaps(group)) {
            throw misfit(mothers.label());
        }
        return nested;
    }

    private static DataException misfit(String age) {
        return new DataException(
                "Births to mothers aged " + age,
                "this does not fit the age groups of the population.",
                "Use the population's age groups in mother_age.");
    }
}
