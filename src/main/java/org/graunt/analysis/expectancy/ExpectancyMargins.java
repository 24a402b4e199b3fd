package org.graunt.analysis.expectancy;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graunt.account.balance.ExpectancyErrors;
import org.graunt.analysis.Results;
import org.graunt.analysis.checks.Simulation;
import org.graunt.markov.Expectancies;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.StateSpace;

/** The standard errors that an account's own errors give to its expectancies. There are none for typed or borrowed coefficients. */
public final class ExpectancyMargins {
    private static final int MOST_AGES = 40;

    private final Expectancies expectancies;
    private final Optional<ExpectancyErrors> errors;

    public ExpectancyMargins(Results results) {
        expectancies = results.expectancies();
        errors = errorsOf(results);
    }

    private static Optional<ExpectancyErrors> errorsOf(Results results) {
        try {
            return results.inputs().has(Item.COEFFICIENT)
                            || results.coefficients().isPartlyBorrowed()
                    ? Optional.empty()
                    : Optional.of(new ExpectancyErrors(
                            results.balanced(), results.interval().start(), results.cancellation()));
        } catch (DataException noErrors) {
            return Optional.empty();
        }
    }

    /**
     * The half-width of the 95% interval at each age, or where there are no ages for each state by its name. Single years
     * have one at every fifth age, since more would run together in a chart.
     *
     * @param chosen the labels of the people who are meant, by classification
     */
    public Map<String, Double> halfWidths(Map<String, String> chosen) {
        StateSpace states = expectancies.states();
        Map<String, Double> widths = new LinkedHashMap<>();
        boolean crowded = states.hasAges() && states.labelsOf(Columns.AGE).size() > MOST_AGES;
        ExpectancyDrawings.starts(expectancies, chosen).forEach((bar, origins) -> {
            int first = origins.get(0);
            if (!crowded || states.age(first).filter(age -> age.from() % 5 != 0).isEmpty()) {
                Map<String, String> labels = states.classifications().stream()
                        .filter(name -> !states.hasAges() || name.equals(Columns.AGE) || chosen.containsKey(name))
                        .collect(Collectors.toMap(name -> name, name -> states.label(first, name)));
                widths.put(bar, Simulation.HALF_WIDTH * sd(labels));
            }
        });
        widths.values().removeIf(width -> !(width > 0));
        return widths;
    }

    /** A table of these expectancies with an {@code sd} on each row whose destination is Total. */
    public FigureTable addedTo(FigureTable table) {
        if (errors.isEmpty()) {
            return table;
        }
        FigureTable.Builder with = table.toBuilder().addColumn(Columns.SD);
        for (int row : table.rowsOf(Item.EXPECTANCY)) {
            boolean total = table.classifications().stream()
                            .map(Columns::to)
                            .filter(table::has)
                            .map(to -> table.text(to).get(row))
                            .allMatch(to -> to.isEmpty() || Columns.isTotal(to))
                    && table.classifications().stream()
                            .anyMatch(name ->
                                    Columns.isTotal(table.text(Columns.to(name)).get(row)));
            if (total) {
                with.set(
                        row,
                        Columns.SD,
                        sd(table.classifications().stream()
                                .collect(Collectors.toMap(
                                        name -> name, name -> table.text(name).get(row)))));
            }
        }
        return with.build();
    }

    private double sd(Map<String, String> labels) {
        try {
            return errors.map(found -> found.of(labels).sd()).orElse(Double.NaN);
        } catch (DataException nobodyThere) {
            return Double.NaN;
        }
    }
}
