package org.graunt.analysis.lifetable;

import static org.graunt.analysis.lifetable.FunctionTabulations.label;
import static org.graunt.analysis.view.Tabulation.AS_NEEDED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.analysis.view.Tabulation;
import org.graunt.analysis.view.Tabulation.Column;
import org.graunt.analysis.view.Tabulation.Row;
import org.graunt.lifetable.AgeStep;
import org.graunt.lifetable.CauseOfDeath;
import org.graunt.lifetable.Cohort;
import org.graunt.lifetable.ExpectancyIntervals;
import org.graunt.lifetable.LifeCourse;
import org.graunt.lifetable.ModelSchedule;
import org.graunt.lifetable.source.Smoothing;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.table.NotApplicableException;

/** Lays out the answers to what is asked of a table beyond its own functions. */
final class QuestionTabulations {
    private QuestionTabulations() {}

    static Tabulation spells(GroupTable own, int origin, Cancellation cancellation) {
        Cohort cohort = own.cohort(origin);
        List<Row> rows = new ArrayList<>();
        for (int target = 0; target < own.group().size(); target++) {
            LifeCourse.Summary summary = new LifeCourse(own.table(), own.cohortStep(), target, cancellation).of(cohort);
            rows.add(new Row(
                    List.of(own.stateNames().get(target)),
                    summary.chance(),
                    summary.age(),
                    summary.spells(),
                    summary.length(),
                    summary.years()));
        }
        return new Tabulation(
                "For " + own.describe(origin)
                        + (origin == GroupTable.WHOLE && own.group().hasAges()
                                ? ", from age " + label(own, own.cohortStep())
                                : "")
                        + ". Those who start in a state have a spell in it, but enter it only by coming back."
                        + (own.table().hasRates()
                                ? ""
                                : " Transitions miss short spells, so these are too few and too long."),
                List.of("State"),
                List.of(
                        new Column("Chance of ever entering", 4),
                        new Column(own.group().hasAges() ? "Mean age at first entry" : "Mean years to first entry", 2),
                        new Column("Spells per person", 3),
                        new Column("Mean years of a spell", 2),
                        new Column("Years per person", 2)),
                rows);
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
        List<Column> columns = Tabulation.columns("", List.of(), decimals, "Survivors lx");
        columns.addAll(Tabulation.columns("dx: ", names, decimals));
        columns.addAll(Tabulation.columns("qx: ", names, 6));
        columns.addAll(Tabulation.columns("Chance: ", names, 4));
        columns.addAll(Tabulation.columns("Gain: ", names, 2));
        int count = causes.size();
        List<Row> rows = IntStream.range(0, whole.end())
                .mapToObj(x -> new Row(
                        List.of(label(own, x)),
                        Vectors.joined(new double[] {whole.alive(x)}, Vectors.of(4 * count, c -> {
                            CauseOfDeath cause = causes.get(c % count);
                            return switch (c / count) {
                                case 0 -> cause.deaths()[x];
                                case 1 -> cause.deaths()[x] / whole.alive(x);
                                case 2 -> cause.chances()[x];
                                default -> cause.gains()[x];
                            };
                        }))))
                .toList();
        return new Tabulation(
                "By cause: deaths (dx), the probability of dying in the age group (qx), the chance of ever dying of it, and the years gained if it were removed while other rates stayed.",
                List.of("Age"),
                columns,
                rows);
    }

    static Tabulation intervals(GroupTable own, int origin, Resampling resampling) {
        int size = own.group().size();
        List<Row> rows = new ArrayList<>();
        for (int x = 0; x < own.table().steps().size(); x++) {
            for (int to = size == 1 ? 1 : 0; to <= size; to++) {
                ExpectancyIntervals.Interval at =
                        resampling.intervals().get(0).at(x, origin == GroupTable.WHOLE ? size : origin, to);
                rows.add(new Row(
                        List.of(
                                label(own, x),
                                to == size ? "Total" : own.stateNames().get(to)),
                        at.estimate(),
                        at.sd(),
                        at.lower(),
                        at.upper()));
            }
        }
        String who = origin == GroupTable.WHOLE
                ? own.describe(origin)
                : "a person in the state " + own.stateNames().get(origin) + " at each age";
        return new Tabulation(
                own.expectancyTitle() + " of " + who + ". " + resampling.assumption(),
                List.of("Age", "Years in"),
                Tabulation.columns("", List.of(), 3, "Expectancy", "Standard error", "Lower limit", "Upper limit"),
                rows);
    }

    /** The parts of a difference in the years lived in one state, or in all, with a first row and a last column of sums. */
    static Tabulation difference(TableComparison comparison, int state) {
        GroupTable own = comparison.own();
        Map<String, double[][]> parts = comparison.difference().parts();
        List<double[][]> kinds = List.copyOf(parts.values());
        List<Row> rows = new ArrayList<>();
        List<AgeStep> steps = comparison.difference().steps();
        for (int x = 0; x < steps.size(); x++) {
            int step = x;
            rows.add(new Row(
                    List.of(label(own, steps.get(x))),
                    Vectors.withSum(Vectors.of(
                            kinds.size(),
                            k -> state == GroupTable.WHOLE
                                    ? Vectors.sum(kinds.get(k)[step])
                                    : kinds.get(k)[step][state]))));
        }
        double[] sums = Vectors.of(
                kinds.size() + 1,
                k -> rows.stream().mapToDouble(row -> row.values()[k]).sum());
        rows.add(0, new Row(List.of("Total"), sums));
        return new Tabulation(
                own.expectancyTitle()
                        + (state == GroupTable.WHOLE
                                ? ""
                                : " in the state " + own.stateNames().get(state)) + ": this table ("
                        + own.describe(GroupTable.WHOLE) + ") less that for " + comparison.against()
                        + ", split by the age and the kind of rate that make the difference.",
                List.of("Age"),
                Tabulation.columns("", List.copyOf(parts.keySet()), 4, "Total"),
                rows);
    }

    static Tabulation modelSchedules(GroupTable own, int origin, Smoothing smoothing) {
        List<Row> rows = fits(smoothing, origin).stream()
                .map(fit -> {
                    double[] parameters = fit.curve().parameters();
                    double[] padded = Arrays.copyOf(parameters, ModelSchedule.NAMES.size());
                    Arrays.fill(padded, parameters.length, padded.length, Double.NaN);
                    return new Row(
                            List.of(
                                    own.stateNames().get(fit.from()),
                                    own.stateNames().get(fit.to())),
                            Vectors.joined(new double[] {fit.curve().rSquared()}, padded));
                })
                .toList();
        List<Column> columns = Tabulation.columns("", List.of(), 3, "R squared");
        columns.addAll(Tabulation.columns("", ModelSchedule.NAMES, AS_NEEDED));
        return new Tabulation(
                "Rogers-Castro schedules: a constant (c), childhood (1), the labour force peak (2) and any retirement peak (3). The table "
                        + (own.construction().smoothing().isPresent() ? "uses them." : "does not use them.")
                        + " Select a row to see its fit.",
                List.of("From", "To"),
                columns,
                rows);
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
