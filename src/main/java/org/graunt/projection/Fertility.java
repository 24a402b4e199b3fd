package org.graunt.projection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.account.interval.IntervalAccount;
import org.graunt.account.interval.IntervalAccount.Births;
import org.graunt.markov.AgeScale;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.OpeningStock;
import org.graunt.markov.thin.ThinData;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;
import org.graunt.table.labels.StateLabels;

/**
 * Attributes an account's births to the states of their mothers, and divides them as its survivors are divided. Births
 * that could belong to several states are shared in proportion to the divisors, which gives those states one rate.
 */
final class Fertility {
    /** Relative to all births: smaller counts are what balancing leaves of a zero. */
    private static final double NOBODY = 1e-10;

    /** The most years between a mother's age and that of the women with whom she may be counted. */
    private static final double NEAR = 10;

    /** Stands for a mother's label that could be any. */
    private static final String ANY = "";

    private final IntervalAccount account;
    private final StateSpace states;
    private final OpeningStock opening;
    private final double nobody;
    private final Map<String, Rule> rules = new HashMap<>();
    private final Set<String> spreadOver = new LinkedHashSet<>();
    private final ThinFertility thin;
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
        thin = new ThinFertility(states, opening, account.years(), divide());
        rates = thin.rates();
    }

    /** The children in each row's state, for each person in each column's. */
    NonNegativeMatrix rates() {
        return rates;
    }

    List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>(thin.note().stream().toList());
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

    /** The children in each row's state whose mothers are in each column's. */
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
                divided.add(child, state, births.count() * opening.divisor(state) / divisor);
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
            throw new NotApplicableException(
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

    /**
     * The labels that children can be born into. A row of 0 counts, as a small region's may be, unless every child is
     * born into one other label. So does a label with some children, and so few people that it may have had no birth.
     */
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
        Set<String> labels = observed.size() > 1 ? possible : observed;
        Set<String> withChildren = IntStream.range(0, states.size())
                .filter(state -> opening.people(state) > 0
                        && states.age(state)
                                .filter(age -> age.to() <= ThinData.CHILDHOOD)
                                .isPresent())
                .mapToObj(state -> states.label(state, classification))
                .collect(Collectors.toSet());
        // A label such as "at school" has children but no births, and has too many people for that to be chance.
        withChildren.stream()
                .filter(label -> !labels.contains(label)
                        && expectedBirths(classification, label) < ThinData.ENOUGH * opening.person())
                .forEach(labels::add);
        return labels;
    }

    /** The births that the people with a label would have at the crude rate of everyone. */
    private double expectedBirths(String classification, String label) {
        double[] people = Vectors.of(states.size(), opening::people);
        double own = IntStream.range(0, people.length)
                .filter(state -> states.label(state, classification).equals(label))
                .mapToDouble(state -> people[state])
                .sum();
        return account.births().stream().mapToDouble(Births::count).sum() * own / Vectors.sum(people);
    }

    /**
     * The states with people in them that fit a mother's labels. If nobody had them at the opening, she arrived later,
     * and stands with the women of the nearest age in her place, or else with those of her age in other places.
     */
    private int[] statesOf(List<String> mother) {
        int[] found = held(mother);
        int age = states.classifications().indexOf(Columns.AGE);
        if (found.length == 0 && age >= 0 && !mother.get(age).equals(ANY) && isKnown(mother)) {

            double hers = AgeGroup.parse(mother.get(age)).orElseThrow().from();
            IntToDoubleFunction gap =
                    state -> Math.abs(states.age(state).orElseThrow().from() - hers);
            int[] others = held(StateLabels.with(mother, age, ANY));
            double least = IntStream.of(others).mapToDouble(gap).min().orElse(0);
            found = IntStream.of(others)
                    .filter(state -> gap.applyAsDouble(state) == least && least <= NEAR)
                    .toArray();
        }
        if (found.length == 0 && isKnown(mother)) {
            found = held(Indexes.list(
                    mother.size(),
                    c -> c == age || isSex(states.classifications().get(c)) ? mother.get(c) : ANY));
        }
        if (found.length == 0) {
            throw new DataException(
                    "Births to mothers in " + StateSpace.nameOf(mother),
                    "nobody is in that state at " + account.start() + " to bear them.",
                    "Label mothers as they were at the start of the interval, in columns such as mother_age.");
        }
        return found;
    }

    private boolean isSex(String classification) {
        return Sexes.isSex(classification, states.labelsOf(classification));
    }

    /** Whether the account has a state with these labels, though it may be empty. */
    private boolean isKnown(List<String> mother) {
        return fitting(account.states(), mother).findAny().isPresent();
    }

    private int[] held(List<String> mother) {
        return fitting(states, mother)
                .filter(state -> opening.divisor(state) > 0)
                .toArray();
    }

    private static IntStream fitting(StateSpace states, List<String> mother) {
        IntStream fitting = IntStream.range(0, states.size());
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
        return fitting;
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
