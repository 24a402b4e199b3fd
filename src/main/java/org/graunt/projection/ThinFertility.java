package org.graunt.projection;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.graunt.markov.OpeningStock;
import org.graunt.markov.thin.AgeCells;
import org.graunt.markov.thin.AgeCounts;
import org.graunt.markov.thin.Borrowing;
import org.graunt.markov.thin.ThinData;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.table.Columns;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;

/** Divides an account's births by their mothers, and lets small places and empty ages borrow by the rule of {@link ThinData}. */
final class ThinFertility {
    private final StateSpace states;
    private final OpeningStock opening;
    private final double years;
    private final NonNegativeMatrix births;
    private final AgeCells cells;
    private final ThinData rule;
    private final Borrowing borrowing;

    /** The children of each wider population, by their labels. A blank stands for the mother's own label. */
    private final Map<Integer, Map<List<String>, Double>> children = new HashMap<>();

    /** The births are counts, with the child's state in rows and the mother's in columns. */
    ThinFertility(StateSpace states, OpeningStock opening, double years, NonNegativeMatrix births) {
        this.states = states;
        this.opening = opening;
        this.years = years;
        this.births = births;
        cells = new AgeCells(
                states.classifications(),
                Indexes.list(states.size(), states::labels),
                states.hasAges() ? states.labelsOf(Columns.AGE) : List.of());
        rule = cells.rule(years, opening.person());
        List<AgeCounts> counts = cells.noCounts();
        for (int mother = 0; mother < states.size(); mother++) {
            cells.add(counts, states.labels(mother), years * opening.divisor(mother), births.columnSum(mother));
        }
        borrowing = rule.births(counts);
    }

    Optional<Problem> note() {
        return borrowing.note();
    }

    /** The children in each row's state, for each person in each column's. */
    NonNegativeMatrix rates() {
        NonNegativeMatrix.Builder rates = NonNegativeMatrix.builder(states.size());
        for (int mother = 0; mother < states.size(); mother++) {
            List<String> labels = states.labels(mother);
            double borrowed = borrowing.rate(cells.place(labels), cells.age(labels));
            if (borrowed > 0) {
                addBorrowed(rates, mother, years * borrowed);
            }
            for (int entry = births.start(mother); Double.isNaN(borrowed) && entry < births.end(mother); entry++) {
                rates.add(births.row(entry), mother, births.value(entry) / opening.divisor(mother));
            }
        }
        return rates.build();
    }

    /** A village's own few children might all be boys, so they are shared out as the wider population's are. */
    private void addBorrowed(NonNegativeMatrix.Builder rates, int mother, double each) {
        List<String> own = states.labels(mother);
        int[] wider = rule.widerPopulation(cells.place(own));
        Map<Integer, Double> shares = new TreeMap<>();
        children.computeIfAbsent(wider[0], unused -> childrenOf(wider)).forEach((labels, count) -> {
            int child =
                    states.indexOf(Indexes.list(own.size(), c -> labels.get(c).isEmpty() ? own.get(c) : labels.get(c)));
            if (child >= 0) {
                shares.merge(child, count, Double::sum);
            }
        });
        double all = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        shares.forEach((child, count) -> rates.add(child, mother, each * count / all));
    }

    /** Children take their mother's label in a classification such as region, in which most of them have it. If all are born into one label, such as single, they must all have it. */
    private Map<List<String>, Double> childrenOf(int[] places) {
        List<String> names = states.classifications();
        double[] agreeing = new double[names.size()];
        Map<List<String>, Double> counts = new LinkedHashMap<>();
        for (int mother = 0; mother < states.size(); mother++) {
            List<String> hers = states.labels(mother);
            boolean belongs = Arrays.binarySearch(places, cells.place(hers)) >= 0;
            for (int entry = births.start(mother); belongs && entry < births.end(mother); entry++) {
                List<String> child = states.labels(births.row(entry));
                counts.merge(child, births.value(entry), Double::sum);
                for (int c = 0; c < agreeing.length; c++) {
                    agreeing[c] += child.get(c).equals(hers.get(c)) ? births.value(entry) : -births.value(entry);
                }
            }
        }
        double all = counts.values().stream().mapToDouble(Double::doubleValue).sum();
        boolean[] inherited = new boolean[names.size()];
        for (int c = 0; c < inherited.length; c++) {
            int position = c;
            boolean varies = counts.keySet().stream()
                            .map(child -> child.get(position))
                            .distinct()
                            .count()
                    > 1;
            inherited[c] = agreeing[c] > (varies ? 0 : (1 - 1e-9) * all)
                    && !names.get(c).equals(Columns.AGE)
                    && !Sexes.isSex(names.get(c), states.labelsOf(names.get(c)));
        }
        Map<List<String>, Double> patterns = new LinkedHashMap<>();
        counts.forEach((child, count) ->
                patterns.merge(Indexes.list(child.size(), c -> inherited[c] ? "" : child.get(c)), count, Double::sum));
        return patterns;
    }
}
