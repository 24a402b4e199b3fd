package org.graunt.markov;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graunt.account.interval.IntervalAccount;
import org.graunt.markov.thin.AgeCells;
import org.graunt.markov.thin.AgeCounts;
import org.graunt.markov.thin.Borrowing;
import org.graunt.markov.thin.ThinData;
import org.graunt.table.Problem;

/**
 * Turns the outcomes of an account's states into columns of coefficients, by the rule of {@link ThinData}. A column is a
 * chance of surviving, times the shares of the survivors by destination, and either part may be borrowed.
 */
final class ThinCoefficients {
    /** The largest share of an empty cell that is taken to emigrate, or to move, in one interval. */
    private static final double MOST_LEAVING = 0.9;

    private final Map<List<String>, StateOutcomes> outcomes;
    private final Set<List<String>> possible;
    private final AgeScale scale;
    private final AgeCells cells;
    private final ThinData rule;
    private final double years;
    private final double person;
    private final boolean agesByMoves;
    private final double empty;
    private final Borrowing moves;

    /** The moves out of each place at all ages, by the labels of the destination, with a blank for the age. */
    private final Map<Integer, Map<List<String>, Double>> routes = new HashMap<>();

    private boolean steadiedAgeing;

    /**
     * @param possible every state that the account has a figure for
     * @param person the number that stands for one person
     */
    ThinCoefficients(
            IntervalAccount account,
            Map<List<String>, StateOutcomes> outcomes,
            Set<List<String>> possible,
            AgeScale scale,
            double person) {
        this.outcomes = outcomes;
        this.possible = possible;
        this.scale = scale;
        this.person = person;
        years = account.years();
        agesByMoves = account.agesByMoves();
        cells = new AgeCells(account.states().classifications(), possible, scale.labels());
        rule = cells.rule(years, person);
        List<AgeCounts> deaths = cells.noCounts();
        outcomes.forEach((state, own) -> cells.add(deaths, state, exposure(own), own.deaths()));
        empty = rule.emptyUpTo(deaths);
        moves = rule.departures(countMoves(), unused -> false);
    }

    /** The years lived, if deaths fall half way through the interval. */
    private double exposure(StateOutcomes own) {
        return years * (own.atRisk() - own.deaths() / 2);
    }

    private List<AgeCounts> countMoves() {
        List<AgeCounts> counts = cells.noCounts();
        outcomes.forEach((state, own) -> {
            int place = cells.place(state);
            Map<List<String>, Double> taken = routes.computeIfAbsent(place, unused -> new LinkedHashMap<>());
            cells.add(counts, state, isEmpty(state) ? 0 : years * own.surviving(), 0);
            own.survivors().forEach((to, count) -> {
                if (cells.place(to) != place) {
                    cells.add(counts, state, 0, count);
                    taken.merge(scale.withAge(to, ""), count, Double::sum);
                }
            });
        });
        return counts;
    }

    /** Whether a state has nobody at risk, or only what balancing leaves of nobody. */
    boolean isEmpty(List<String> state) {
        StateOutcomes own = outcomes.get(state);
        return own == null || exposure(own) <= empty;
    }

    /** A state's survivors by destination, as counts or as shares. There are none for a last age that nobody outlives. */
    Map<List<String>, Double> destinations(List<String> state) {
        StateOutcomes own = outcomes.get(state);
        if (own != null && !isEmpty(state) && own.surviving() > 0) {
            return agesByMoves ? withEnoughAgeing(state, own) : own.survivors();
        }
        if (!isEmpty(state) && !scale.endsOpen()) {
            return Map.of();
        }
        double moving = own == null ? Double.NaN : moves.rate(cells.place(state), cells.age(state));
        Map<List<String>, Double> taken = routes.getOrDefault(cells.place(state), Map.of());
        double all = taken.values().stream().mapToDouble(Double::doubleValue).sum();
        Map<List<String>, Double> shares = new LinkedHashMap<>();
        scale.ageing(scale.ageOf(state), years).forEach((age, share) -> {
            double staying = share;
            for (Map.Entry<List<String>, Double> route : taken.entrySet()) {
                List<String> to = scale.withAge(route.getKey(), age);
                if (moving > 0 && possible.contains(to)) {
                    double part = share * Math.min(MOST_LEAVING, years * moving) * route.getValue() / all;
                    shares.put(to, part);
                    staying -= part;
                }
            }
            shares.put(scale.withAge(state, age), staying);
        });
        return shares;
    }

