package org.graunt.projection.scenario;

import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.numeric.Vectors;
import org.graunt.projection.Conditions;
import org.graunt.projection.Population;
import org.graunt.projection.Regime;
import org.graunt.projection.Regimes;
import org.graunt.projection.Steering;
import org.graunt.projection.scenario.Quantity.Component;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Turns a scenario's paths into each step's conditions. Factors come first. Then each rate or target scales the states
 * that no narrower one has settled, so that a regional and a national target both hold. Rates are read at the middle of
 * the step, and the population at its close.
 */
final class ScenarioSteering implements Steering {
    /** The natural logarithm of the largest factor on mortality that is tried, and minus that of the smallest. */
    private static final double LOG_REACH = 7;

    /** Relative to the level or its target: a smaller gap is rounding. */
    private static final double ROUNDING = 1e-12;

    private static final int MOST_PASSES = 100;

    private final Regimes regimes;
    private final Population start;
    private final boolean open;
    private final List<Trajectory> paths;
    private final double[] startLevels;

    ScenarioSteering(Regimes regimes, Population start, boolean open, List<Trajectory> given) {
        this.regimes = regimes;
        this.start = start;
        this.open = open;
        paths = given.stream()
                .sorted(Comparator.comparing(
                                (Trajectory path) -> !path.quantity().isFactor())
                        .thenComparing(path -> path.quantity().component())
                        .thenComparing(path -> path.states().cardinality())
                        .thenComparing(Trajectory::quantity))
                .toList();
        double[] counts = start.counts();
        startLevels = Vectors.of(
                paths, path -> new Levels(regimes.at(0), path.states(), counts).atStart(path.quantity(), open));
    }

    /** Fertility and a national total each depend on the other, so the two are settled in turn until they agree. */
    @Override
    public Conditions at(int step, double[] opening) {
        Regime regime = regimes.at(step);
        Conditions conditions = settle(step, opening, Optional.empty());
        boolean entwined = paths.stream().anyMatch(path -> path.quantity() == Quantity.POPULATION)
                && paths.stream()
                        .anyMatch(path -> path.quantity().component() == Component.FERTILITY
                                && !path.quantity().isFactor());
        for (int pass = 0; entwined; pass++) {
            if (pass == MOST_PASSES) {
                throw new DataException(
                        "The step from " + start.after(step * regime.years()),
                        "its fertility and its national total cannot both be met.",
                        "Bring the total nearer to what the other rates give.");
            }
            double[] before = conditions.fertility();
            conditions = settle(step, opening, Optional.of(before));
            double[] after = conditions.fertility();
            entwined = IntStream.range(0, after.length)
                    .anyMatch(s -> Math.abs(after[s] - before[s]) > ROUNDING * after[s]);
        }
        return conditions;
    }

    private Conditions settle(int step, double[] opening, Optional<double[]> fertility) {
        Regime regime = regimes.at(step);
        Conditions conditions = regime.conditions(open);
        double first = start.yearAfter(0);
        double opens = start.yearAfter(step * regime.years());
        Map<Component, BitSet> settled = new EnumMap<>(Component.class);
        for (int p = 0; p < paths.size(); p++) {
            Trajectory path = paths.get(p);
            Quantity quantity = path.quantity();
            double last = path.values().lastKey();
            if (quantity == Quantity.POPULATION && Double.isFinite(last) && opens >= last - 1e-6) {
                continue;
            }
            double wanted = quantity == Quantity.POPULATION
                    ? path.atClose(opens + regime.years(), first, startLevels[p])
                    : path.at(opens + regime.years() / 2, first, startLevels[p]);
            if (quantity == Quantity.POPULATION) {
                fertility.ifPresent(found -> System.arraycopy(found, 0, conditions.fertility(), 0, found.length));
            }
            BitSet states = path.states();
            Optional<BitSet> destinations = path.destinations();
            if (destinations.isPresent()) {
                conditions.routes().add(new Conditions.Route(states, destinations.get(), wanted));
            } else if (quantity.isFactor()) {
                double[] numbers = quantity.component().in(conditions);
                states.stream().forEach(state -> numbers[state] *= wanted);
            } else {
                BitSet taken = settled.computeIfAbsent(quantity.component(), unused -> new BitSet());
                int[] free = states.stream().filter(state -> !taken.get(state)).toArray();
                new Target(path, wanted, step, conditions, opening, free).meet();
                taken.or(states);
                if (quantity.component() == Component.IMMIGRATION) {
                    settled.computeIfAbsent(Component.ABROAD, unused -> new BitSet())
                            .or(states);
                }
            }
        }
        return conditions;
    }

