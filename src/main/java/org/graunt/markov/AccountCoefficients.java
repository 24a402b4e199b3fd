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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.interval.IntervalAccount;
import org.graunt.account.interval.IntervalAccount.StateBalance;
import org.graunt.markov.thin.Borrowing;
import org.graunt.markov.thin.ThinData;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.Sex;
import org.graunt.table.StateSpace;

/**
 * Divides an account's survivors by the opening stock less emigrants, as in Stone (1982), equation (15). States that
 * nobody holds or enters are left out, and those with few people follow {@link ThinCoefficients}.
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

    private final Map<List<String>, StateOutcomes> outcomes = new LinkedHashMap<>();

    /** The survivors by destination, of each state that is followed. */
    private final Map<List<String>, Map<List<String>, Double>> columns = new LinkedHashMap<>();

    private final Set<List<String>> edges = new LinkedHashSet<>();

    /** The small states of a movement account that more people left than were in them at the opening. */
    private final List<Integer> passedThrough = new ArrayList<>();

    private final StudyPeople people;

    private AccountCoefficients(IntervalAccount account, StudyPeople people) {
        this.people = people;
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

    static CoefficientMatrix of(IntervalAccount account, StudyPeople people, Cancellation cancellation) {
        if (account.agesByMoves()
                && account.transfers().stream()
                        .allMatch(move -> account.states()
                                .age(move.from())
                                .equals(account.states().age(move.to())))) {
            throw new NotApplicableException(
                    "The account",
                    "it counts moves by age, which do not show where each cohort ends the interval.",
                    "Give survivors by age and to_age in place of moves.");
        }
        AccountCoefficients coefficients = new AccountCoefficients(account, people);
        cancellation.check();
        coefficients.count();
        cancellation.check();
        ThinCoefficients thin = new ThinCoefficients(
                account,
                coefficients.outcomes,
                new LinkedHashSet<>(coefficients.placed),
                coefficients.scale,
                people.person());
        coefficients.follow(thin);
        cancellation.check();
        return coefficients.matrix(thin);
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

    private void count() {
        ProblemList problems = new ProblemList();
        ProblemList movedAgain = new ProblemList();
        Map<Integer, Map<List<String>, Double>> survivors = new HashMap<>();
        opened().filter(state -> atRisk(state) > nobody).forEach(state -> survivors.put(state, new LinkedHashMap<>()));
        double[] transferred = new double[given.size()];
        for (IntervalAccount.Transfer transfer : account.transfers()) {
            if (account.kind().countsEvents() && transfer.from() == transfer.to()) {
                continue;
            }
            if (!(transfer.count() >= -nobody)) {
                problems.error(
                        "negative flows",
                        given.name(transfer.from()) + " to " + given.name(transfer.to()),
                        "the flow is negative or unknown, so it cannot be a share of its origin.",
                        "Give it a value, with a minimum of 0.");
            }
            transferred[transfer.from()] += transfer.count();
            Map<List<String>, Double> column = survivors.get(transfer.from());
            if (column != null && transfer.count() > nobody) {
                column.merge(placed.get(transfer.to()), transfer.count(), Double::sum);
            }
        }
        opened().forEach(state -> {
            double left = atRisk(state) - transferred[state];
            Map<List<String>, Double> column = survivors.getOrDefault(state, Map.of());
            double excess = switch (account.kind()) {
                case TRANSITION -> {
                    checkSurvivors(state, left, problems);
                    yield 0;
                }
                case MOVEMENT -> addStayers(state, left - balance(state).deaths(), column, problems, movedAgain);
            };
            outcomes.put(
                    placed.get(state),
                    new StateOutcomes(
                            balance(state).opening() + excess,
                            atRisk(state) > nobody ? atRisk(state) + excess : 0,
                            column));
        });
        problems.throwErrors();
        if (movedAgain.hasErrors()) {
            throw new NotApplicableException(movedAgain.toList());
        }
        if (survivors.isEmpty()) {
            throw new DataException(
                    "The account",
                    "nobody is present at " + account.start() + " who does not emigrate.",
                    "Fill in the population at that date.");
        }
    }

    /** In a transition account, the people who are left after the survivors are the dead. */
    private void checkSurvivors(int state, double left, ProblemList problems) {
        if (isOverdrawn(state, left)) {
            problems.add(
                    "overdrawn states",
                    () -> overdrawn(
                            state,
                            left,
                            "its survivors and emigrants exceed its opening population by %s.",
                            "Check these figures, and that none is allowed to be negative."));
        }
    }

    /** In a movement account, they are the stayers. Returns how many more people left a small state than opened in it. */
    private double addStayers(
            int state, double left, Map<List<String>, Double> column, ProblemList problems, ProblemList movedAgain) {
        boolean isSound = !Double.isNaN(left) && balance(state).deaths() >= -nobody;
        boolean isSmall = balance(state).opening() < ThinData.SMALL * people.person()
                && -left < ThinData.ENOUGH * people.person();
        if (!isSound || (isOverdrawn(state, left) && !isSmall)) {
            (isSound ? movedAgain : problems)
                    .add(
                            "overdrawn states",
                            () -> overdrawn(
                                    state,
                                    left,
                                    "its deaths, emigration and moves out exceed its opening population by %s, so some people must have moved more than once.",
                                    "Use a shorter interval, merge it with another state, or give survivors in place of moves."));
        } else if (isOverdrawn(state, left)) {
            passedThrough.add(state);
        }
        if (left > nobody) {
            column.put(placed.get(state), left);
        }
        return isOverdrawn(state, left) && !column.isEmpty() ? -left : 0;
    }

    private boolean isOverdrawn(int state, double left) {
        return !(left >= -nobody - IMBALANCE * Math.abs(balance(state).opening()));
    }

    /** Takes the fault with a place for the excess. */
    private Problem overdrawn(int state, double left, String fault, String remedy) {
        return Double.isNaN(left) || balance(state).deaths() < -nobody
                ? Problem.error(
                        given.name(state),
                        "one of the flows out of it is negative or unknown.",
                        "Give each a value, with a minimum of 0.")
                : Problem.error(given.name(state), fault.replace("%s", Notation.POINT.format(-left, 6)), remedy);
    }

    /** Finds the states that anybody is in or enters, and either their destinations or that they are the edge. */
    private void follow(ThinCoefficients thin) {
        Deque<List<String>> entered = new ArrayDeque<>();
        opened().filter(state -> balance(state).opening() > nobody).forEach(state -> entered.add(placed.get(state)));
        account.births().stream()
                .filter(births -> births.count() > nobody)
                .forEach(births -> entered.add(placed.get(births.child())));
        for (int state = 0; state < given.size(); state++) {
            if (balance(state).closing() > nobody || balance(state).immigration() > nobody) {
                entered.add(placed.get(state));
            }
        }
        follow(entered, thin);
        // A projection at these rates may start from the population of another date.
        opened().filter(state -> !columns.containsKey(placed.get(state))
                        && people.isEverHeld().test(given.labels(state)))
                .forEach(state -> entered.add(placed.get(state)));
        if (scale.endsOpen() && !account.births().isEmpty()) {
            entered.addAll(wholeLives());
        }
        follow(entered, thin);
    }

    /** Every state of each area that has children, who may live their whole lives there though some ages are empty now. */
    private List<List<String>> wholeLives() {
        Set<List<String>> withChildren = opened().filter(
                        state -> given.age(state).orElseThrow().from() < ThinData.CHILDHOOD
                                && columns.containsKey(placed.get(state)))
                .mapToObj(this::area)
                .collect(Collectors.toSet());
        return opened().filter(state -> withChildren.contains(area(state)))
                .mapToObj(placed::get)
                .toList();
    }

    /** A state's labels other than its age and its sex. */
    private List<String> area(int state) {
        return given.classifications().stream()
                .filter(name -> !name.equals(Columns.AGE) && !Sex.isHeading(name))
                .map(name -> given.label(state, name))
                .toList();
    }

    private void follow(Deque<List<String>> entered, ThinCoefficients thin) {
        while (!entered.isEmpty()) {
            List<String> state = entered.poll();
            if (columns.containsKey(state) || edges.contains(state)) {
                continue;
            }
            scale.requirePlaceable(state);
            if (given.hasAges() ? scale.covers(state) : outcomes.containsKey(state)) {
                Map<List<String>, Double> column = thin.destinations(state);
                columns.put(state, column);
                entered.addAll(column.keySet());
            } else {
                edges.add(state);
            }
        }
    }

    private CoefficientMatrix matrix(ThinCoefficients thin) {
        List<List<String>> kept = new ArrayList<>(placed);
        kept.removeIf(state -> !columns.containsKey(state) && !edges.contains(state));
        kept.addAll(columns.keySet());
        kept.addAll(edges);
        StateSpace states = new StateSpace(given.classifications(), kept);

        ThinCoefficients.Chances chances = thin.chances(columns.keySet());
        NonNegativeMatrix.Builder survival = NonNegativeMatrix.builder(states.size());
        double[] opening = new double[states.size()];
        double[] divisors = new double[states.size()];
        double[] remaining = Vectors.filled(states.size(), 1);
        BitSet borrowed = new BitSet();
        columns.forEach((from, column) -> {
            int origin = states.indexOf(from);
            double divisor = chances.divisor(
                    from,
                    column.values().stream().mapToDouble(Double::doubleValue).sum());
            column.forEach((to, count) -> survival.add(states.indexOf(to), origin, count / divisor));
            remaining[origin] = chances.remaining(from);
            borrowed.set(origin, chances.isBorrowed(from));
        });
        opened().filter(state -> columns.containsKey(placed.get(state))).forEach(state -> {
            int own = states.indexOf(placed.get(state));
            opening[own] = balance(state).opening();
            divisors[own] = thin.isEmpty(placed.get(state)) ? 0 : atRisk(state);
        });
        BitSet edge = new BitSet();
        edges.forEach(state -> edge.set(states.indexOf(state)));
        return new CoefficientMatrix(
                states,
                survival.build(),
                account.years(),
                Optional.of(account.start()),
                edge,
                Optional.of(new OpeningStock(account.kind(), people.person(), opening, divisors, remaining, borrowed)),
                Borrowing.once(Stream.concat(chances.notes(), passedThroughNote().stream())));
    }

    private Optional<Problem> passedThroughNote() {
        int[] states = passedThrough.stream().mapToInt(Integer::intValue).toArray();
        return states.length == 0
                ? Optional.empty()
                : Optional.of(Borrowing.note("More people left " + StateNames.of(given, states)
                        + " than were there at the opening, so nobody is taken to stay there."));
    }
}
