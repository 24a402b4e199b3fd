package org.graunt.account.balance;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.account.estimate.Condition;
import org.graunt.account.estimate.Constraints;
import org.graunt.account.estimate.Correlations;
import org.graunt.account.estimate.Estimates;
import org.graunt.account.estimate.SourceErrors;
import org.graunt.adjust.Adjustment;
import org.graunt.adjust.Conflict;
import org.graunt.adjust.LeastSquares;
import org.graunt.adjust.Solution;
import org.graunt.adjust.Unsolved;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.table.DataException;
import org.graunt.table.TextTable;

/**
 * Stone's least squares (1982, equation 9). Conditions that are not linear, his indirect constraints of section 9 among
 * them, are replaced by their tangents at the last solution until the solution stops moving. So is the {@linkplain
 * SharedErrorModel model of shared errors}.
 */
final class LeastSquaresFit {
    private static final int MOST_LINEARISATIONS = 200;

    /** Relative to a cell's size plus its standard error. */
    private static final double SETTLED = 1e-11;

    /** The same where there are shared errors, whose every round is slower. */
    private static final double FACTORS_SETTLED = 1e-9;

    /** The looser tolerance after many rounds. Only a factor that the figures hardly determine needs so many. */
    private static final double FACTORS_NEAR = 1e-6;

    private static final int PATIENCE = 40;

    private static final double SHORTEST_STEP = 1 / 16.0;
    private static final double LONGEST_STEP = 4;

    /** A source that counts less than this share of the truth does not measure it. */
    private static final double LEAST_FACTOR = 1e-4;

    final AccountProblem problem;
    final Solution solution;
    final double[] values;

    /** The factors that the model itself gave, where they were set aside as unfounded; otherwise empty. */
    final double[] unfounded;

    /** Where the rounds of tangents ended: at a fit, or else only at some factors. */
    @SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
    private record Outcome(Optional<LeastSquaresFit> fit, double[] factors) {}

    private LeastSquaresFit(AccountProblem problem, Solution solution, double[] unfounded) {
        this.unfounded = unfounded;
        this.problem = problem;
        this.solution = solution;
        values = solution.values(problem.estimates.means.length);
    }

    static LeastSquaresFit of(Estimates estimates, Cancellation cancellation) {
        return of(estimates, Map.of(), cancellation);
    }

    /** With given values for some stocks, by cell, in the intervals that they open. */
    static LeastSquaresFit of(Estimates estimates, Map<Integer, Double> openings, Cancellation cancellation) {
        LeastSquaresFit plain = solve(AccountProblem.plain(estimates, openings), cancellation);
        if (Condition.allLinear(estimates.conditions) && estimates.correlations.sharings.isEmpty()) {
            return plain;
        }
        Outcome model =
                settle(plain, (near, factors) -> SharedErrorModel.tangent(estimates, near, factors), cancellation);
        return insteadOfUnfounded(model.factors(), plain, cancellation)
                .or(model::fit)
                .orElseThrow(() -> unsettled(estimates, model.factors()));
    }

    /**
     * The fit with loadings from the observed figures, where it shows that the model's far factors are unfounded.
     *
     * <p>A factor is like the slope of a regression, and the true slope lies between those of the two regressions that put
     * all the noise in one variable or in the other. Loadings from fitted values suit noise in the source. Noise in other
     * figures that is larger than stated then draws the factor towards 0, and multiplies the source many times over.
     * Loadings from the observed values suit that second case. A source that really is far off is far off in both fits.
     */
    private static Optional<LeastSquaresFit> insteadOfUnfounded(
            double[] factors, LeastSquaresFit plain, Cancellation cancellation) {
        Estimates estimates = plain.problem.estimates;
        List<Correlations.Sharing> sharings = estimates.correlations.sharings;
        int[] far = Indexes.where(factors.length, s -> sharings.get(s).isSurprising(factors[s]));
        if (far.length == 0) {
            return Optional.empty();
        }
        SharedErrorModel observed = SharedErrorModel.tangent(estimates, estimates.means, plain.problem.shared.factors);
        return settle(plain, (unusedNear, unusedFactors) -> observed, cancellation)
                .fit()
                .filter(other -> {
                    // With those loadings, the balanced level is the raw one times 2 - f.
                    double[] levels = Vectors.of(factors.length, s -> 2 - other.factors()[s]);
                    return IntStream.range(0, levels.length)
                                    .allMatch(s ->
                                            levels[s] > 0 && !sharings.get(s).isFar(1 / levels[s]))
                            && IntStream.of(far).allMatch(s -> Math.log(levels[s]) / -Math.log(factors[s]) < 0.5);
                })
                .map(other -> new LeastSquaresFit(other.problem, other.solution, factors));
    }

