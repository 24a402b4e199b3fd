package org.graunt.numeric;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/** Hears the stages of some work, and cancels it from the first that passes a test. */
public final class Stages implements Cancellation {
    private record Report(String stage, double share) {}

    private final Predicate<String> cancels;
    private final List<Report> reports = new CopyOnWriteArrayList<>();
    private volatile boolean cancelled;

    public Stages(Predicate<String> cancels) {
        this.cancels = cancels;
    }

    public static Stages heard() {
        return new Stages(stage -> false);
    }

    public static Stages cancelledAt(String start) {
        return new Stages(stage -> stage.startsWith(start));
    }

    @Override
    public boolean isRequested() {
        return cancelled;
    }

    @Override
    public synchronized void check(String stage, double share) {
        reports.add(new Report(stage, share));
        cancelled = cancelled || cancels.test(stage);
        check();
    }

    /** The shares that were reported for a stage, in order. */
    public List<Double> shares(String stage) {
        return reports.stream()
                .filter(report -> report.stage().equals(stage))
                .map(Report::share)
                .toList();
    }
}
