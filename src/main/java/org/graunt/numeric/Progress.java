package org.graunt.numeric;

import java.util.Locale;

/** Lets one thread follow and cancel the work of others. */
public final class Progress implements Cancellation {
    private volatile boolean cancelled;
    private volatile String stage = "";
    private volatile double share = Double.NaN;

    public void cancel() {
        cancelled = true;
    }

    @Override
    public boolean isRequested() {
        return cancelled;
    }

    @Override
    public void check(String now, double done) {
        stage = now;
        share = done;
        check();
    }

    /** Forgets the stage, once the work that named it is over. */
    public void rest() {
        stage = "";
        share = Double.NaN;
    }

    /** From 0 to 1, or NaN if it is not known. */
    public double share() {
        return Math.max(0, Math.min(1, share));
    }

    /** Such as "Balancing, 40%", or else the given words. */
    public String words(String otherwise) {
        String now = stage;
        double done = share();
        return (now.isEmpty() ? otherwise : now)
                + (Double.isNaN(done) ? "" : String.format(Locale.ROOT, ", %.0f%%", 100 * done));
    }
}