    private static Outcome settle(
            LeastSquaresFit plain, BiFunction<double[], double[], SharedErrorModel> model, Cancellation cancellation) {
        Estimates estimates = plain.problem.estimates;
        double[] factors = plain.problem.shared.factors;
        double[] near = plain.values;
        double[] lastMoves = new double[0];
        double step = 1;
        for (int round = 0; round < MOST_LINEARISATIONS; round++) {
            LeastSquaresFit fit = solve(plain.problem.near(near, model.apply(near, factors)), cancellation);
            double[] found = fit.factors();
            double[] moves = moves(estimates, near, fit.values, factors, found);
            double tolerance = factors.length == 0 ? SETTLED : round < PATIENCE ? FACTORS_SETTLED : FACTORS_NEAR;
            if (Vectors.largestAbsolute(moves) <= tolerance) {
                return new Outcome(Optional.of(fit), found);
            }
            if (round > 0) {
                step = factors.length == 0 ? damped(step, lastMoves, moves) : relaxed(step, lastMoves, moves);
            }
            for (int s = 0; s < factors.length; s++) {
                // A factor must stay above 0, so no step more than halves it.
                step = found[s] < factors[s] ? Math.min(step, factors[s] / (factors[s] - found[s]) / 2) : step;
            }
            lastMoves = moves;
            near = between(near, fit.values, step);
            factors = between(factors, found, step);
            if (DoubleStream.of(factors).anyMatch(factor -> factor < LEAST_FACTOR)) {
                break;
            }
        }
        return new Outcome(Optional.empty(), factors);
    }

    private static DataException unsettled(Estimates estimates, double[] factors) {
        List<Correlations.Sharing> sharings = estimates.correlations.sharings;
        if (Condition.allLinear(estimates.conditions)
                || DoubleStream.of(factors).anyMatch(factor -> factor < LEAST_FACTOR)) {
            int furthest = Indexes.ofLargest(factors.length, s -> Math.abs(Math.log(factors[s])));
            SourceErrors.Shared error = sharings.get(furthest).error();
            return new DataException(
                    TextTable.place(SourceErrors.NAME, error.scope().rule()),
                    "no factor above 0 could be found that makes the "
                            + error.scope().words() + " fit the rest of the account.",
                    "They probably contradict it: check their labels and signs, or balance without the shared error and look at the suspect figures.");
        }
        Condition curved = estimates.conditions.stream()
                .filter(condition -> !condition.linear())
                .findFirst()
                .orElseThrow();
        return new DataException(
                TextTable.place(Constraints.NAME, curved.rule()),
                "the constraints that are not linear, such as " + curved.name() + ", did not settle in "
                        + MOST_LINEARISATIONS + " rounds.",
                "They are probably far from what the figures say: check them, or give them an error.");
    }

    /** The same fit, with the raw figures as its estimates even where they have shared errors. */
    LeastSquaresFit ofRawFigures(Cancellation cancellation) {
        return problem.shared.factors.length == 0
                ? this
                : solve(problem.with(problem.shared.ofRawFigures()), cancellation);
    }

    /** The factor of each shared error. The solver's error is added to the estimates, so a factor above 1 makes it negative. */
    double[] factors() {
        List<Correlations.Sharing> sharings = problem.estimates.correlations.sharings;
        return Vectors.of(sharings.size(), s -> 1 - sharings.get(s).error().share() * solution.sharedError(s));
    }

    private static LeastSquaresFit solve(AccountProblem problem, Cancellation cancellation) {
        Adjustment adjustment = LeastSquares.solve(problem.problem, cancellation);
        if (adjustment instanceof Conflict conflict) {
            throw new DataException(BalancingProblems.of(problem, conflict.minimal(problem.problem, cancellation)));
        }
        if (adjustment instanceof Unsolved unsolved) {
            throw new DataException(List.of(BalancingProblems.of(problem, unsolved)));
        }
        return new LeastSquaresFit(problem, (Solution) adjustment, new double[0]);
    }

    /** How far a solution lies from the point of its tangents: relative for each cell, and then for each factor. */
    private static double[] moves(Estimates estimates, double[] from, double[] to, double[] factors, double[] found) {
        double[] moves = new double[from.length + factors.length];
        for (int cell = 0; cell < from.length; cell++) {
            double sd = estimates.variances[cell] > 0 ? Math.sqrt(estimates.variances[cell]) : 1;
            double move = (to[cell] - from[cell]) / (Math.abs(to[cell]) + sd);
            moves[cell] = Double.isNaN(move) ? 0 : move;
        }
        for (int s = 0; s < factors.length; s++) {
            moves[from.length + s] = found[s] / factors[s] - 1;
        }
        return moves;
    }

    /** Where a constraint curves strongly the tangents overshoot, and shorter steps damp that. */
    private static double damped(double step, double[] lastMoves, double[] moves) {
        return Vectors.largestAbsolute(moves) >= Vectors.largestAbsolute(lastMoves)
                ? Math.max(step / 2, SHORTEST_STEP)
                : step;
    }

    /**
     * Aitken's relaxation: the step that would have ended the last move, if moves changed in a straight line. Where the
     * figures say little of a factor, plain steps either overshoot or creep.
     */
    private static double relaxed(double step, double[] lastMoves, double[] moves) {
        double[] change = Vectors.of(moves.length, j -> lastMoves[j] - moves[j]);
        double best = step * Vectors.dot(lastMoves, change) / Vectors.dot(change, change);
        return best > 0 ? Math.max(SHORTEST_STEP, Math.min(best, LONGEST_STEP)) : 1;
    }

    private static double[] between(double[] from, double[] to, double step) {
        return Vectors.of(
                from.length, cell -> Double.isNaN(from[cell]) ? to[cell] : from[cell] + step * (to[cell] - from[cell]));
    }
}
