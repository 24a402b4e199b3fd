package org.graunt.lifetable.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.graunt.account.interval.InfantDeaths;
import org.graunt.account.interval.IntervalAccount;
import org.graunt.lifetable.Group;
import org.graunt.lifetable.LifeTableMethod;
import org.graunt.lifetable.StepRule;
import org.graunt.lifetable.source.RateEstimate.Solution;
import org.graunt.lifetable.source.Schedule.Background;
import org.graunt.lifetable.source.Schedule.Period;
import org.graunt.numeric.Cancellation;
import org.graunt.table.AgeGroup;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;

/** The rates and schedules that follow from one interval of a balanced account. Emigration is left out of both. */
public final class AccountSchedules {
    private final IntervalAccount account;
    private final List<List<AccountCohort>> groups;
    private final Cancellation cancellation;
    private final boolean byEvent;
    private final NewbornSurvival newborn;

    /**
     * The ages of a movement account are those at which its events happen.
     *
     * @param infantDeaths those of the newborn, which a transition account's cohorts leave out
     */
    public AccountSchedules(
            IntervalAccount account, List<InfantDeaths> infantDeaths, double unitSize, Cancellation cancellation) {
        this(account, infantDeaths, unitSize, account.agesByMoves(), cancellation);
    }

    private AccountSchedules(
            IntervalAccount account,
            List<InfantDeaths> infantDeaths,
            double unitSize,
            boolean byEvent,
            Cancellation cancellation) {
        newborn = new NewbornSurvival(account, infantDeaths);
        this.byEvent = byEvent;
        this.account = account;
        this.cancellation = cancellation;
        groups = AccountCohort.of(account, unitSize);
        if (groups.isEmpty()) {
            throw new DataException("The account", "nobody is present at its opening.", "Add an opening population.");
        }
    }

    /** The rates of a movement account whose ages name cohorts. */
    public static List<RateEstimate> ratesOfCohorts(
            IntervalAccount account,
            double unitSize,
            Solution solution,
            double stayers,
            Predicate<Group> wanted,
            Cancellation cancellation) {
        return new AccountSchedules(account, List.of(), unitSize, false, cancellation).rates(solution, stayers, wanted);
    }

    /** The rates and probabilities of every cohort of some groups. */
    public List<RateEstimate> rates(Solution solution, double stayers, Predicate<Group> wanted) {
        return groups.stream()
                .flatMap(List::stream)
                .filter(cohort -> wanted.test(cohort.group))
                .map(cohort -> estimate(cohort, solution, stayers))
                .toList();
    }

    private RateEstimate estimate(AccountCohort cohort, Solution solution, double stayers) {
        cancellation.check();
        return account.kind().countsEvents()
                ? RateEstimate.ofEvents(cohort, byEvent, solution, stayers, cancellation)
                : RateEstimate.ofProportions(
                        cohort.group,
                        cohort.survivorship(),
                        cohort.years,
                        StepRule.of(solution.method(), stayers),
                        solution);
    }

    /** A schedule for each group. Exposures are exact under the exponential method, and linear under the linear one. */
    public List<Schedule> schedules(LifeTableMethod method) {
        return groups.stream().map(cohorts -> schedule(cohorts, method)).toList();
    }

    private Schedule schedule(List<AccountCohort> cohorts, LifeTableMethod method) {
        List<Problem> warnings = new ArrayList<>();
        Group group = cohorts.get(0).group;
        Map<AgeGroup, double[]> population = new TreeMap<>();
        List<ObservedAge> ages = new ArrayList<>();
        for (AccountCohort cohort : cohorts) {
            if (!ages.isEmpty() && ages.get(ages.size() - 1).age().to() != cohort.age.from()) {
                throw new DataException(
                        group.place(cohort.age),
                        "it does not follow on from "
                                + ages.get(ages.size() - 1).age().label()
                                + ", so no cohort can be followed through the ages.",
                        "Use age groups without gaps or overlaps, with rows of 0 where there is nobody.");
            }
            population.put(cohort.age, cohort.opening);
            if (!account.kind().countsEvents()) {
                ages.add(cohort.survivorship());
            } else {
                RateEstimate found = estimate(cohort, Solution.of(method), 0);
                warnings.addAll(found.warnings());
                ages.add(found.rates().orElseThrow(() -> ProblemList.refusal(found.warnings())));
            }
        }
        Optional<Period> period = group.hasAges() && !byEvent
                ? Optional.of(new Period(
                        wholeYears(),
                        newborn.of(group, cohorts.get(0).survivorship().proportions()),
                        List.of()))
                : Optional.empty();
        String basis = "from the balanced " + account.kind().transfer().words() + " of "
                + account.start().span(account.end());
        return new Schedule(group, ages, period, Background.ofPopulation(population), basis, warnings);
    }

    /** Censuses are seldom on the same day of the year, and such an interval ages people by the nearest whole number. */
    private double wholeYears() {
        double nearest = Math.rint(account.years());
        return Math.abs(account.years() - nearest) <= 0.02 * nearest ? nearest : account.years();
    }
}
