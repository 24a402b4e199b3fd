package org.graunt.lifetable.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.account.interval.IntervalAccount;
import org.graunt.account.interval.IntervalAccount.StateBalance;
import org.graunt.lifetable.Group;
import org.graunt.lifetable.Occurrences;
import org.graunt.markov.thin.ThinData;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.NotApplicableException;
import org.graunt.table.StateSpace;

/** The figures of an account for the people of one group who were of one age at the opening, or in a movement account at each event. */
final class AccountCohort {
    private static final int MOST_STATES = 400;

    final Group group;
    final AgeGroup age;
    final double years;
    final double[] opening;
    final double[] closing;
    final double[] deaths;
    final double[] emigration;
    final double[] entries;

    /** By the mother's state where the account has no ages, and so takes it to be the child's. */
    final double[] births;

    private final double[][] transfers;

    private AccountCohort(Group group, AgeGroup age, double years) {
        this.group = group;
        this.age = age;
        this.years = years;
        int size = group.size();
        opening = new double[size];
        closing = new double[size];
        deaths = new double[size];
        emigration = new double[size];
        entries = new double[size];
        births = new double[size];
        transfers = new double[size][size];
    }

    /** Each group's cohorts, in order of age. */
    static List<List<AccountCohort>> of(IntervalAccount account, double unitSize) {
        StateSpace all = account.states();

        List<String> names = all.classifications().stream()
                .filter(name -> !name.equals(Columns.AGE))
                .toList();
        List<String> moving = names.stream()
                .filter(name -> account.transfers().stream()
                        .anyMatch(t -> !all.label(t.from(), name).equals(all.label(t.to(), name))))
                .toList();
        List<String> fixed =
                names.stream().filter(name -> !moving.contains(name)).toList();
        StateSpace states = new StateSpace(moving, Indexes.list(all.size(), s -> all.labels(s, moving)));
        if (states.size() > MOST_STATES) {
            throw new NotApplicableException(
                    "The account",
                    "people move between " + states.size() + " states, and the limit for rates is " + MOST_STATES + ".",
                    "Merge some states.");
        }
        int[] place = IntStream.range(0, all.size())
                .map(s -> states.indexOf(all.labels(s, moving)))
                .toArray();
        Map<List<String>, Map<AgeGroup, AccountCohort>> groups = new LinkedHashMap<>();
        boolean isFragment = account.agesBySurvival()
                && IntStream.range(0, all.size())
                        .noneMatch(s -> all.age(s).orElseThrow().isOpen()
                                && !Double.isNaN(account.balances().get(s).opening()));
        Map<Integer, AccountCohort> ofState = new LinkedHashMap<>();
        for (int s = 0; s < all.size(); s++) {
            StateBalance balance = account.balances().get(s);
            // An age that is only reached at the close starts no cohort, and nor does the empty edge of a fragment.
            if (Double.isNaN(balance.opening()) || (isFragment && balance.opening() == 0)) {
                continue;
            }
            List<String> labels = all.labels(s, fixed);
            AccountCohort cohort = groups.computeIfAbsent(labels, unused -> new TreeMap<>())
                    .computeIfAbsent(
                            all.age(s).orElse(new AgeGroup(0, account.years())),
                            age -> new AccountCohort(
                                    new Group(
                                            fixed, labels, account.start().toString(), states, all.hasAges(), unitSize),
                                    age,
                                    account.years()));
            cohort.opening[place[s]] = balance.opening();
            cohort.closing[place[s]] = TypedRates.zeroIfAbsent(balance.closing());
            cohort.deaths[place[s]] = balance.deaths();
            cohort.emigration[place[s]] = balance.emigration();
            cohort.entries[place[s]] = balance.immigration();
            ofState.put(s, cohort);
        }
        for (IntervalAccount.Transfer transfer : account.transfers()) {
            AccountCohort cohort = ofState.get(transfer.from());
            if (cohort != null) {
                cohort.transfers[place[transfer.to()]][place[transfer.from()]] += transfer.count();
            }
        }
        for (IntervalAccount.Births born : account.births()) {
            AccountCohort cohort = ofState.get(born.child());
            if (cohort != null) {
                cohort.entries[place[born.child()]] += born.count();
                cohort.births[place[born.child()]] += all.hasAges() ? 0 : born.count();
            }
        }
        List<List<AccountCohort>> cohorts = new ArrayList<>();
        Set<AgeGroup> ages = groups.values().stream()
                .flatMap(byAge -> byAge.keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
        groups.values().forEach(byAge -> cohorts.add(withEmptyAges(byAge, ages)));
        return cohorts;
    }

    /** A small group may have no rows for the ages at which it has nobody. A large one that lacks some ages cannot have them. */
    private static List<AccountCohort> withEmptyAges(Map<AgeGroup, AccountCohort> byAge, Set<AgeGroup> ages) {
        AccountCohort any = byAge.values().iterator().next();
        double people = byAge.values().stream()
                        .mapToDouble(cohort -> Vectors.sum(cohort.opening))
                        .sum()
                * any.group.unitSize();
        if (people < ThinData.FEW_PEOPLE && ages.stream().anyMatch(AgeGroup::isOpen)) {
            for (AgeGroup age : ages) {
                if (byAge.keySet().stream().noneMatch(age::overlaps)) {
                    byAge.put(age, new AccountCohort(any.group, age, any.years));
                }
            }
        }
        return List.copyOf(byAge.values());
    }

    /** Of a movement account. */
    Occurrences occurrences() {
        SquareMatrix moves = SquareMatrix.of(opening.length, (to, from) -> transfers[to][from])
                .offDiagonal();
        return new Occurrences(years, opening, closing, moves, deaths, emigration, entries);
    }

    /** Of a transition account: survivors over the opening population less emigrants. An empty state has the mean survival. */
    ObservedAge.OfProportions survivorship() {
        SquareMatrix survivors = SquareMatrix.of(opening.length, (to, from) -> transfers[to][from]);
        double[] surviving = survivors.columnSums();
        double[] people = Vectors.of(opening.length, from -> surviving[from] + deaths[from]);
        double mean = Vectors.sum(people) > 0 ? Vectors.sum(surviving) / Vectors.sum(people) : 1;
        double[] survival = Vectors.of(people.length, from -> people[from] > 0 ? surviving[from] / people[from] : mean);
        return new ObservedAge.OfProportions(age, survivors.columnShares().timesColumns(survival), people);
    }
}
