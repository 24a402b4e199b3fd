package org.graunt.adjust.iterative;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.adjust.elimination.Balance;
import org.graunt.adjust.problem.AdjustmentProblem;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.DisjointSets;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;

/**
 * Least squares on a problem whose constraints also hold whole {@link FlowMatrix matrices of flows}: Istat's (8), with
 * each pair of places reduced in closed form. The problem's variables must all have estimates, with independent errors.
 */
public final class FlowBalance {
    private final Balance balance;
    private final List<ReducedFlows> reduced;

    /** Two places whose fixed flows, fixed net flows and bounds cannot all hold. */
    public static final class ConflictingPair extends RuntimeException {
        private static final long serialVersionUID = 1;

        public final int matrix;
        public final int origin;
        public final int destination;

        private ConflictingPair(int matrix, int origin, int destination) {
            this.matrix = matrix;
            this.origin = origin;
            this.destination = destination;
        }
    }

    /** The chi-squared test. */
    public record Test(double loss, long degreesOfFreedom) {}

    /** Told of each pair of a matrix, once it is solved. */
    private interface PairVisit {
        void accept(int origin, int destination, FlowPair pair, double[][] sums);
    }

    private FlowBalance(Balance balance, List<ReducedFlows> reduced) {
        this.balance = balance;
        this.reduced = reduced;
    }

    /**
     * Gives nothing if the constraints were not met: they conflict, or are dependent, or the steps ran out.
     *
     * @throws ConflictingPair if the fault lies within one pair
     */
    public static Optional<FlowBalance> solve(
            AdjustmentProblem problem, List<FlowMatrix> matrices, Cancellation cancellation) {
        if (problem.correlations.loadings.columns() > 0) {
            throw new IllegalArgumentException("The errors must be independent");
        }
        List<ReducedFlows> reduced = matrices.stream()
                .map(matrix -> new ReducedFlows(matrix, cancellation))
                .toList();
        Optional<Balance> balance = IterativeNewton.solve(problem, reduced, cancellation);
        for (int m = 0; m < reduced.size(); m++) {
            ReducedFlows flows = reduced.get(m);
            int cell = flows.conflict.get();
            if (cell != ReducedFlows.NO_CONFLICT) {
                throw new ConflictingPair(m, cell / flows.matrix.order, cell % flows.matrix.order);
            }
            if (balance.isPresent() && flows.flows.length == 0) {
                flows.move(new double[problem.matrix.rows()]);
            }
        }
        return balance.map(found -> new FlowBalance(found, reduced));
    }

    public double value(int variable) {
        return balance.undetermined[variable] ? Double.NaN : balance.values[variable];
    }

    /** A matrix's balanced flows, not copied. An impossible one is 0, and the diagonal is as it was given. */
    public double[] flows(int matrix) {
        return reduced.get(matrix).flows;
    }

    /** Its balanced net flows, not copied, or none if it had no estimates of them. */
    public double[] nets(int matrix) {
        return reduced.get(matrix).nets;
    }

    public Test test(Cancellation cancellation) {
        double loss = balance.loss;
        long degrees = balance.degreesOfFreedom;
        for (ReducedFlows flows : reduced) {
            double[][] totals = visit(flows, cancellation, (origin, unusedDestination, pair, sums) -> {
                sums[0][origin] += pair.loss();
                sums[1][origin] += pair.degreesOfFreedom();
            });
            loss += Vectors.sum(totals[0]);
            degrees += (long) Vectors.sum(totals[1]);
        }
        long unanchored = IntStream.range(0, balance.multipliers.length)
                .filter(row -> !isAnchored(row))
                .count();
        return new Test(loss, degrees + unanchored - redundantRows().length);
    }

    private static double[][] visit(ReducedFlows flows, Cancellation cancellation, PairVisit visit) {
        return flows.laplacian.sum(2, (from, to, sums) -> {
            FlowPair pair = new FlowPair(flows.matrix);
            for (int destination = from + 1; destination < flows.matrix.order; destination++) {
                cancellation.check();
                for (int origin = from; origin < Math.min(to, destination); origin++) {
                    pair.solve(origin, destination, flows.difference(origin, destination));
                    visit.accept(origin, destination, pair, sums);
                }
            }
        });
    }

    /** Whether a row has a free variable of the problem's own. Such rows are independent. */
    private boolean isAnchored(int row) {
        return balance.problem.matrix.columnsIn(row).anyMatch(j -> !balance.held[j] && balance.variance(j) > 0);
    }

    /** One row from each group that free flows link neither to an anchored row nor to the outside. */
    private int[] redundantRows() {
        int rows = balance.multipliers.length;
        DisjointSets groups = new DisjointSets(rows + 1);
        IntStream.range(0, rows).filter(this::isAnchored).forEach(row -> groups.join(row, rows));
        if (IntStream.range(0, rows).anyMatch(row -> groups.find(row) != groups.find(rows))) {
            reduced.forEach(flows -> flows.laplacian.link(groups, rows));
        }
        return Indexes.where(rows, row -> groups.find(row) == row && row != groups.find(rows));
    }

    /** Exact for up to 800 constraints, and otherwise simulated. Nothing if the simulation does not converge. */
    public Optional<Errors> errors(Cancellation cancellation) {
        return errors(balance.multipliers.length <= InvertedSpread.MOST_ROWS, cancellation);
    }

    Optional<Errors> errors(boolean exact, Cancellation cancellation) {
        List<Laplacian> laplacians =
                reduced.stream().map(flows -> flows.laplacian).toList();
        return (exact
                        ? Optional.of(IteratedErrors.inverted(balance, laplacians, redundantRows(), cancellation))
                        : IteratedErrors.simulated(balance, laplacians, cancellation))
                .map(Errors::new);
    }

    /** The variances of the balanced values, with held ones as fixed. */
    public final class Errors {
        private static final double[] OUT_LESS_IN = {1, -1};

        private final IteratedErrors own;

        private Errors(IteratedErrors own) {
            this.own = own;
        }

        /** As {@code Solution.precision}. */
        public double precision() {
            return own.spread.precision();
        }

        public double variance(int variable) {
            return own.variances[variable];
        }

        /** The variance of a variable's adjustment. */
        public double reduction(int variable) {
            return own.reductions[variable];
        }

        /** The variances of a matrix's flows, or of its net flows. */
        public double[] variances(int matrix, boolean ofNets, Cancellation cancellation) {
            ReducedFlows flows = reduced.get(matrix);
            int[] constraints = flows.matrix.constraints;
            double[] variances = Vectors.filled(flows.flows.length, Double.NaN);
            visit(flows, cancellation, (origin, destination, pair, unusedSums) -> {
                long estimate = SimulatedSpread.pair(matrix, flows.laplacian.offset(origin) + destination);
                int[] rows = {constraints[origin], constraints[destination]};
                double ofNet = pair.weight == 0 ? 0 : own.spread.remaining(estimate, pair.weight, rows, OUT_LESS_IN);
                variances[pair.out.cell] = ofNets ? ofNet : pair.out.balancedVariance(ofNet);
                variances[pair.back.cell] = ofNets ? ofNet : pair.back.balancedVariance(ofNet);
            });
            return variances;
        }
    }
}
