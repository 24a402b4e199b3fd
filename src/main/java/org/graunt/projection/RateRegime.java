package org.graunt.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graunt.lifetable.Group;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.ProblemList;
import org.graunt.table.Sex;
import org.graunt.table.StateSpace;
import org.graunt.table.Wording;

/**
 * Rogers's cohort-component model from rates. Survivorship comes from each group's life table. A step's births are h/2
 * F (n(t) + n(t+h)), of whom L(0)/h are present at its close, which is Willekens's (86).
 */
public final class RateRegime {
    private final List<Survivorship> groups;
    private final FigureTable figures;

    private final ProblemList problems;
    private final List<AgeGroup> ages;
    private final double years;
    private final StateSpace states;

    /** The state of each group, age and place. */
    private final int[][][] index;

    /** The figures hold the birth and migration rows of one time. */
    public RateRegime(List<Survivorship> groups, FigureTable figures, ProblemList problems) {
        this.groups = groups;
        this.figures = figures;

        this.problems = problems;
        Group first = groups.get(0).group();
        ages = groups.get(0).ages();
        years = groups.get(0).years();
        List<String> names = new ArrayList<>(first.allClassifications());
        names.addAll(first.hasAges() ? List.of(Columns.AGE) : List.of());
        List<List<String>> labels = new ArrayList<>();
        for (Survivorship own : groups) {
            if (!own.ages().equals(ages)) {
                throw new DataException(
                        own.group().name(),
                        "its age groups differ from those of " + first.name() + ".",
                        "Use the same ages throughout, so that they can be projected together.");
            }
            for (AgeGroup age : ages) {
                for (int place = 0; place < first.size(); place++) {
                    List<String> state = new ArrayList<>(own.group().labelsWith(place));
                    state.addAll(first.hasAges() ? List.of(age.label()) : List.of());
                    labels.add(state);
                }
            }
        }
        states = new StateSpace(names, labels);
        index = new int[groups.size()][ages.size()][first.size()];
        for (int next = 0; next < labels.size(); next++) {
            index[next / first.size() / ages.size()][next / first.size() % ages.size()][next % first.size()] =
                    states.indexOf(labels.get(next));
        }
    }

    public StateSpace states() {
        return states;
    }

    /**
     * The growth matrix.
     *
     * @param population if it is known, it shows the labels that no child has, such as married
     * @param basis how the life tables were made, as in "linear method"
     */
    public GrowthMatrix matrix(BirthRule rule, Optional<double[]> population, String basis, Cancellation cancellation) {
        NonNegativeMatrix.Builder survival = NonNegativeMatrix.builder(states.size());
        NonNegativeMatrix.Builder newborn = NonNegativeMatrix.builder(states.size());
        StateValues leaving = new StateValues(figures, states, Item.EMIGRATION_RATE);
        StateValues arriving = new StateValues(figures, states, Item.ANNUAL_IMMIGRATION);
        double[] rates = leaving.rates(leaving.rows());
        report(leaving);
        if (Arrays.stream(rates).anyMatch(rate -> rate > 1)) {
            problems.warning(
                    "emigration rates above 1",
                    "The rates",
                    "an emigration rate is above 1 for each year lived, so nearly everyone leaves at once.",
                    "If the rates are per 1,000, divide them by that.");
        }
        double[] arrivals = arriving.counts(arriving.rows());
        report(arriving);
        double[] emigration = new double[states.size()];
        double[] immigrants = new double[states.size()];
        for (int g = 0; g < groups.size(); g++) {
            cancellation.check("Building the growth matrix", (double) g / groups.size());
            add(newborn, groups.get(g).newborn(), index[g][0], index[g][0]);
            for (int x = 0; x < ages.size(); x++) {
                int[] own = index[g][x];
                int[] next = index[g][Math.min(x + 1, ages.size() - 1)];
                add(survival, groups.get(g).proportions().get(x), own, next);
                for (int place = 0; place < own.length; place++) {
                    // A cohort spends half of a step at each of two ages. The youngest also bears the half step for
                    // which it was at risk when newborn, since an account has no emigrants among those.
                    double atOwnAge = x == 0 && isFromBirth() ? 1 : 0.5;
                    emigration[own[place]] = years * (atOwnAge * rates[own[place]] + rates[next[place]] / 2);
                    immigrants[own[place]] += years * arrivals[own[place]] / 2;
                    immigrants[next[place]] += years * arrivals[own[place]] / 2;
                }
            }
        }
        NonNegativeMatrix births = births(rule, population);
        cancellation.check();
        NonNegativeMatrix surviving = survival.build();
        cancellation.check();
        Regime regime = new Regime(
                states,
                years,
                Regime.Form.SURVIVORS,
                Passage.of(states, surviving),
                new Childbearing(births, births, Optional.of(Passage.of(states, newborn.build())), 1),
                emigration,
                immigrants);
        cancellation.check();
        return new GrowthMatrix(
                rule.appliedTo(regime),
                GrowthMatrix.Source.RATES,
                "The study's rates (" + basis + ")",
                problems.toList());
    }

    private boolean isFromBirth() {
        return states.hasAges() && ages.get(0).from() == 0;
    }

    private static void add(NonNegativeMatrix.Builder matrix, SquareMatrix block, int[] origins, int[] destinations) {
        for (int from = 0; from < origins.length; from++) {
            for (int to = 0; to < origins.length; to++) {
                matrix.add(destinations[to], origins[from], block.get(to, from));
            }
        }
    }