    /** Where ageing is counted as moves, a group from which few or none moved on would hold its people for too long. */
    private Map<List<String>, Double> withEnoughAgeing(List<String> state, StateOutcomes own) {
        Map<List<String>, Double> survivors = own.survivors();
        String age = scale.ageOf(state);
        Map<String, Double> steady = scale.ageing(age, years);
        double ageing = survivors.entrySet().stream()
                .filter(to -> !scale.ageOf(to.getKey()).equals(age))
                .mapToDouble(Map.Entry::getValue)
                .sum();
        double due = 1 - steady.getOrDefault(age, 0.0);
        if (due == 0
                || !scale.endsOpen()
                || Math.max(ageing, due * own.surviving()) > (ThinData.ENOUGH - 0.01) * person) {
            return survivors;
        }
        steadiedAgeing = true;
        Map<List<String>, Double> changed = new LinkedHashMap<>();
        survivors.forEach((to, count) ->
                steady.forEach((later, part) -> changed.merge(scale.withAge(to, later), count * part, Double::sum)));
        return changed;
    }

    /** The chances of the states that are followed, which may include some that have no figures at the opening. */
    Chances chances(Set<List<String>> followed) {
        List<AgeCounts> dying = cells.noCounts();
        List<AgeCounts> leaving = cells.noCounts();
        for (List<String> state : followed) {
            StateOutcomes own = outcomes.getOrDefault(state, new StateOutcomes(0, 0, Map.of()));
            cells.add(dying, state, exposure(own), own.deaths());
            cells.add(
                    leaving,
                    state,
                    isEmpty(state) ? 0 : years * own.opening(),
                    Math.max(0, own.opening() - own.atRisk()));
        }
        Borrowing ofDeaths = rule.deaths(dying, agesByMoves ? 0 : years / 2);
        return new Chances(ofDeaths, rule.departures(leaving, ofDeaths::isSmall));
    }

    /** Each state's own chances of dying and of emigrating, or those that it borrows. */
    final class Chances {
        private final Borrowing dying;
        private final Borrowing emigrating;

        private Chances(Borrowing dying, Borrowing emigrating) {
            this.dying = dying;
            this.emigrating = emigrating;
        }

        boolean isBorrowed(List<String> state) {
            return dying.isBorrowed(cells.place(state), cells.age(state));
        }

        /** What a state's destinations, which have some sum, are divided by to give its coefficients. */
        double divisor(List<String> state, double sum) {
            double rate = dying.rate(cells.place(state), cells.age(state));
            StateOutcomes own = outcomes.get(state);
            if (own == null || !Double.isNaN(rate)) {
                return sum / ThinData.surviving(rate, years);
            }
            return own.survivors().isEmpty() ? Double.POSITIVE_INFINITY : Math.max(own.atRisk(), sum);
        }

        /** The share of the opening population who do not emigrate. */
        double remaining(List<String> state) {
            double share = years * emigrating.rate(cells.place(state), cells.age(state));
            StateOutcomes own = outcomes.get(state);
            if (!Double.isNaN(share)) {
                return 1 - Math.min(MOST_LEAVING, share);
            }
            return own == null || isEmpty(state) ? 1 : Math.min(1, own.atRisk() / own.opening());
        }

        Stream<Problem> notes() {
            List<String> more = new ArrayList<>();
            Optional<Problem> ofDeaths = dying.note();
            if (ofDeaths.isPresent() && (moves.lendsAny() || emigrating.lendsAny())) {
                more.add("Where there are too few people to show at what ages they move or emigrate, the wider"
                        + " population's ages are used.");
            }
            if (steadiedAgeing) {
                more.add("An age group with few people passes them on to the next at a steady pace.");
            }
            return Stream.concat(ofDeaths.stream(), more.stream().map(Borrowing::note));
        }
    }
}
