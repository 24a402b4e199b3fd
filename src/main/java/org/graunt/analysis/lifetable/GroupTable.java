package org.graunt.analysis.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.SavedOptions;
import org.graunt.lifetable.AgeStep;
import org.graunt.lifetable.CauseOfDeath;
import org.graunt.lifetable.Cohort;
import org.graunt.lifetable.Group;
import org.graunt.lifetable.InfantRule;
import org.graunt.lifetable.LifeTable;
import org.graunt.lifetable.LifeTableMethod;
import org.graunt.lifetable.source.Assumptions;
import org.graunt.lifetable.source.Construction;
import org.graunt.lifetable.source.ObservedAge;
import org.graunt.lifetable.source.Schedule;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.Notation;
import org.graunt.table.labels.LabelResolver;

/** One group's life table, with the cohorts that the study's options follow through it. Internal. */
public record GroupTable(Construction construction, SavedOptions options) {
    /** In place of a starting state: the whole population. */
    public static final int WHOLE = -1;

    @SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
    private record Start(double[] people, String words) {}

    public LifeTable table() {
        return construction.table();
    }

    public Group group() {
        return table().group();
    }

    /** The whole population from the first age, or those in one state at the age that the options name. */
    public Cohort cohort(int state) {
        return state == WHOLE
                ? new Cohort(table(), 0, start().people())
                : Cohort.inState(table(), cohortStep(), state, radix());
    }

    /** Who a cohort is, in words. */
    public String describe(int state) {
        if (state == WHOLE || group().size() == 1) {
            return group().labels().isEmpty() ? "the whole population" : group().name();
        }
        return (group().labels().isEmpty() ? "" : group().name() + ", ") + "those in the state "
                + group().states().name(state)
                + (group().hasAges()
                        ? " at age " + number(table().ages().get(cohortStep()).from())
                        : " at the start");
    }

    int cohortStep() {
        OptionalDouble age = options.number(LifeTableOption.COHORT_AGE);
        List<AgeGroup> ages = table().ages();
        return age.isEmpty() || !group().hasAges()
                ? 0
                : IntStream.range(0, ages.size())
                        .filter(x -> ages.get(x).from() == age.getAsDouble())
                        .findFirst()
                        .orElseThrow(() -> LifeTableOption.COHORT_AGE.refusal(
                                number(age.getAsDouble()), "Give an age at which one of the table's groups starts."));
    }

    /** The state that an option names, if it names any. */
    Optional<Integer> state(Option option) {
        return Optional.of(options.text(option))
                .filter(name -> !name.isEmpty())
                .map(name -> LabelResolver.state(group().states(), name, option.place()));
    }

    public List<String> stateNames() {
        return group().states().names();
    }

    private double radix() {
        return options.value(LifeTableOption.RADIX);
    }

    private Start start() {
        Schedule schedule = construction.schedule();
        int size = group().size();
        Optional<Integer> chosen = state(LifeTableOption.START_STATE);
        if (chosen.isPresent()) {
            return shared(
                    Vectors.of(size, state -> state == chosen.get() ? 1 : 0),
                    "as " + stateNames().get(chosen.get()));
        }
        Optional<double[]> radices = schedule.background().radices();
        if (radices.isPresent()) {
            return options.isGiven(LifeTableOption.RADIX)
                    ? shared(radices.get(), "in the shares of the radix rows")
                    : new Start(radices.get(), "as the radix rows say");
        }
        ObservedAge first = schedule.ages().get(0);
        double[] counted = first instanceof ObservedAge.OfRates rates
                ? rates.exposures()
                : ((ObservedAge.OfProportions) first).people();
        double[] people = schedule.background().population().getOrDefault(first.age(), counted);
        double[] known = Vectors.of(size, state -> people[state] > 0 ? people[state] : 0);
        return Vectors.sum(known) > 0
                ? shared(
                        known,
                        "in the shares of the " + (group().hasAges() ? "youngest age group" : "opening population"))
                : shared(Vectors.filled(size, 1), "in equal shares, since there is no population or radix");
    }

    private Start shared(double[] weights, String words) {
        return new Start(Vectors.scaled(weights, radix() / Vectors.sum(weights)), words);
    }