    /** Half of a step's births for each person, by the state that the child is born in. */
    private NonNegativeMatrix births(BirthRule rule, Optional<double[]> population) {
        StateValues values = new StateValues(figures, states, Item.BIRTH_RATE);
        int[] rows = values.rows();
        NonNegativeMatrix.Builder births = NonNegativeMatrix.builder(states.size());
        if (rows.length == 0 || (states.hasAges() && !isFromBirth())) {
            problems.warning(
                    "missing births",
                    "The rates",
                    rows.length == 0
                            ? "there are no birth_rate rows, so nobody is born."
                            : "they start at age " + ages.get(0).label() + ", so no child can join the population.",
                    "Give rates from age 0, with birth_rate rows by the mother's age, unless this is meant.");
            return births.build();
        }
        Map<Integer, String> taken = new HashMap<>(
                population.map(counts -> labelsAtBirth(counts, rule)).orElse(Map.of()));
        if (states.hasAges()) {
            taken.put(states.classifications().indexOf(Columns.AGE), ages.get(0).label());
        }
        Sexes.requireKnown(states);
        Optional<Sexes.Pair> found = Sexes.pair(states);
        if (found.isEmpty()) {
            double[] rates = values.rates(rows);
            report(values);
            population.ifPresent(counts -> warnOfChildless(rates, counts, taken.keySet()));
            add(births, rates, 1, taken);
            return births.build();
        }
        Sexes.Pair sexes = found.get();
        String sex = states.classifications().get(sexes.position());
        Map<String, String> women = Map.of(sex, sexes.female());
        IntPredicate ofBoys = row -> figures.text(sex).get(row).equals(sexes.male());
        double[] boys = values.rates(IntStream.of(rows).filter(ofBoys).toArray(), women);
        double[] rest = values.rates(IntStream.of(rows).filter(ofBoys.negate()).toArray(), women);
        report(values);
        Set<Integer> ignored = new HashSet<>(taken.keySet());
        ignored.add(sexes.position());
        population.ifPresent(counts -> warnOfChildless(rest, counts, ignored));
        boolean bySex = Vectors.sum(boys) > 0;
        double girls = bySex ? 1 : 1 / (1 + Sex.USUAL_RATIO_AT_BIRTH);
        add(births, rest, girls, taken);
        taken.put(sexes.position(), sexes.male());
        add(births, bySex ? boys : rest, bySex ? 1 : 1 - girls, taken);
        return births.build();
    }

    private void report(StateValues values) {
        values.warnings().stream()
                .distinct()
                .forEach(warning -> problems.add("figures from another time", () -> warning));
    }

    /** Names each area that has people but no birth rates. An area is a state without the labels at some positions, such as its age. */
    private void warnOfChildless(double[] rates, double[] population, Set<Integer> ignored) {
        Map<String, Boolean> fertile = new LinkedHashMap<>();
        Set<String> inhabited = new HashSet<>();
        for (int state = 0; state < rates.length; state++) {
            List<String> labels = states.labels(state);
            String area = StateSpace.nameOf(IntStream.range(0, labels.size())
                    .filter(c -> !ignored.contains(c))
                    .mapToObj(labels::get)
                    .toList());
            fertile.merge(area, rates[state] > 0, Boolean::logicalOr);
            if (population[state] > 0) {
                inhabited.add(area);
            }
        }
        List<String> childless = fertile.keySet().stream()
                .filter(area -> inhabited.contains(area) && !fertile.getOrDefault(area, false))
                .toList();
        if (!childless.isEmpty()) {
            problems.warning(
                    "areas without births",
                    Wording.firstFew(childless.size(), childless::get),
                    "there are people here but no birth rates above 0, so nobody is born to them.",
                    "Add their birth_rate rows, unless this is meant. Rates for Total are not read where some labels have their own.");
        }
    }

    private void add(NonNegativeMatrix.Builder births, double[] rates, double share, Map<Integer, String> taken) {
        for (int mother = 0; mother < rates.length; mother++) {
            if (rates[mother] > 0) {
                List<String> child = new ArrayList<>(states.labels(mother));
                taken.forEach(child::set);
                births.add(BirthRule.state(states, child), mother, share * rates[mother] * years / 2);
            }
        }
    }

    /** Where the youngest people all have one of the labels that people move between, every child is born with it. */
    private Map<Integer, String> labelsAtBirth(double[] population, BirthRule rule) {
        Map<Integer, String> taken = new HashMap<>();
        for (String name : groups.get(0).group().states().classifications()) {
            int position = states.classifications().indexOf(name);
            if (position < 0 || !states.hasAges() || states.labelsOf(name).size() == 1) {
                continue;
            }
            List<String> held = IntStream.range(0, states.size())
                    .filter(state -> population[state] > 0 && states.age(state).equals(states.age(0)))
                    .mapToObj(state -> states.label(state, name))
                    .distinct()
                    .toList();
            if (held.size() == 1 && !rule.taken(states).containsKey(position)) {
                taken.put(position, held.get(0));
                problems.warning(
                        "labels at birth",
                        "Births",
                        "the youngest people are all " + held.get(0) + ", so every child is taken to be born so.",
                        "State the newborn's label to settle this.");
            }
        }
        return taken;
    }
}
