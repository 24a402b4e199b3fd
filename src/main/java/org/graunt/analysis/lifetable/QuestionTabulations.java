package org.graunt.analysis.lifetable;

import static org.graunt.analysis.lifetable.FunctionTabulations.label;
import static org.graunt.analysis.view.Tabulation.AS_NEEDED;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.analysis.view.Listing;
import org.graunt.analysis.view.Tabulation;
import org.graunt.lifetable.AgeStep;
import org.graunt.lifetable.CauseOfDeath;
import org.graunt.lifetable.Cohort;
import org.graunt.lifetable.ExpectancyIntervals;
import org.graunt.lifetable.LifeCourse;
import org.graunt.lifetable.ModelSchedule;
import org.graunt.lifetable.source.Smoothing;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.table.Columns;
import org.graunt.table.NotApplicableException;

/** Lays out the answers to what is asked of a table beyond its own functions. */
final class QuestionTabulations {
    private QuestionTabulations() {}

    static Tabulation spells(GroupTable own, int origin, Cancellation cancellation) {
        Cohort cohort = own.cohort(origin);
        String caption = "For " + own.describe(origin)
                + (origin == GroupTable.WHOLE && own.group().hasAges()
                        ? ", from age " + label(own, own.cohortStep())
                        : "")
                + ". Those who start in a state have a spell in it, but enter it only by coming back."
                + (own.table().hasRates() ? "" : " Transitions miss short spells, so these are too few and too long.");
        Listing table = new Listing(caption, List.of("state"))
                .columns(4, "Chance of ever entering")
                .columns(2, own.group().hasAges() ? "Mean age at first entry" : "Mean years to first entry")
                .columns(3, "Spells per person")
                .columns(2, "Mean years of a spell", "Years per person");
        for (int target = 0; target < own.group().size(); target++) {
            LifeCourse.Summary stay = new LifeCourse(own.table(), own.cohortStep(), target, cancellation).of(cohort);
            List<String> state = List.of(own.stateNames().get(target));
            table.add(state, stay.chance(), stay.age(), stay.spells(), stay.length(), stay.years());
        }
        return table.tabulation();
    }

    static Tabulation causes(GroupTable own) {
        List<CauseOfDeath> causes = own.causes();
        if (causes.isEmpty()) {
            throw new NotApplicableException(
                    "Causes of death",
                    "the deaths have none.",
                    "Give the death_rate or deaths rows a column called cause.");
        }
        Cohort whole = own.cohort(GroupTable.WHOLE);
        List<String> names = causes.stream().map(CauseOfDeath::name).toList();
        int decimals = FunctionTabulations.countDecimals(whole);
        String caption =
                "By cause: deaths (dx), the probability of dying in the age group (qx), the chance of ever dying of it, and the years gained if it were removed while other rates stayed.";
        Listing table = new Listing(caption, List.of(Columns.AGE))
                .columns(decimals, "Survivors lx")
                .columns(decimals, "dx: ", names)
                .columns(6, "qx: ", names)
                .columns(4, "Chance: ", names)
                .columns(2, "Gain: ", names);
        for (int step = 0; step < whole.end(); step++) {
            int x = step;
            double[] values = {whole.alive(x)};
            values = Vectors.joined(values, Vectors.of(causes, cause -> cause.deaths()[x]));
            values = Vectors.joined(values, Vectors.of(causes, cause -> cause.deaths()[x] / whole.alive(x)));
            values = Vectors.joined(values, Vectors.of(causes, cause -> cause.chances()[x]));
            table.add(List.of(label(own, x)), Vectors.joined(values, Vectors.of(causes, cause -> cause.gains()[x])));
        }
        return table.tabulation();
    }

