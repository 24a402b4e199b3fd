package org.graunt.projection;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.table.StateSpace;
import org.graunt.table.labels.LabelTerm;

/** A labour force projected in the three ways of Willekens's section 5. Results are by step, and then by person. */
public final class LabourForce {
    private final Projection projection;
    private final StateSpace persons;
    private final int[] personOf;
    private final BitSet active = new BitSet();

    /** How participation rates change. */
    public enum Trend {
        FIXED,
        /** By the same proportion each year, up to 1. */
        GEOMETRIC,
        /** Ever more slowly, towards a ceiling. */
        LOGISTIC;

        /** The rate some years on, given its present continuous rate of change. */
        double after(double rate, double change, double ceiling, double years) {
            return switch (this) {
                case FIXED -> rate;
                case GEOMETRIC -> Math.min(1, rate * Math.exp(change * years));
                case LOGISTIC ->
                    rate > 0 && rate < ceiling
                            ? ceiling / (1 + (ceiling / rate - 1) * Math.exp(-change / (1 - rate / ceiling) * years))
                            : rate;
            };
        }

        /** The present rate of change of the curve that passed through an earlier rate some years ago. */
        double change(double rate, double earlier, double ceiling, double years) {
            double change = this == LOGISTIC
                    ? Math.log((ceiling / earlier - 1) / (ceiling / rate - 1)) * (1 - rate / ceiling)
                    : Math.log(rate / earlier);
            return Double.isFinite(change) ? change / years : 0;
        }
    }

    /** The term names the labour force, where the projection's states have such a label. */
    public LabourForce(Projection projection, Optional<LabelTerm> activeLabel) {
        this.projection = projection;
        StateSpace states = projection.regime().states();
        int status = activeLabel
                .map(label -> states.classifications().indexOf(label.column()))
                .orElse(-1);
        Function<List<String>, List<String>> without = labels -> IntStream.range(0, labels.size())
                .filter(c -> c != status)
                .mapToObj(labels::get)
                .toList();
        List<List<String>> labels = IntStream.range(0, states.size())
                .mapToObj(states::labels)
                .map(without)
                .toList();
        persons = new StateSpace(without.apply(states.classifications()), labels);
        personOf = labels.stream().mapToInt(persons::indexOf).toArray();
        activeLabel.ifPresent(label -> IntStream.range(0, states.size())
                .filter(state -> label.holds().test(states.labels(state).get(status)))
                .forEach(active::set));
    }

    /** The states without their status. */
    public StateSpace persons() {
        return persons;
    }

    private double[] people(int step, IntPredicate counted) {
        double[] counts = projection.counts(step);
        double[] sums = new double[persons.size()];
        IntStream.range(0, counts.length).filter(counted).forEach(state -> sums[personOf[state]] += counts[state]);
        return sums;
    }

    /** The active share of each person's state at the start. */
    public double[] participation() {
        double[] all = people(0, unused -> true);
        double[] working = people(0, active::get);
        return Vectors.of(all.length, person -> all[person] > 0 ? working[person] / all[person] : 0);
    }

    /** The rates of change that take a trend from earlier participation rates to later ones. */
    public static double[] changes(Trend trend, double[] later, double[] earlier, double ceiling, double years) {
        return Vectors.of(later.length, person -> trend.change(later[person], earlier[person], ceiling, years));
    }

    /** Willekens's equation 69: the rates of a base year, moved along a trend, times the projected population. */
    public List<double[]> byParticipation(
            IntFunction<double[]> ofStep, double baseYear, Trend trend, double[] changes, double ceiling) {
        return IntStream.rangeClosed(0, projection.steps())
                .mapToObj(step -> {
                    double[] all = people(step, unused -> true);
                    double[] rates = ofStep.apply(step);
                    double years = projection.year(step) - baseYear;
                    return Vectors.of(all.length, p -> all[p] * trend.after(rates[p], changes[p], ceiling, years));
                })
                .toList();
    }

    /** Willekens's equation 79: the active people of the projection itself. */
    public List<double[]> byTwoStates() {
        return Indexes.list(projection.steps() + 1, step -> people(step, active::get));
    }

    /**
     * Cohn, Nelson and Neumann's (77): those who are retained, plus the entrants of the first step at every step. Without
     * an active state, retention is survival times any fall in participation, as in a conventional table of working life.
     */
    public List<double[]> byRetention(double[] rates) {
        boolean observed = !active.isEmpty();
        List<double[]> base = observed ? byTwoStates() : byParticipation(unused -> rates, 0, Trend.FIXED, rates, 1);
        NonNegativeMatrix.Builder builder = NonNegativeMatrix.builder(persons.size());
        Conditions conditions = projection.conditions(0);
        Passage passage = projection.regime().passage().under(conditions);
        for (int state = 0; state < personOf.length; state++) {
            passage.follow(state, (from, to, share) -> {
                double own = rates[personOf[from]];
                double kept = observed
                        ? (active.get(from) && active.get(to) ? 1 : 0)
                        : (own > 0 ? Math.min(1, rates[personOf[to]] / own) : 0);
                builder.add(
                        personOf[to],
                        personOf[from],
                        share * kept * Math.exp(-conditions.emigration()[from]));
            });
        }
        NonNegativeMatrix retention = builder.build();
        double[] retained = retention.times(base.get(0));
        double[] entrants = Vectors.of(retained.length, p -> Math.max(0, base.get(1)[p] - retained[p]));
        return Stream.iterate(base.get(0), force -> {
                    double[] kept = retention.times(force);
                    return Vectors.of(kept.length, p -> kept[p] + entrants[p]);
                })
                .limit(base.size())
                .toList();
    }
}
