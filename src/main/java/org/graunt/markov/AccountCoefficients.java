package org.graunt.markov;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.account.AccountKind;
import org.graunt.account.IntervalAccount;
import org.graunt.account.IntervalAccount.StateBalance;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.NonNegativeMatrix;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.StateSpace;

/**
 * Divides an account's survivors by the opening stock less emigrants, as in Stone (1982), equation (15). States that
 * nobody holds or enters are left out.
 */
final class AccountCoefficients {
    /** Relative to the largest opening stock: smaller counts are what balancing leaves of a zero. */
    private static final double NOBODY = 1e-12;

    /** Relative to a state's opening stock: how far its identity may be from holding. */
    private static final double IMBALANCE = 1e-7;

    private final IntervalAccount account;
    private final StateSpace given;
    private final double nobody;
    private final AgeScale scale;

    /** Each of the account's states, with its age as it is grouped at the opening. */
    private final List<List<String>> placed = new ArrayList<>();

    /** The survivors by destination, of each state that has people at risk. */
    private final Map<Integer, Map<List<String>, Double>> survivors = new LinkedHashMap<>();

    /** The coefficients by destination, of each origin. */
    private final Map<List<String>, Map<List<String>, Double>> columns = new LinkedHashMap<>();

    private final Set<List<String>> edges = new LinkedHashSet<>();
    private final List<List<String>> borrowers = new ArrayList<>();

    private AccountCoefficients(IntervalAccount account) {
        this.account = account;
        given = account.states();
        nobody = NOBODY
                * opened().mapToDouble(state -> balance(state).opening()).max().orElse(0);
        scale = new AgeScale(
                given.classifications(), opened().mapToObj(given::labels).toList());
        for (int state = 0; state < given.size(); state++) {
            placed.add(scale.place(given.labels(state)));
        }
    }

    static CoefficientMatrix of(IntervalAccount account, Cancellation cancellation) {
        if (account.kind() == AccountKind.MOVEMENT
                && account.states().hasAges()
                && account.transfers().stream()
                        .allMatch(move -> account.states()
                                .age(move.from())
                                .equals(account.states().age(move.to())))) {
            throw new DataException(
                    "The account",
                    "it counts moves by age, which do not show where each cohort ends the interval.",
                    "Give survivors by age and to_age in place of moves.");
        }
        AccountCoefficients coefficients = new AccountCoefficients(account);
        cancellation.check();
        coefficients.divide();
        cancellation.check();
        coefficients.followEmptyStates();
        return coefficients.matrix();
    }

    private IntStream opened() {
        return IntStream.range(0, given.size())
                .filter(state -> !Double.isNaN(balance(state).opening()));
    }

    private StateBalance balance(int state) {
        return account.balances().get(state);
    }

    private double atRisk(int state) {
        return balance(state).opening() - balance(state).emigration();
    }

    private void divide() {
        boolean movement = account.kind() == AccountKind.MOVEMENT;
        ProblemList problems = new ProblemList();
        opened().filter(state -> atRisk(state) > nobody).forEach(state -> survivors.put(state, new LinkedHashMap<>()));
        double[] transferred = new double[given.size()];
        for (IntervalAccount.Transfer transfer : account.transfers()) {
            if (movement && transfer.from() == transfer.to()) {
                continue;
            }
            if (!(transfer.count() >= -nobody)) {
                problems.add(
                        "negative flows",
                        () -> Problem.error(
                                given.name(transfer.from()) + " to " + given.name(transfer.to()),
                                "the flow is negative or unknown, so it cannot be a share of its origin.",
                                "Give it a value, with a minimum of 0."));
            }
            transferred[transfer.from()] += transfer.count();
            Map<List<String>, Double> column = survivors.get(transfer.from());
            if (column != null && transfer.count() > nobody) {
                column.merge(placed.get(transfer.to()), transfer.count(), Double::sum);
            }
        }
        opened().forEach(state -> {
            double left = atRisk(state)
                    - transferred[state]
                    - (movement ? balance(state).deaths() : 0);
            if (!(left >= -nobody - IMBALANCE * Math.abs(balance(state).opening()))
                    || (movement && balance(state).deaths() < -nobody)) {
                problems.add("overdrawn states", () -> overdrawn(state, left));
            }
            Map<List<String>, Double> column = survivors.get(state);
            if (movement && column != null && left > nobody) {
                column.put(placed.get(state), left);
            }
        });
        problems.throwErrors();
        if (survivors.isEmpty()) {
            throw new DataException(
                    "The account",
                    "nobody is present at " + account.start() + " who does not emigrate.",
                    "Fill in the population at that date.");
        }
        survivors.forEach((state, counts) -> {
            double surviving =
                    counts.values().stream().mapToDouble(Double::doubleValue).sum();
            double divisor = Math.max(atRisk(state), surviving);
            Map<List<String>, Double> column = new LinkedHashMap<>();
            counts.forEach((to, count) -> column.put(to, count / divisor));
            columns.put(placed.get(state), column);
        });
    }

