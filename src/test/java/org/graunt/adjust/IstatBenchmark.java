package org.graunt.adjust;

import static org.graunt.numeric.Cancellation.NEVER;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graunt.adjust.iterative.FlowBalance;
import org.graunt.adjust.iterative.FlowMatrix;
import org.graunt.adjust.problem.AdjustmentProblem;

/**
 * Times Istat's problem (8) on invented gravity flows: {@code mvn -q -Pbench verify -Dbench=istat}. The arguments are the
 * number of regions, by default 4,180, and then "errors" to time those too. The time is the solve alone, results
 * included, as the median of five runs after two. Every constraint is then checked from the final numbers.
 */
public final class IstatBenchmark {
    private static final double ANY = Double.POSITIVE_INFINITY;

    private final SplittableRandom random = new SplittableRandom(1);
    private final int regions;
    private final int order;
    private final double[] opening;
    private final double[] closing;
    private final FlowMatrix matrix;

    private IstatBenchmark(int regions) {
        this.regions = regions;
        order = regions + 1;
        opening = IntStream.range(0, regions)
                .mapToDouble(i -> Math.exp(9.2 + 0.9 * random.nextGaussian()))
                .toArray();
        double people = Arrays.stream(opening).sum();
        double[] mass = Arrays.copyOf(opening, order);
        mass[regions] = 0.15 * people;
        double[] east = random.doubles(order).toArray();
        double[] north = random.doubles(order).toArray();
        double[] flows = new double[order * order];
        Arrays.parallelSetAll(flows, cell -> {
            int i = cell / order;
            int j = cell % order;
            double distance = Math.sqrt(Math.pow(east[i] - east[j], 2) + Math.pow(north[i] - north[j], 2)) + 0.02;
            return i == j ? 0 : mass[i] * mass[j] / distance / Math.sqrt(distance);
        });
        double factor = 0.03 * people / Arrays.stream(flows).sum();
        closing = new double[order];
        Arrays.setAll(closing, i -> 0.998 * mass[i]);
        double[] variances = new double[flows.length];
        for (int cell = 0; cell < flows.length; cell++) {
            double truth = factor * flows[cell];
            closing[cell / order] -= truth;
            closing[cell % order] += truth;
            flows[cell] = truth * (1 + 0.1 * random.nextGaussian());
            variances[cell] = 0.01 * truth * truth;
        }
        double[] nets = new double[flows.length];
        double[] netVariances = new double[flows.length];
        Arrays.parallelSetAll(nets, cell -> flows[cell] - flows[back(cell)]);
        Arrays.parallelSetAll(netVariances, cell -> variances[cell] + variances[back(cell)]);
        int[] constraints = IntStream.range(0, order)
                .map(i -> i < regions ? 2 * i : FlowMatrix.OUTSIDE)
                .toArray();
        matrix = new FlowMatrix(constraints, flows, variances).withNets(nets, netVariances);
    }

    private int back(int cell) {
        return cell % order * order + cell / order;
    }

    public static void main(String[] arguments) {
        IstatBenchmark istat = new IstatBenchmark(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 4180);
        if (arguments.length > 1) {
            FlowBalance balance = FlowBalance.solve(istat.stocks(0.005), List.of(istat.matrix), NEVER)
                    .orElseThrow();
            long start = System.nanoTime();
            FlowBalance.Errors errors = balance.errors(NEVER).orElseThrow();
            errors.variances(0, false, NEVER);
            System.out.printf(
                    Locale.ROOT,
                    "standard errors to %.1f%%, %.1f s%n",
                    100 * errors.precision(),
                    (System.nanoTime() - start) / 1e9);
            return;
        }
        System.out.println("both stocks fixed: " + istat.time(istat.stocks(0)));
        System.out.println(istat.time(istat.stocks(0.005)));
    }

    /** For each region: the opening and closing stocks, births, deaths and natural increase. */
    private AdjustmentProblem stocks(double closingCv) {
        AdjustmentProblem.Builder problem = AdjustmentProblem.builder();
        for (int i = 0; i < regions; i++) {
            double births = 0.009 * opening[i] * (1 + 0.01 * random.nextGaussian());
            double deaths = 0.011 * opening[i] * (1 + 0.01 * random.nextGaussian());
            double ofBirths = Math.pow(0.01 * 0.009 * opening[i], 2);
            double ofDeaths = Math.pow(0.01 * 0.011 * opening[i], 2);
            int first = problem.addVariable(opening[i], 0, 0, ANY);
            problem.addVariable(
                    closing[i] * (1 + closingCv * random.nextGaussian()), Math.pow(closingCv * closing[i], 2), 0, ANY);
            problem.addVariable(births, ofBirths, 0, ANY);
            problem.addVariable(deaths, ofDeaths, 0, ANY);
            problem.addVariable(births - deaths, ofBirths + ofDeaths, -ANY, ANY);
            problem.addConstraint(new int[] {first, first + 1, first + 4}, new double[] {-1, 1, -1}, 0);
            problem.addConstraint(new int[] {first + 2, first + 3, first + 4}, new double[] {-1, 1, 1}, 0);
        }
        return problem.build();
    }

    private String time(AdjustmentProblem problem) {
        double[] seconds = new double[7];
        double residual = 0;
        for (int run = 0; run < seconds.length; run++) {
            long start = System.nanoTime();
            FlowBalance balance =
                    FlowBalance.solve(problem, List.of(matrix), NEVER).orElseThrow();
            seconds[run] = (System.nanoTime() - start) / 1e9;
            residual = run == seconds.length - 1 ? largestResidual(balance) : 0;
        }
        System.out.printf(Locale.ROOT, "first run: %.2f s%n", seconds[0]);
        double median = Arrays.stream(seconds).skip(2).sorted().toArray()[2];
        return String.format(
                Locale.ROOT,
                "%d unknowns, largest residual %.0e, %.2f s",
                2L * order * order + 5L * regions,
                residual,
                median);
    }

    private double largestResidual(FlowBalance balance) {
        double[] flows = balance.flows(0);
        double[] nets = balance.nets(0);
        double largest = IntStream.range(0, flows.length)
                .mapToDouble(cell -> Math.abs(nets[cell] - flows[cell] + flows[back(cell)]))
                .max()
                .orElseThrow();
        for (int i = 0; i < regions; i++) {
            double outflow = Arrays.stream(nets, i * order, (i + 1) * order).sum();
            double increase = balance.value(5 * i + 4);
            largest = Math.max(largest, Math.abs(balance.value(5 * i + 1) - balance.value(5 * i) - increase + outflow));
            largest = Math.max(largest, Math.abs(increase - balance.value(5 * i + 2) + balance.value(5 * i + 3)));
        }
        return largest;
    }
}
