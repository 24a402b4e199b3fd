package org.graunt.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.lifetable.AgeStep;
import org.graunt.lifetable.Group;
import org.graunt.lifetable.LifeTable;
import org.graunt.lifetable.LifeTableMethod;
import org.graunt.lifetable.Rates;
import org.graunt.lifetable.StepRule;
import org.graunt.lifetable.source.ObservedAge;
import org.graunt.lifetable.source.Schedule;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.ProblemList;

/**
 * One group's survivorship proportions, for age groups as wide as a step.
 *
 * @param proportions of each age group, into the next or for the last into itself
 * @param newborn the shares of a step's births who are in each state at its close
 */
public record Survivorship(
        Group group, List<AgeGroup> ages, double years, List<SquareMatrix> proportions, SquareMatrix newborn) {

    /** Absolute: smaller negative proportions, and smaller excesses over 1, are mended without a word. */
    private static final double SLIGHT = 1e-6;

    /**
     * From a life table, by S(x) = L(x+h) L(x)^-1. Narrower ages, such as 0 and 1-4, are first joined into groups of
     * the step's width, and wider ones are split.
     *
     * @param wanted the years of a step; by default the width of the last closed age group
     */
    public static Survivorship of(
            LifeTable given, OptionalDouble wanted, LifeTable.OpenAge rule, ProblemList problems) {
        double years = wanted.orElse(width(given.steps()));
        LifeTable table = joined(given, years);
        List<AgeStep> steps = table.steps();
        Group group = table.group();
        List<SquareMatrix> proportions = new ArrayList<>();
        for (int x = 0; x < steps.size(); x++) {
            AgeStep step = steps.get(x);
            boolean last = x == steps.size() - 1;
            SquareMatrix found = table.survivorship(x, rule)
                    .orElse(last && group.hasAges() ? SquareMatrix.zero(group.size()) : step.probabilities());
            proportions.add(proper(found, rule == LifeTable.OpenAge.ROGERS, group.place(step.age()), problems));
        }
        if (group.hasAges() && !table.isComplete()) {
            problems.warning(
                    "closed last ages",
                    group.place(steps.get(steps.size() - 1).age()),
                    "the ages end here, so those who grow older leave the projection and are counted as deaths.",
                    "Label the last age as open, as in 85+, to keep them.");
        }
        SquareMatrix newborn = steps.get(0).years().times(1 / years);
        return new Survivorship(
                group, table.ages(), years, proportions, proper(newborn, false, group.name() + ", births", problems));
    }

    /** From rates of moving alone, which make no life table since nobody dies. */
    public static Survivorship deathless(Schedule schedule, LifeTableMethod method, ProblemList problems) {
        double years = schedule.ages().stream()
                .map(ObservedAge::age)
                .filter(age -> !age.isOpen())
                .mapToDouble(AgeGroup::width)
                .max()
                .orElse(1);
        List<AgeStep> steps = new ArrayList<>();
        for (ObservedAge observed : schedule.ages()) {
            AgeGroup age = observed.age();
            double width = age.isOpen() ? years : age.width();
            steps.add(StepRule.of(method, 0)
                    .step(
                            new AgeGroup(age.from(), age.from() + width),
                            width,
                            new Rates(
                                    observed.movement(),
                                    new double[schedule.group().size()]))
                    .orElseThrow());
        }
        AgeGroup oldest = schedule.ages().get(steps.size() - 1).age();
        LifeTable table = new LifeTable(schedule.group(), steps);
        if (!oldest.isOpen()) {
            return of(table, OptionalDouble.empty(), LifeTable.OpenAge.POOLED, problems);
        }
        Survivorship closed = of(table, OptionalDouble.empty(), LifeTable.OpenAge.POOLED, new ProblemList());
        List<AgeGroup> ages = new ArrayList<>(closed.ages);
        List<SquareMatrix> proportions = new ArrayList<>(closed.proportions);
        ages.set(ages.size() - 1, oldest);
        proportions.set(
                ages.size() - 1, proper(steps.get(steps.size() - 1).probabilities(), false, oldest.label(), problems));
        return new Survivorship(closed.group, ages, years, proportions, closed.newborn);
    }

    /** These, with the study's own proportions wherever it gives them for the same ages and the same step. */
    public Survivorship withTyped(Schedule schedule) {
        Optional<Schedule.Period> period =
                schedule.period().filter(own -> own.mortality().isEmpty() && own.years() == years);
        if (period.isEmpty()) {
            return this;
        }
        List<SquareMatrix> typed = new ArrayList<>(proportions);
        for (ObservedAge observed : schedule.ages()) {
            int x = ages.indexOf(observed.age());
            if (x >= 0
                    && (x < ages.size() - 1 || observed.age().isOpen())
                    && observed instanceof ObservedAge.OfProportions own) {
                typed.set(x, own.proportions());
            }
        }
        return new Survivorship(
                group, ages, years, typed, period.get().newborn().orElse(newborn));
    }

    /** The same proportions for the people with some further labels. */
    public Survivorship labelled(List<String> classifications, List<String> labels) {
        Group narrower = new Group(
                Stream.concat(group.classifications().stream(), classifications.stream())
                        .toList(),
                Stream.concat(group.labels().stream(), labels.stream()).toList(),
                group.time(),
                group.states(),
                group.hasAges(),
                group.unitSize());
        return new Survivorship(narrower, ages, years, proportions, newborn);
    }

    private static double width(List<AgeStep> steps) {
        return steps.stream()
                .filter(step -> !step.isOpen())
                .mapToDouble(AgeStep::width)
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new DataException(
                        "The rates",
                        "they have one open age group and no other.",
                        "Give them by age, or with no age."));
    }

    private static LifeTable joined(LifeTable table, double years) {
        List<AgeStep> given = table.steps().stream()
                .flatMap(step -> split(step, years, table.group().hasAges()))
                .toList();
        List<AgeStep> steps = new ArrayList<>();
        for (int next = 0; next < given.size(); ) {
            AgeStep step = given.get(next++);
            while (step.width() < years && next < given.size()) {
                AgeStep later = given.get(next++);
                step = new AgeStep(
                        new AgeGroup(step.age().from(), later.age().to()),
                        step.width() + later.width(),
                        later.probabilities().times(step.probabilities()),
                        step.years().plus(later.years().times(step.probabilities())),
                        Optional.empty());
            }
            if (!step.isOpen() && step.width() != years) {
                throw new DataException(
                        table.group().place(step.age()),
                        "it spans " + Notation.POINT.format(step.width()) + " years, and a step takes "
                                + Notation.POINT.format(years) + ", so its people cannot be followed as one cohort.",
                        "Use a step that the age groups add up to, and end them with an open group.");
            }
            steps.add(step.isOpen() ? opened(step) : step);
        }
        return new LifeTable(table.group(), steps);
    }

    /** A group that is several steps wide has its rates in each part. Any other is left whole. */
    private static Stream<AgeStep> split(AgeStep step, double years, boolean hasAges) {
        double parts = step.width() / years;
        if (!hasAges
                || step.isOpen()
                || parts <= 1
                || parts != Math.rint(parts)
                || years != Math.rint(years)
                || step.movement().isEmpty()) {
            return Stream.of(step);
        }
        AgeStep.Movement movement = step.movement().get();
        AgeStep each = StepRule.of(movement.rule().method(), movement.rule().stayers())
                .step(step.age(), years, movement.rates())
                .orElseThrow();
        return IntStream.range(0, (int) parts)
                .mapToDouble(part -> step.age().from() + part * years)
                .mapToObj(from -> new AgeStep(
                        new AgeGroup(from, from + years), years, each.probabilities(), each.years(), each.movement()));
    }

    /** A last age that is labelled as closed may have been taken as open. */
    private static AgeStep opened(AgeStep step) {
        return new AgeStep(
                new AgeGroup(step.age().from(), Double.POSITIVE_INFINITY),
                step.width(),
                step.probabilities(),
                step.years(),
                step.movement());
    }

    /** Negative proportions become 0, and the rest of their column is scaled so that its survival is kept. */
    private static SquareMatrix proper(SquareMatrix given, boolean mayPassOne, String place, ProblemList problems) {
        double[] sums = given.columnSums();
        double most = Arrays.stream(sums).max().orElse(0);
        if (given.least() < -SLIGHT) {
            problems.warning(
                    "ages with negative survivorship",
                    place,
                    "a survivorship proportion is " + Notation.POINT.format(given.least(), 3) + ", and is taken as 0.",
                    "The exponential method and narrower ages make this rarer.");
        }
        if (most > 1 + SLIGHT) {
            problems.warning(
                    "ages with survivorship above 1",
                    place,
                    "survivorship is " + Notation.POINT.format(most, 4)
                            + (mayPassOne ? ", so deaths are negative." : ", and is taken as 1."),
                    mayPassOne ? "Pool the last two age groups to avoid this." : "Check the rates at this age.");
        }
        SquareMatrix kept = SquareMatrix.of(given.size(), (to, from) -> Math.max(0, given.get(to, from)));
        double[] keptSums = kept.columnSums();
        return kept.timesColumns(Vectors.of(
                sums.length,
                from -> sums[from] > 0 ? (mayPassOne ? sums[from] : Math.min(1, sums[from])) / keptSums[from] : 0));
    }
}
