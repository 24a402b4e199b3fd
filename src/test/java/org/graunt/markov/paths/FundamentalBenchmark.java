package org.graunt.markov.paths;

import java.util.Locale;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.FundamentalMatrix;
import org.graunt.numeric.Cancellation;

/** Times the fundamental matrix of 100 ages by 20 statuses: {@code mvn -q -Pbench verify -Dbench=markov.paths.FundamentalBenchmark}. */
public final class FundamentalBenchmark {
    private FundamentalBenchmark() {}

    public static void main(String[] arguments) {
        CoefficientMatrix chain = RandomChains.byAge(1, 100, 20);
        System.out.println(
                chain.states().size() + " states, " + chain.survival().entries() + " coefficients");
        for (int run = 1; run <= 5; run++) {
            long start = System.nanoTime();
            double[][] inverse = FundamentalMatrix.of(chain, Cancellation.NEVER).columns();
            double seconds = (System.nanoTime() - start) / 1e9;
            double worst = 0;
            for (int column = 0; column < inverse.length; column++) {
                double[] onward = chain.survival().times(inverse[column]);
                for (int row = 0; row < onward.length; row++) {
                    worst = Math.max(worst, Math.abs(inverse[column][row] - onward[row] - (row == column ? 1 : 0)));
                }
            }
            System.out.printf(
                    Locale.ROOT, "Run %d: %.3f s, largest entry of (I - C) N - I: %.1e%n", run, seconds, worst);
        }
    }
}