    static Tabulation intervals(GroupTable own, int origin, Resampling resampling) {
        int size = own.group().size();
        String who = origin == GroupTable.WHOLE
                ? own.describe(origin)
                : "a person in the state " + own.stateNames().get(origin) + " at each age";
        String caption = own.expectancyTitle() + " of " + who + ". " + resampling.assumption();
        Listing table = new Listing(caption, List.of(Columns.AGE, "years_in"))
                .columns(3, "Expectancy", "Standard error", "Lower limit", "Upper limit");
        for (int x = 0; x < own.table().steps().size(); x++) {
            for (int to = size == 1 ? 1 : 0; to <= size; to++) {
                ExpectancyIntervals.Interval at =
                        resampling.intervals().get(0).at(x, origin == GroupTable.WHOLE ? size : origin, to);
                String state = to == size ? "Total" : own.stateNames().get(to);
                table.add(List.of(label(own, x), state), at.estimate(), at.sd(), at.lower(), at.upper());
            }
        }
        return table.tabulation();
    }

    /** The parts of a difference in the years lived in one state, or in all, with a first row and a last column of sums. */
    static Tabulation difference(TableComparison comparison, int state) {
        GroupTable own = comparison.own();
        Map<String, double[][]> parts = comparison.difference().parts();
        List<double[][]> kinds = List.copyOf(parts.values());
        List<AgeStep> steps = comparison.difference().steps();
        ToDoubleFunction<double[]> counted = years -> state == GroupTable.WHOLE ? Vectors.sum(years) : years[state];
        List<double[]> ages = Indexes.list(
                steps.size(), x -> Vectors.withSum(Vectors.of(kinds, kind -> counted.applyAsDouble(kind[x]))));
        String caption = own.expectancyTitle()
                + (state == GroupTable.WHOLE
                        ? ""
                        : " in the state " + own.stateNames().get(state)) + ": this table ("
                + own.describe(GroupTable.WHOLE) + ") less that for " + comparison.against()
                + ", split by the age and the kind of rate that make the difference.";
        Listing table = new Listing(caption, List.of(Columns.AGE))
                .columns(4, List.copyOf(parts.keySet()))
                .columns(4, "Total");
        table.add(List.of("Total"), Vectors.of(kinds.size() + 1, k -> Vectors.sum(Vectors.of(ages, age -> age[k]))));
        IntStream.range(0, steps.size()).forEach(x -> table.add(List.of(label(own, steps.get(x))), ages.get(x)));
        return table.tabulation();
    }

    static Tabulation modelSchedules(GroupTable own, int origin, Smoothing smoothing) {
        String caption =
                "Rogers-Castro schedules: a constant (c), childhood (1), the labour force peak (2) and any retirement peak (3). The table "
                        + (own.construction().smoothing().isPresent() ? "uses them." : "does not use them.")
                        + " Select a row to see its fit.";
        Listing table = new Listing(caption, List.of("from", "to"))
                .columns(3, "R squared")
                .columns(AS_NEEDED, ModelSchedule.NAMES);
        List<String> states = own.stateNames();
        for (Smoothing.Fit fit : fits(smoothing, origin)) {
            double[] parameters = fit.curve().parameters();
            double[] padded =
                    Vectors.of(ModelSchedule.NAMES.size(), p -> p < parameters.length ? parameters[p] : Double.NaN);
            table.add(
                    List.of(states.get(fit.from()), states.get(fit.to())),
                    Vectors.joined(new double[] {fit.curve().rSquared()}, padded));
        }
        return table.tabulation();
    }

    /** The fits from one origin, or from all. */
    static List<Smoothing.Fit> fits(Smoothing smoothing, int origin) {
        List<Smoothing.Fit> fits = smoothing.fits().stream()
                .filter(fit -> origin == GroupTable.WHOLE || fit.from() == origin)
                .toList();
        if (fits.isEmpty()) {
            throw new NotApplicableException(
                    "Model schedules",
                    "no pair of states has moves at " + ModelSchedule.FEWEST_AGES + " ages or more.",
                    "Give moves or transitions by age.");
        }
        return fits;
    }
}
