package org.graunt.analysis.lifetable;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.analysis.view.Listing;
import org.graunt.analysis.view.Tabulation;
import org.graunt.analysis.view.Tabulation.Row;
import org.graunt.lifetable.Group;
import org.graunt.lifetable.source.ObservedAge.OfRates;
import org.graunt.lifetable.source.RateEstimate;
import org.graunt.lifetable.source.RateEstimate.Solution;
import org.graunt.numeric.Vectors;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.Problem;

/** Keilman and Gill's three solutions for one group, side by side. */
final class SolutionTabulation {
    /** Beyond this many rows, only the first origin is shown unless another is chosen. */
    private static final long MOST_ROWS = 100_000;

    private static final String PROBABILITY = "Probability";

    private final List<List<RateEstimate>> solutions;
    private final Listing table;

    SolutionTabulation(LifeTables tables, Group group) {

        solutions = Stream.of(Solution.values())
                .map(solution -> tables.rates(solution, other -> other.labels().equals(group.labels())))
                .toList();
        String caption = RateFigures.assumption(tables, List.of(Solution.values())) + " SE is a standard error.";
        String age =
                tables.cohortBasis().map(basis -> "age_at_" + basis.basis()).orElse(Columns.AGE);
        List<String> names = Stream.of(Solution.values()).map(Solution::words).toList();
        table = new Listing(caption, List.of(age, "figure", "from", "to"))
                .columns(Tabulation.AS_NEEDED, "Linear", "Exponential", "Exact")
                .columns(Tabulation.AS_NEEDED, "SE, ", names);
    }

    List<Problem> warnings() {
        return RateFigures.warnings(solutions.stream().flatMap(List::stream).toList());
    }

    Tabulation of(int origin) {
        List<RateEstimate> first = solutions.get(0);
        int size = first.get(0).group().size();
        int shown = origin == GroupTable.WHOLE && 2L * size * size * first.size() > MOST_ROWS ? 0 : origin;
        for (int cohort = 0; cohort < first.size(); cohort++) {
            int at = cohort;
            List<RateEstimate> three =
                    solutions.stream().map(all -> all.get(at)).toList();
            for (int from = 0; from < size; from++) {
                if (shown == GroupTable.WHOLE || shown == from) {
                    addOrigin(three, from);
                }
            }
        }
        return table.tabulation();
    }

    private void addOrigin(List<RateEstimate> three, int from) {
        Group group = three.get(0).group();
        add(three, "Exposure, in years", from, "", ofRates(r -> new double[] {r.exposures()[from], Double.NaN}));
        for (int state = 0; state < group.size(); state++) {
            int to = state;
            add(three, "Rate of moving", from, group.states().name(to), ofRates(r -> new double[] {
                r.rates().moves().get(to, from), r.errors().moves().get(to, from)
            }));
        }
        add(three, "Death rate", from, "", ofRates(r ->
                new double[] {r.rates().deaths()[from], r.errors().deaths()[from]}));
        for (Item item : three.get(0).others().keySet()) {
            add(
                    three,
                    item.title(),
                    from,
                    "",
                    estimate -> Optional.ofNullable(estimate.others().get(item)).map(rates -> new double[] {
                        rates[from],
                        group.poissonError(
                                rates[from], estimate.rates().orElseThrow().exposures()[from])
                    }));
        }
        for (int state = 0; state <= group.size(); state++) {
            int to = state;
            boolean dead = to == group.size();
            add(
                    three,
                    PROBABILITY,
                    from,
                    dead ? "dead" : group.states().name(to),
                    estimate -> estimate.step().map(step -> new double[] {
                        dead ? step.dying()[from] : step.probabilities().get(to, from), Double.NaN
                    }));
        }
    }

    private static Function<RateEstimate, Optional<double[]>> ofRates(Function<OfRates, double[]> figure) {
        return estimate -> estimate.rates().map(figure);
    }

    /** Adds a row, unless no solution has anything but 0. The figure gives a value and its standard error. */
    private void add(
            List<RateEstimate> three,
            String name,
            int from,
            String to,
            Function<RateEstimate, Optional<double[]>> figure) {
        List<double[]> found = three.stream()
                .map(figure)
                .map(pair -> pair.orElse(new double[] {Double.NaN, Double.NaN}))
                .toList();
        double[] values = Vectors.of(2 * found.size(), c -> found.get(c % found.size())[c / found.size()]);
        RateEstimate first = three.get(0);
        if (Arrays.stream(values).anyMatch(value -> Math.abs(value) > 0)) {
            table.add(new Row(
                    List.of(
                            first.group().hasAges() ? first.age().label() : "All",
                            name,
                            first.group().states().name(from),
                            to),
                    values,
                    name.equals(PROBABILITY)));
        }
    }
}