    /** The search for the factor on some free states that gives a quantity its wanted level. */
    private final class Target {
        private final Trajectory path;
        private final double wanted;
        private final int step;
        private final Conditions conditions;
        private final double[] opening;
        private final int[] free;
        private final Regime regime;
        private final Levels levels;

        Target(Trajectory path, double wanted, int step, Conditions conditions, double[] opening, int[] free) {
            this.path = path;
            this.wanted = wanted;
            this.step = step;
            this.conditions = conditions;
            this.opening = opening;
            this.free = free;
            regime = regimes.at(step);
            levels = new Levels(regime, path.states(), opening);
        }

        void meet() {
            if (free.length == 0) {
                throw new DataException(
                        path.place(), "other rows already settle this for all these people.", "Remove one of them.");
            }
            Component component = path.quantity().component();
            double[] numbers = component.in(conditions);
            double[] pattern = pattern(component, numbers);
            DoubleUnaryOperator scaled = factor -> level(numbers, i -> pattern[i] * factor);
            if (path.quantity() == Quantity.LIFE_EXPECTANCY) {
                search(scaled);
                return;
            }
            double least = scaled.applyAsDouble(0);
            if (isMet(least)) {
                return;
            }
            if (wanted < least && component == Component.ABROAD) {
                emigrate(least);
                return;
            }
            double gain = scaled.applyAsDouble(1) - least;
            if (wanted < least || !(gain > 0)) {
                throw outOfReach(least, gain > 0 ? Double.POSITIVE_INFINITY : least);
            }
            double unused = scaled.applyAsDouble((wanted - least) / gain);
        }

        private boolean isMet(double level) {
            return Math.abs(level - wanted) <= ROUNDING * Math.abs(wanted);
        }

        /** Migration abroad that the projection lacks takes the study's own pattern, or else that of the population. */
        private double[] pattern(Component component, double[] numbers) {
            List<IntToDoubleFunction> patterns = switch (component) {
                case IMMIGRATION, ABROAD ->
                    List.of(s -> numbers[s], s -> regime.immigrants()[s], s -> opening[s], s -> 1);
                case EMIGRATION -> List.of(s -> numbers[s], s -> regime.emigration()[s], s -> 1);
                default -> List.of(s -> numbers[s]);
            };
            return patterns.stream()
                    .map(pattern -> IntStream.of(free).mapToDouble(pattern).toArray())
                    .filter(pattern -> Vectors.sum(pattern) > 0)
                    .findFirst()
                    .orElse(new double[free.length]);
        }

        /** Sets the free states' numbers, and gives the level that results. */
        private double level(double[] numbers, IntToDoubleFunction ofFree) {
            for (int i = 0; i < free.length; i++) {
                numbers[free[i]] = ofFree.applyAsDouble(i);
            }
            return levels.of(path.quantity(), conditions);
        }

        /** With no immigrants left, the same further share of every free state emigrates. The level is linear in it. */
        private void emigrate(double level) {
            double[] hazards = conditions.emigration();
            double[] before = Vectors.at(hazards, free);
            double least = level(hazards, unused -> Double.POSITIVE_INFINITY);
            if (wanted < least) {
                throw outOfReach(least, Double.POSITIVE_INFINITY);
            }
            level(hazards, i -> before[i] - Math.log((wanted - least) / (level - least)));
        }

        private void search(DoubleUnaryOperator scaled) {
            double most = scaled.applyAsDouble(Math.exp(-LOG_REACH));
            double least = scaled.applyAsDouble(Math.exp(LOG_REACH));
            if (!Double.isFinite(least)) {
                throw new DataException(
                        path.place(),
                        Double.isNaN(least)
                                ? "these people lack some ages, so they have no life expectancy at birth."
                                : "nobody dies at the oldest age, so no factor on mortality gives a life expectancy.",
                        "Use a factor on mortality in its place, or add the missing figures.");
            }
            if (!(least <= wanted && wanted <= most)) {
                throw outOfReach(least, most);
            }
            double found = new BrentSolver(1e-14, 1e-13)
                    .solve(500, log -> scaled.applyAsDouble(Math.exp(log)) - wanted, -LOG_REACH, LOG_REACH, 0);
            double unused = scaled.applyAsDouble(Math.exp(found));
        }

        private DataException outOfReach(double least, double most) {
            return new DataException(
                    path.place(),
                    "in the step from " + start.after(step * regime.years()) + " its "
                            + path.quantity().key() + " of "
                            + Notation.POINT.format(wanted, 6) + " cannot be reached: it can be no "
                            + (wanted > most
                                    ? "more than " + Notation.POINT.format(most, 6)
                                    : "less than " + Notation.POINT.format(least, 6))
                            + ".",
                    "Check its units, its labels, and the rows for narrower groups.");
        }
    }
}
