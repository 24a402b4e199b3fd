package org.graunt.analysis.lifetable;

import static org.graunt.analysis.view.Tabulation.AS_NEEDED;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graunt.analysis.view.Tabulation;
import org.graunt.analysis.view.Tabulation.Column;
import org.graunt.analysis.view.Tabulation.Row;
import org.graunt.lifetable.AgeStep;
import org.graunt.lifetable.Cohort;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;
import org.graunt.table.NotApplicableException;

/** Lays out the functions of one table, for one starting state or for all. */
final class FunctionTabulations {
    private final GroupTable own;
    private final int origin;
    private final List<String> states;
    private final List<AgeStep> steps;

    FunctionTabulations(GroupTable own, int origin) {
        this.own = own;
        this.origin = origin;
        states = own.stateNames();
        steps = own.table().steps();
    }

    /** A step's label, which shows where the table takes a closed label as open. */
    static String label(GroupTable own, int step) {
        return label(own, own.table().steps().get(step));
    }

    static String label(GroupTable own, AgeStep at) {
        return !own.group().hasAges()
                ? "All"
                : at.isOpen() ? Math.round(at.age().from()) + "+" : at.age().label();
    }

    /** Enough decimals to show counts of a small radix. */
    static int countDecimals(Cohort cohort) {
        return (int) Math.max(0, 5 - Math.round(Math.log10(cohort.alive(cohort.first()))));
    }

    Tabulation lifeTable() {
        Cohort cohort = own.cohort(origin);
        List<Column> columns = Tabulation.columns("", List.of(), 6, "Rate mx", "Probability qx");
        columns.add(new Column("ax", 2));
        columns.addAll(Tabulation.columns(
                "", List.of(), countDecimals(cohort), "Survivors lx", "Deaths dx", "Years Lx", "Years left Tx"));
        columns.addAll(Tabulation.columns("", List.of(), 2, "Expectancy ex"));
        columns.addAll(Tabulation.columns("ex: ", states.size() > 1 ? states : List.of(), 2));
        List<Row> rows = new ArrayList<>();
        for (int x = cohort.first(); x < cohort.end(); x++) {
            double deaths = Vectors.sum(cohort.deaths(x));
            double years = Vectors.sum(cohort.years(x));
            double[] expectancies = cohort.expectancies(x);
            double[] values = {
                deaths / years,
                deaths / cohort.alive(x),
                cohort.separation(x),
                cohort.alive(x),
                deaths,
                years,
                Vectors.sum(cohort.yearsLeft(x)),
                Vectors.sum(expectancies)
            };
            rows.add(
                    new Row(List.of(label(own, x)), states.size() > 1 ? Vectors.joined(values, expectancies) : values));
        }
        return new Tabulation("The life table of " + own.describe(origin) + ".", List.of("Age"), columns, rows);
    }

    Tabulation survivors() {
        Cohort cohort = own.cohort(origin);
        List<Column> columns = new ArrayList<>();
        for (String function : List.of("lx: ", "dx: ", "Lx: ", "Tx: ")) {
            columns.addAll(Tabulation.columns(function, states, countDecimals(cohort)));
        }
        List<Row> rows = IntStream.range(cohort.first(), cohort.end())
                .mapToObj(x -> new Row(
                        List.of(label(own, x)),
                        Vectors.joined(
                                Vectors.joined(cohort.survivors(x), cohort.deaths(x)),
                                Vectors.joined(cohort.years(x), cohort.yearsLeft(x)))))
                .toList();
        return new Tabulation(
                "For " + own.describe(origin)
                        + ": survivors (lx), deaths (dx), years lived (Lx) and years left (Tx) in each state."
                        + (own.table().hasRates()
                                ? ""
                                : " Without rates, deaths are by the state at the start of the age group."),
                List.of("Age"),
                columns,
                rows);
    }

