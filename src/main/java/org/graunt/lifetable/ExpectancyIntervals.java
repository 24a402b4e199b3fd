package org.graunt.lifetable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graunt.numeric.Vectors;

/**
 * The spread of a table's expectancies over redrawn tables. The origin after the last state is the whole cohort, and the
 * destination after the last state is the sum over states.
 */
public final class ExpectancyIntervals {
    private static final double TAIL = 0.025;

    private final int width;
    private final List<float[]> departures = new ArrayList<>();
    private final double[] estimates;

    /**
     * A standard error, and the 2.5th and 97.5th percentiles with their median moved to the estimate. Counts near 0 can be
     * redrawn only upwards, which would otherwise put the whole interval to one side.
     */
    public record Interval(double estimate, double sd, double lower, double upper) {}

    public ExpectancyIntervals(Cohort whole) {
        width = whole.table().group().size() + 1;
        estimates = expectancies(whole);
    }

    private double[] expectancies(Cohort whole) {
        double[] all = new double[whole.end() * width * width];
        for (int x = 0; x < whole.end(); x++) {
            for (int from = 0; from < width; from++) {
                double[] years = from == width - 1
                        ? whole.expectancies(x)
                        : whole.table().expectancies(x).column(from);
                System.arraycopy(Vectors.withSum(years), 0, all, (x * width + from) * width, width);
            }
        }
        return all;
    }

    /** Adds a redrawn table with the same ages and states. */
    public void add(Cohort redrawn) {
        double[] drawn = expectancies(redrawn);
        float[] departure = new float[drawn.length];
        for (int i = 0; i < drawn.length; i++) {
            departure[i] = (float) (drawn[i] - estimates[i]);
        }
        departures.add(departure);
    }

    int draws() {
        return departures.size();
    }

    public Interval at(int step, int from, int to) {
        int index = (step * width + from) * width + to;
        double[] sorted = Vectors.of(draws(), draw -> departures.get(draw)[index]);
        Arrays.sort(sorted);
        double mean = Vectors.sum(sorted) / sorted.length;
        double squares = Vectors.sum(sorted.length, i -> (sorted[i] - mean) * (sorted[i] - mean));
        double estimate = estimates[index];
        double centre = estimate - Vectors.quantile(sorted, 0.5);
        return new Interval(
                estimate,
                Math.sqrt(squares / (sorted.length - 1)),
                centre + Vectors.quantile(sorted, TAIL),
                centre + Vectors.quantile(sorted, 1 - TAIL));
    }
}
