package org.graunt.markov.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.graunt.account.interval.IntervalAccount;
import org.graunt.markov.AgeScale;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.FundamentalMatrix;
import org.graunt.markov.OpeningStock;
import org.graunt.markov.StateNames;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;

/**
 * Table 1 of Stone (1973): an opening stock n, its survivors S = C diag(n), new entrants b and a closing stock. Its
 * coefficients are the survivors over the opening stock (equation 5), in which emigrants leave just as the dead do.
 */
public final class StandardMatrix {
    /** Relative to a state's closing stock: fewer entrants are what balancing leaves of a zero. */
    private static final double NOBODY = 1e-9;

    private final CoefficientMatrix coefficients;
    private final double[] opening;
    private final double[] entrants;
    private final double[] closing;
    private final List<Problem> warnings;

    private StandardMatrix(
            CoefficientMatrix coefficients,
            double[] opening,
            double[] entrants,
            double[] closing,
            List<Problem> warnings) {
        this.coefficients = coefficients;
        this.opening = opening;
        this.entrants = entrants;
        this.closing = closing;
        this.warnings = warnings;
    }

    /** The closing stock is the survivors plus the entrants (Stone 1973, equation 6). */
    public static StandardMatrix of(CoefficientMatrix coefficients, double[] opening, double[] entrants) {
        double[] closing = coefficients.survival().times(opening);
        Arrays.setAll(closing, state -> closing[state] + entrants[state]);
        return new StandardMatrix(coefficients, opening.clone(), entrants.clone(), closing, List.of());
    }

    /** The population that steady entrants would keep up: the fundamental matrix times the entrants (equation 7). */
    public static StandardMatrix stationary(
            CoefficientMatrix coefficients, double[] entrants, Cancellation cancellation) {
        return of(coefficients, FundamentalMatrix.of(coefficients, cancellation).times(entrants), entrants);
    }

    /** One interval of a balanced account, whose new entrants are its births and immigrants, with Stone's C for it. */
    public static StandardMatrix of(IntervalAccount account, CoefficientMatrix staying) {
        StateSpace states = staying.states();
        OpeningStock stock = staying.opening().orElseThrow();
        double[] opening = Vectors.of(states.size(), stock::people);
        CoefficientMatrix coefficients =
                staying.with(staying.survival().map((to, from, share) -> share * stock.remaining(from)));

        double[] arriving = coefficients.survival().times(opening);
        if (staying.isPartlyBorrowed()) {
            // Borrowed chances do not lead to the account's own closing stock, so its entrants are not what is left of
            // that.
            double[] entrants = entrants(account, states);
            return new StandardMatrix(
                    coefficients,
                    opening,
                    entrants,
                    Vectors.of(arriving.length, state -> arriving[state] + entrants[state]),
                    staying.warnings());
        }
        double[] closing = closingStocks(account, states, arriving);
        double[] entrants = Vectors.of(
                states.size(), s -> closing[s] - arriving[s] > NOBODY * closing[s] ? closing[s] - arriving[s] : 0);
        int[] negative = Indexes.where(states.size(), state -> closing[state] < (1 - 1e-6) * arriving[state]);
        List<Problem> warnings = new ArrayList<>(staying.warnings());
        if (negative.length > 0) {
            warnings.add(Problem.warning(
                    StateNames.of(states, negative),
                    "the new entrants are negative, and are taken as 0.",
                    "Give emigration apart from immigration to avoid this."));
        }
        return new StandardMatrix(coefficients, opening, entrants, closing, List.copyOf(warnings));
    }

    private static double[] entrants(IntervalAccount account, StateSpace states) {
        double[] counts = Vectors.of(
                account.states().size(), given -> account.balances().get(given).immigration());
        account.births().forEach(births -> counts[births.child()] += births.count());
        int[] placed = AgeScale.indexes(account.states(), states);
        double[] entrants = new double[states.size()];
        for (int given = 0; given < counts.length; given++) {
            int state = placed[given];
            if (state >= 0) {
                entrants[state] += counts[given];
            }
        }
        return entrants;
    }

    /** A state for which the account has no closing stock holds its survivors. */
    private static double[] closingStocks(IntervalAccount account, StateSpace states, double[] arriving) {
        int[] placed = AgeScale.indexes(account.states(), states);
        double[] closing = arriving.clone();
        BitSet counted = new BitSet();
        for (int given = 0; given < account.states().size(); given++) {
            double people = account.balances().get(given).closing();
            int state = placed[given];
            if (state >= 0 && !Double.isNaN(people)) {
                closing[state] = people + (counted.get(state) ? closing[state] : 0);
                counted.set(state);
            }
        }
        return closing;
    }

    public CoefficientMatrix coefficients() {
        return coefficients;
    }

    public double[] opening() {
        return opening.clone();
    }

    public double[] entrants() {
        return entrants.clone();
    }

    public double[] closing() {
        return closing.clone();
    }

    public List<Problem> warnings() {
        return warnings;
    }

    /**
     * The backward model (equation 3), as a chain that runs into the past: column j holds the shares of those now in j who were
     * in each state an interval ago, and what it lacks of 1 is the share of new entrants.
     */
    public CoefficientMatrix admissions() {
        NonNegativeMatrix survival = coefficients.survival();
        double[] arriving = survival.times(opening);
        NonNegativeMatrix shares = survival.map(
                (to, from, share) -> opening[from] > 0 ? share * opening[from] / (arriving[to] + entrants[to]) : 0);
        CoefficientMatrix backward = coefficients.between(coefficients.states(), shares.transpose(), new BitSet());
        for (int[] members : FundamentalMatrix.closedSets(backward, FundamentalMatrix.components(backward))) {
            throw new NotApplicableException(
                    StateNames.of(coefficients.states(), members),
                    "there is no way in: nobody enters from outside or from another state, so the past would have no"
                            + " beginning.",
                    "Add the new entrants, or merge with a state that has some.");
        }
        return backward;
    }
}
