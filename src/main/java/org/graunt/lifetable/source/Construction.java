package org.graunt.lifetable.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.lifetable.AgeStep;
import org.graunt.lifetable.Group;
import org.graunt.lifetable.LifeTable;
import org.graunt.lifetable.ModelSchedule;
import org.graunt.lifetable.Rates;
import org.graunt.lifetable.source.RateEstimate.Solution;
import org.graunt.markov.thin.HumanLimits;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;

/**
 * A life table with the schedule that it was made from, and what was doubtful on the way.
 *
 * @param improper whether any probability is outside 0 to 1
 */
public record Construction(
        Schedule schedule, LifeTable table, Optional<Smoothing> smoothing, boolean improper, List<Problem> warnings) {

    public static Construction of(Schedule given, Assumptions assumptions, Cancellation cancellation) {
        Group group = given.group();
        Optional<Smoothing> smoothing =
                assumptions.smoothed() ? Optional.of(Smoothing.of(given, cancellation)) : Optional.empty();
        Schedule schedule = smoothing.map(Smoothing::smoothed).orElse(given);
        List<Problem> warnings = new ArrayList<>(given.warnings());
        smoothing
                .filter(found -> found.unfitted() > 0)
                .ifPresent(found -> warnings.add(Problem.warning(
                        group.name(),
                        found.unfitted() + " pairs of states have moves at fewer than " + ModelSchedule.FEWEST_AGES
                                + " ages, and are not smoothed.",
                        "")));
        ProblemList problems = new ProblemList();
        List<AgeStep> steps = schedule.period().isPresent()
                ? new CohortSteps(schedule, schedule.period().get(), assumptions, warnings).steps(cancellation)
                : atExactAges(schedule, assumptions, problems, cancellation);
        String remedy =
                schedule.period().isPresent() && assumptions.interpolation() == Assumptions.Interpolation.OPTION_2
                        ? "Splines or averaging always give proper ones."
                        : "The exponential method always gives proper ones.";
        List<Problem> improper = steps.stream()
                .flatMap(step -> improper(group, step, remedy).stream())
                .toList();
        improper.forEach(problem -> problems.add("ages with improper probabilities", () -> problem));
        warnings.addAll(problems.toList());
        LifeTable table = new LifeTable(group, steps);
        if (group.hasAges() && table.isComplete() && improper.isEmpty()) {
            checkLengthOfLife(table, warnings);
        }
        return new Construction(given, table, smoothing, !improper.isEmpty(), warnings);
    }

    private static void checkLengthOfLife(LifeTable table, List<Problem> warnings) {
        Group group = table.group();
        int last = table.steps().size() - 1;
        AgeGroup open = table.ages().get(last);
        double[] left = table.expectancies(last).columnSums();
        int longest = Indexes.ofLargest(left.length, state -> left[state]);
        HumanLimits.unlessImpossible(HumanLimits.ofOpenAge(
                        () -> group.place(open)
                                + (group.size() == 1
                                        ? ""
                                        : ", " + group.states().name(longest)),
                        open,
                        left[longest]))
                .ifPresent(warnings::add);
        if (table.ages().get(0).from() == 0) {
            HumanLimits.unlessImpossible(HumanLimits.ofBirth(
                    group::name,
                    open,
                    Arrays.stream(table.expectancies(0).columnSums()).max().orElseThrow()));
        }
    }

    /** A warning that names a step's lowest probability, if that is negative. */
    public static Optional<Problem> improper(Group group, AgeStep step, String remedy) {
        double[] dying = step.dying();
        double least = Math.min(
                step.probabilities().least(), Arrays.stream(dying).min().orElse(0));
        if (least >= 0 || !AgeStep.isImproper(least)) {
            return Optional.empty();
        }
        int size = group.size();
        String which = IntStream.range(0, size * size)
                .filter(cell -> step.probabilities().get(cell % size, cell / size) == least)
                .mapToObj(cell -> size == 1 ? "of surviving" : "from " + group.pair(cell % size, cell / size))
                .findFirst()
                .orElse("of dying");
        return Optional.of(Problem.warning(
                group.place(step.age()),
                "the probability " + which + " is " + Notation.POINT.format(least, 3) + ", which is impossible.",
                remedy));
    }

    private static List<AgeStep> atExactAges(
            Schedule schedule, Assumptions assumptions, ProblemList problems, Cancellation cancellation) {
        ExactAgeSteps exact = new ExactAgeSteps(schedule, schedule.ages(), assumptions);
        Solution solution = Solution.of(assumptions.method());
        List<AgeStep> steps = new ArrayList<>();
        for (ObservedAge observed : schedule.ages()) {
            cancellation.check();
            boolean open = steps.size() == schedule.ages().size() - 1 && exact.closesWithDeath(observed.age());
            if (open && observed instanceof ObservedAge.OfRates given) {
                steps.add(exact.open(observed.age(), given.rates()));
                continue;
            }
            RateEstimate both = estimate(schedule.group(), observed, exact, solution);
            if (!open) {
                both.warnings().forEach(problem -> problems.add("ages without rates", () -> problem));
                steps.add(both.step().orElseThrow());
            } else if (both.rates().isPresent() || exact.hasLastExpectancy()) {
                Rates none = Rates.ofDeaths(new double[schedule.group().size()]);
                steps.add(exact.open(
                        observed.age(),
                        both.rates().map(ObservedAge.OfRates::rates).orElse(none)));
            } else {
                throw new DataException(
                        schedule.group().place(observed.age()),
                        "probabilities do not say how long people live in an open age group.",
                        "Give it a death_rate, or a last_expectancy.");
            }
        }
        return steps;
    }

    private static RateEstimate estimate(Group group, ObservedAge observed, ExactAgeSteps exact, Solution solution) {
        Optional<ObservedAge.OfRates> rates =
                observed instanceof ObservedAge.OfRates given ? Optional.of(given) : Optional.empty();
        if (observed.age().isOpen()) {
            return new RateEstimate(group, observed.age(), solution, rates, Optional.empty(), Map.of(), List.of());
        }
        if (observed instanceof ObservedAge.OfProportions given) {
            return RateEstimate.ofProportions(
                    group, given, given.age().width(), exact.rule(given.age(), solution.method()), solution);
        }
        Optional<AgeStep> step = rates.map(given -> exact.closed(given.age(), given.rates(), solution.method()));
        return new RateEstimate(group, observed.age(), solution, rates, step, Map.of(), List.of());
    }

    /** Each age's rates beside its probabilities, whichever of the two were given. */
    public static List<RateEstimate> rates(
            Schedule schedule, Assumptions assumptions, Solution solution, Cancellation cancellation) {
        ExactAgeSteps exact = new ExactAgeSteps(schedule, schedule.ages(), assumptions.with(solution.method()));
        List<ObservedAge> ages = schedule.period().isEmpty()
                ? schedule.ages()
                : of(schedule, assumptions, cancellation).table().steps().stream()
                        .map(step -> observed(schedule.group(), step))
                        .toList();
        return ages.stream()
                .map(observed -> {
                    cancellation.check();
                    return estimate(schedule.group(), observed, exact, solution);
                })
                .toList();
    }

    private static ObservedAge observed(Group group, AgeStep step) {
        double[] unknown = Vectors.filled(step.years().size(), Double.NaN);
        return step.rates()
                .<ObservedAge>map(rates -> ObservedAge.OfRates.counted(group, step.age(), rates, unknown))
                .orElseGet(() -> new ObservedAge.OfProportions(step.age(), step.probabilities(), unknown));
    }
}