    Tabulation changes() {
        Cohort cohort = own.cohort(origin);
        List<Row> rows = new ArrayList<>();
        for (int x = cohort.first(); x < cohort.end(); x++) {
            SquareMatrix changes = cohort.changes(x);
            for (int from = 0; from < states.size(); from++) {
                double[] values = Vectors.withSum(changes.column(from));
                values[from] = Double.NaN;
                rows.add(new Row(
                        List.of(
                                label(own, x),
                                steps.get(x).rates().isPresent() ? "Moves" : "Transitions",
                                states.get(from)),
                        values));
            }
        }
        return new Tabulation(
                "For " + own.describe(origin)
                        + ". Moves count every change of state. Transitions count people who end the age group in another state.",
                List.of("Age", "Counts", "From"),
                Tabulation.columns("To ", states, countDecimals(cohort), "Total"),
                rows);
    }

    Tabulation expectancies() {
        return byOrigin(
                own.expectancyTitle()
                        + " of a person in each state at each exact age, by the state in which the years are lived.",
                Tabulation.columns("Years in: ", states, 3, "Total"),
                false,
                x -> Optional.of(
                        from -> Vectors.withSum(own.table().expectancies(x).column(from))));
    }

    Tabulation personYears() {
        return byOrigin(
                "Years lived in each state within the age group, per person in a state at its start.",
                Tabulation.columns("Years in: ", states, 4, "Total"),
                false,
                x -> Optional.of(from -> Vectors.withSum(steps.get(x).years().column(from))));
    }

    Tabulation probabilities() {
        return byOrigin(
                "Transition probabilities: where a person in each state at the start of an age group is at its end.",
                Tabulation.columns("To ", states, 6, "Dead"),
                true,
                x -> {
                    double[] dying = steps.get(x).dying();
                    return Optional.of(
                            from -> Vectors.joined(steps.get(x).probabilities().column(from), dying[from]));
                });
    }

    Tabulation rates() {
        if (steps.stream().allMatch(step -> step.rates().isEmpty())
                || own.construction().schedule().period().isPresent()) {
            throw new NotApplicableException(
                    "Rates",
                    "this table comes from transitions, which count people and not moves.",
                    "See \"" + LifeTableSubject.SOLUTIONS + "\" for the rates that they imply.");
        }
        return byOrigin(
                "Annual occurrence/exposure rates: moves and deaths per year lived in a state. They are not probabilities.",
                Tabulation.columns("To ", states.size() > 1 ? states : List.of(), AS_NEEDED, "Death"),
                false,
                x -> steps.get(x)
                        .rates()
                        .map(rates -> from -> states.size() == 1
                                ? rates.deaths()
                                : Vectors.joined(
                                        Vectors.of(
                                                states.size(),
                                                to -> to == from
                                                        ? Double.NaN
                                                        : rates.moves().get(to, from)),
                                        rates.deaths()[from])));
    }

    Tabulation survivorship() {
        if (own.table().steps().size() < 2) {
            throw new NotApplicableException(
                    "Survivorship",
                    "it leads from one age group to the next, and this table has only one.",
                    "Give the figures by age.");
        }
        Tabulation table = byOrigin(
                "Survivorship proportions: where the people of an age group are, one group's width later. Ages before a group of another width have none.",
                Tabulation.columns("To ", states, 6, "Total"),
                true,
                x -> own.survivorship(x).map(shares -> from -> Vectors.withSum(shares.column(from))));
        List<Row> rows = new ArrayList<>();
        own.table()
                .birthSurvivorship()
                .ifPresent(shares -> origins()
                        .forEach(from -> rows.add(new Row(
                                List.of("Newborn", states.get(from)), Vectors.withSum(shares.column(from)), true))));
        rows.addAll(table.rows());
        return new Tabulation(table.caption(), table.stubs(), table.columns(), rows);
    }

    private IntStream origins() {
        return origin == GroupTable.WHOLE ? IntStream.range(0, states.size()) : IntStream.of(origin);
    }

    /** A row for each age and origin, from a function of the step and then of the origin. */
    private Tabulation byOrigin(
            String caption, List<Column> columns, boolean shares, IntFunction<Optional<IntFunction<double[]>>> values) {
        List<Row> rows = new ArrayList<>();
        for (int x = 0; x < steps.size(); x++) {
            String age = label(own, x);
            values.apply(x)
                    .ifPresent(ofStep -> origins()
                            .forEach(from ->
                                    rows.add(new Row(List.of(age, states.get(from)), ofStep.apply(from), shares))));
        }
        return new Tabulation(caption, List.of("Age", "From"), columns, rows);
    }
}
