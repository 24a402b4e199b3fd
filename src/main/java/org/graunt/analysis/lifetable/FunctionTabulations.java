package org.graunt.analysis.lifetable;

import static org.graunt.analysis.view.Tabulation.AS_NEEDED;

import java.util.List;
import java.util.function.IntFunction;
import org.graunt.analysis.view.Listing;
import org.graunt.analysis.view.Tabulation;
import org.graunt.analysis.view.Tabulation.Row;
import org.graunt.lifetable.AgeStep;
import org.graunt.lifetable.Cohort;
import org.graunt.lifetable.Rates;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;
import org.graunt.table.Columns;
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
        Listing table = new Listing("The life table of " + own.describe(origin) + ".", List.of(Columns.AGE))
                .columns(6, "Rate mx", "Probability qx")
                .columns(2, "ax")
                .columns(countDecimals(cohort), "Survivors lx", "Deaths dx", "Years Lx", "Years left Tx")
                .columns(2, "Expectancy ex")
                .columns(2, "ex: ", states.size() > 1 ? states : List.of());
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
            table.add(List.of(label(own, x)), states.size() > 1 ? Vectors.joined(values, expectancies) : values);
        }
        return table.tabulation();
    }

    Tabulation survivors() {
        Cohort cohort = own.cohort(origin);
        String caption = "For " + own.describe(origin)
                + ": survivors (lx), deaths (dx), years lived (Lx) and years left (Tx) in each state."
                + (own.table().hasRates()
                        ? ""
                        : " Without rates, deaths are by the state at the start of the age group.");
        Listing table = new Listing(caption, List.of(Columns.AGE));
        for (String function : List.of("lx: ", "dx: ", "Lx: ", "Tx: ")) {
            table.columns(countDecimals(cohort), function, states);
        }
        for (int x = cohort.first(); x < cohort.end(); x++) {
            double[] people = Vectors.joined(cohort.survivors(x), cohort.deaths(x));
            double[] years = Vectors.joined(cohort.years(x), cohort.yearsLeft(x));
            table.add(List.of(label(own, x)), Vectors.joined(people, years));
        }
        return table.tabulation();
    }

    Tabulation changes() {
        Cohort cohort = own.cohort(origin);
        String caption = "For " + own.describe(origin)
                + ". Moves count every change of state. Transitions count people who end the age group in another state.";
        Listing table = new Listing(caption, List.of(Columns.AGE, "counts", "from"))
                .columns(countDecimals(cohort), "To ", states)
                .columns(countDecimals(cohort), "Total");
        for (int x = cohort.first(); x < cohort.end(); x++) {
            SquareMatrix changes = cohort.changes(x);
            String counts = steps.get(x).rates().isPresent() ? "Moves" : "Transitions";
            for (int from = 0; from < states.size(); from++) {
                double[] values = Vectors.withSum(changes.column(from));
                values[from] = Double.NaN;
                table.add(List.of(label(own, x), counts, states.get(from)), values);
            }
        }
        return table.tabulation();
    }

    Tabulation expectancies() {
        String caption = own.expectancyTitle()
                + " of a person in each state at each exact age, by the state in which the years are lived.";
        Listing table = byOrigin(caption).columns(3, "Years in: ", states).columns(3, "Total");
        for (int x = 0; x < steps.size(); x++) {
            addWithSums(table, label(own, x), own.table().expectancies(x), false);
        }
        return table.tabulation();
    }

    Tabulation personYears() {
        String caption = "Years lived in each state within the age group, per person in a state at its start.";
        Listing table = byOrigin(caption).columns(4, "Years in: ", states).columns(4, "Total");
        steps.forEach(step -> addWithSums(table, label(own, step), step.years(), false));
        return table.tabulation();
    }

    Tabulation probabilities() {
        String caption =
                "Transition probabilities: where a person in each state at the start of an age group is at its end.";
        Listing table = byOrigin(caption).columns(6, "To ", states).columns(6, "Dead");
        for (AgeStep step : steps) {
            double[] dying = step.dying();
            add(
                    table,
                    label(own, step),
                    true,
                    from -> Vectors.joined(step.probabilities().column(from), dying[from]));
        }
        return table.tabulation();
    }

    Tabulation rates() {
        if (steps.stream().allMatch(step -> step.rates().isEmpty())
                || own.construction().schedule().period().isPresent()) {
            throw new NotApplicableException(
                    "Rates",
                    "this table comes from transitions, which count people and not moves.",
                    "See \"" + LifeTableSubject.SOLUTIONS + "\" for the rates that they imply.");
        }
        String caption =
                "Annual occurrence/exposure rates: moves and deaths per year lived in a state. They are not probabilities.";
        Listing table = byOrigin(caption)
                .columns(AS_NEEDED, "To ", states.size() > 1 ? states : List.of())
                .columns(AS_NEEDED, "Death");
        for (AgeStep step : steps) {
            step.rates().ifPresent(rates -> add(table, label(own, step), false, from -> leaving(rates, from)));
        }
        return table.tabulation();
    }

    /** The rates of moving from a state to each other one, if there are others, and then its death rate. */
    private static double[] leaving(Rates rates, int from) {
        double[] moves = rates.moves().column(from);
        moves[from] = Double.NaN;
        return moves.length == 1 ? rates.deaths() : Vectors.joined(moves, rates.deaths()[from]);
    }

    Tabulation survivorship() {
        if (own.table().steps().size() < 2) {
            throw new NotApplicableException(
                    "Survivorship",
                    "it leads from one age group to the next, and this table has only one.",
                    "Give the figures by age.");
        }
        String caption =
                "Survivorship proportions: where the people of an age group are, one group's width later. Ages before a group of another width have none.";
        Listing table = byOrigin(caption).columns(6, "To ", states).columns(6, "Total");
        own.table().birthSurvivorship().ifPresent(shares -> addWithSums(table, "Newborn", shares, true));
        for (int x = 0; x < steps.size(); x++) {
            String age = label(own, x);
            own.survivorship(x).ifPresent(shares -> addWithSums(table, age, shares, true));
        }
        return table.tabulation();
    }

    private static Listing byOrigin(String caption) {
        return new Listing(caption, List.of(Columns.AGE, "from"));
    }

    private void addWithSums(Listing table, String age, SquareMatrix matrix, boolean shares) {
        add(table, age, shares, from -> Vectors.withSum(matrix.column(from)));
    }

    /** Adds one age's row for each origin that is shown. */
    private void add(Listing table, String age, boolean shares, IntFunction<double[]> ofOrigin) {
        for (int from = 0; from < states.size(); from++) {
            if (origin == GroupTable.WHOLE || origin == from) {
                table.add(new Row(List.of(age, states.get(from)), ofOrigin.apply(from), shares));
            }
        }
    }
}