    /** The survivorship of a step's age group, by the chosen rule for the open age. */
    Optional<SquareMatrix> survivorship(int step) {
        return table().survivorship(step, options.constant(LifeTableOption.OPEN_SURVIVORSHIP, LifeTable.OpenAge.class));
    }

    /** The whole population's table by cause, which is empty where deaths have no causes at every age. */
    List<CauseOfDeath> causes() {
        List<ObservedAge.OfRates> ages = construction.schedule().ages().stream()
                .filter(ObservedAge.OfRates.class::isInstance)
                .map(ObservedAge.OfRates.class::cast)
                .toList();
        if (ages.size() < table().steps().size()) {
            return List.of();
        }
        return ages.stream()
                .flatMap(age -> age.causes().keySet().stream())
                .distinct()
                .map(name -> CauseOfDeath.of(
                        name,
                        cohort(WHOLE),
                        ages.stream()
                                .map(age -> age.causes().getOrDefault(name, new double[group().size()]))
                                .toList()))
                .toList();
    }

    /** What the expectancies are of, as a heading. */
    public String expectancyTitle() {
        AgeGroup last = table().ages().get(table().ages().size() - 1);
        return table().isComplete()
                ? "Life expectancy"
                : group().hasAges()
                        ? "Years expected before age " + number(last.to())
                        : "Years expected within the interval";
    }

    /** What the table is made from and what it assumes, in a few sentences. */
    public String assumption() {
        Assumptions assumptions = LifeTableOption.assumptions(options);
        Schedule schedule = construction.schedule();
        List<String> words = new ArrayList<>();
        String method = assumptions.method() == LifeTableMethod.LINEAR
                ? "the linear method"
                : "the exponential method (constant rates)";
        words.add("Made " + schedule.basis() + ", by "
                + (schedule.period().isEmpty() ? method : titleOf(LifeTableOption.TRANSITION_METHOD)) + ".");
        List<AgeStep> steps = table().steps();
        boolean infants = group().hasAges()
                && schedule.period()
                        .map(period -> period.mortality().stream().map(ObservedAge::age))
                        .orElseGet(() -> table().ages().stream())
                        .anyMatch(new AgeGroup(0, 1)::equals);
        if (infants) {
            words.add(
                    assumptions.infantYears().isPresent()
                            ? "Infants who die live "
                                    + number(assumptions.infantYears().getAsDouble()) + " years."
                            : assumptions.infants() == InfantRule.NONE
                                    ? "Infants have no rule of their own."
                                    : "Infants follow " + titleOf(LifeTableOption.INFANT_RULE) + "'s rule.");
        }
        words.add(ending(steps.get(steps.size() - 1), assumptions));
        if (group().size() > 1) {
            words.add("The whole population starts " + start().words() + ".");
        }
        if (assumptions.stayers() > 0 && schedule.period().isEmpty()) {
            words.add("A share of " + number(assumptions.stayers()) + " are stayers.");
        }
        construction
                .smoothing()
                .filter(found -> !found.fits().isEmpty())
                .ifPresent(unused -> words.add("Moves are smoothed by model schedules."));
        return String.join(" ", words);
    }

    private String ending(AgeStep last, Assumptions assumptions) {
        if (!last.isOpen()) {
            return group().hasAges()
                    ? "The table ends at age " + number(last.age().to()) + ", and counts no later years."
                    : "Without ages, it counts only the "
                            + (last.width() == 1 ? "year" : number(last.width()) + " years") + " of the interval.";
        }
        boolean stated = assumptions.lastExpectancy().isPresent()
                || construction.schedule().background().lastExpectancy().isPresent();
        return "From age " + number(last.age().from())
                + (stated
                        ? " the stated expectancy holds."
                        : last.rates().isPresent() ? " the rates stay constant." : " survivorship stays constant.");
    }

    private String titleOf(Option option) {
        return option.type().choices().stream()
                .filter(choice -> choice.key().equals(options.text(option)))
                .findFirst()
                .orElseThrow()
                .title();
    }

    private static String number(double value) {
        return Notation.POINT.format(value, 6);
    }
}
