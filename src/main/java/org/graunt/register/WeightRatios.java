package org.graunt.register;

/** A histogram of the ratios of new weight to old, over the records that had any weight. */
public final class WeightRatios {
    private static final int MOST_BINS = 50;
    private static final double NARROWEST = 1e-4;

    private final double least;
    private final double greatest;
    private final double width;
    private final long firstBin;
    private final long[] records;
    private long negative;

    WeightRatios(double least, double greatest) {
        this.least = least;
        this.greatest = greatest;
        double rough = Math.max(NARROWEST * Math.max(1, Math.abs(greatest)), (greatest - least) / MOST_BINS);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        width = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
        firstBin = (long) Math.floor(least / width);
        records = new long[(int) ((long) Math.floor(greatest / width) - firstBin + 1)];
    }

    void add(double ratio, long count) {
        records[(int) ((long) Math.floor(ratio / width) - firstBin)] += count;
        negative += ratio < 0 ? count : 0;
    }

    double least() {
        return least;
    }

    double greatest() {
        return greatest;
    }

    public int bins() {
        return records.length;
    }

    /** Where a bin starts, and the one before it ends. */
    public double edge(int bin) {
        return (double) (firstBin + bin) * width;
    }

    public long records(int bin) {
        return records[bin];
    }

    /** The records whose new weight is below zero. */
    long negative() {
        return negative;
    }
}