    private Problem overdrawn(int state, double left) {
        String excess = Notation.POINT.format(-left, 6);
        if (Double.isNaN(left) || balance(state).deaths() < -nobody) {
            return Problem.error(
                    given.name(state),
                    "one of the flows out of it is negative or unknown.",
                    "Give each a value, with a minimum of 0.");
        }
        if (account.kind() == AccountKind.MOVEMENT) {
            return Problem.error(
                    given.name(state),
                    "its deaths, emigration and moves out exceed its opening population by " + excess
                            + ", so some people must have moved more than once.",
                    "Use a shorter interval, merge it with another state, or give survivors in place of moves.");
        }
        return Problem.error(
                given.name(state),
                "its survivors and emigrants exceed its opening population by " + excess + ".",
                "Check these figures, and that none is allowed to be negative.");
    }

    /** Gives each state that is entered, but has no coefficients of its own, either borrowed ones or the edge. */
    private void followEmptyStates() {
        Deque<List<String>> entered = new ArrayDeque<>();
        columns.values().forEach(column -> entered.addAll(column.keySet()));
        account.births().stream()
                .filter(births -> births.count() > nobody)
                .forEach(births -> entered.add(placed.get(births.child())));
        for (int state = 0; state < given.size(); state++) {
            if (balance(state).closing() > nobody || balance(state).immigration() > nobody) {
                entered.add(placed.get(state));
            }
        }
        Map<String, Map<String, Double>> pooledByAge = new HashMap<>();
        while (!entered.isEmpty()) {
            List<String> state = entered.poll();
            if (columns.containsKey(state) || edges.contains(state)) {
                continue;
            }
            scale.requirePlaceable(state);
            boolean opens = given.hasAges()
                    ? scale.covers(state)
                    : !Double.isNaN(balance(given.indexOf(state)).opening());
            if (!opens) {
                edges.add(state);
                continue;
            }
            Map<List<String>, Double> column = new LinkedHashMap<>();
            pooledByAge
                    .computeIfAbsent(scale.ageOf(state), this::survivalToBorrow)
                    .forEach((age, share) -> column.put(scale.withAge(state, age), share));
            columns.put(state, column);
            borrowers.add(state);
            entered.addAll(column.keySet());
        }
    }

    /** The survival of everyone of an age, by closing age. An age that nobody has takes that of the nearest below. */
    private Map<String, Double> survivalToBorrow(String age) {
        return pooledSurvival(age)
                .or(() -> scale.younger(age).stream()
                        .flatMap(younger -> pooledSurvival(younger).stream())
                        .findFirst()
                        .map(shares -> Map.of(
                                scale.after(age, account.years()),
                                shares.values().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .sum())))
                .orElseThrow(() -> new DataException(
                        "Age " + age,
                        "nobody is of this age or younger at " + account.start() + ", so its survival is unknown.",
                        "Fill in its opening population, or merge it with the next age group."));
    }

    private Optional<Map<String, Double>> pooledSurvival(String age) {
        Map<String, Double> pooled = new LinkedHashMap<>();
        double people = 0;
        for (Map.Entry<Integer, Map<List<String>, Double>> origin : survivors.entrySet()) {
            if (scale.ageOf(placed.get(origin.getKey())).equals(age)) {
                people += atRisk(origin.getKey());
                origin.getValue().forEach((to, count) -> pooled.merge(scale.ageOf(to), count, Double::sum));
            }
        }
        double divisor = people;
        pooled.replaceAll((closingAge, count) -> count / divisor);
        return people > 0 ? Optional.of(pooled) : Optional.empty();
    }

    private CoefficientMatrix matrix() {
        List<List<String>> kept = new ArrayList<>(placed);
        kept.removeIf(state -> !columns.containsKey(state) && !edges.contains(state));
        kept.addAll(borrowers);
        kept.addAll(edges);
        StateSpace states = new StateSpace(given.classifications(), kept);
        NonNegativeMatrix.Builder survival = NonNegativeMatrix.builder(states.size());
        columns.forEach((from, column) -> {
            int origin = states.indexOf(from);
            column.forEach((to, share) -> survival.add(states.indexOf(to), origin, share));
        });
        BitSet edge = new BitSet();
        edges.forEach(state -> edge.set(states.indexOf(state)));
        double[] opening = new double[states.size()];
        double[] divisors = new double[states.size()];
        for (int state : survivors.keySet()) {
            opening[states.indexOf(placed.get(state))] = balance(state).opening();
            divisors[states.indexOf(placed.get(state))] = atRisk(state);
        }
        return new CoefficientMatrix(
                states,
                survival.build(),
                account.years(),
                Optional.of(account.start()),
                edge,
                Optional.of(new OpeningStock(account.kind(), opening, divisors)),
                borrowers.isEmpty() ? List.of() : List.of(borrowingWarning(states)));
    }

    private Problem borrowingWarning(StateSpace states) {
        String lender = states.hasAges()
                ? "everyone of the same age, or of the nearest younger age that has people"
                : "the whole population";
        return Problem.warning(
                StateNames.of(
                        states,
                        borrowers.stream().mapToInt(states::indexOf).sorted().toArray()),
                "people arrive here, but nobody is here at " + account.start()
                        + " to show what becomes of them. They are given the survival of " + lender
                        + ", with no moves and no births.",
                "Merge small states to avoid this.");
    }
}
