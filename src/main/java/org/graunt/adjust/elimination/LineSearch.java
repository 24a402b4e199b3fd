package org.graunt.adjust.elimination;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.graunt.adjust.problem.Variables;

/**
 * The exact maximum of the dual function along a line. At a distance t its slope is a - b t, plus ds (x(t) - reference)
 * for each variable that meets a bound on the way, where ds is the change in its force. That is piecewise linear and
 * falling, so bisection over the breakpoints finds the piece that holds its root.
 *
 * <p>A variable with a huge variance crosses its whole range in a distance that rounds to nothing. So the order of
 * the breakpoints, not their distances, decides which side each variable is on.
 */
final class LineSearch {
    private final Variables variables;
    private final byte[] sides;
    private final double[] forces;
    private final List<Mover> movers = new ArrayList<>();
    private final List<Breakpoint> breakpoints = new ArrayList<>();

    /** A variable that is free between two breakpoints, which are given by their places in the sorted list. */
    private static final class Mover {
        final int variable;
        final double change;
        final byte lastSide;
        final double reference;
        int freed = Integer.MIN_VALUE;
        int stopped = Integer.MAX_VALUE;

        Mover(int variable, double change, byte lastSide, double reference) {
            this.variable = variable;
            this.change = change;
            this.lastSide = lastSide;
            this.reference = reference;
        }
    }

    private record Breakpoint(double distance, Mover mover, boolean frees) {}

    /** Reads the caller's forces and updates the caller's sides. */
    LineSearch(Variables variables, byte[] sides, double[] forces) {
        this.variables = variables;
        this.sides = sides;
        this.forces = forces;
    }

    /** How far along the line a variable meets one of its bounds. */
    double distance(int j, double change, byte side) {
        double distance = (variables.forceToReach(j, side) - forces[j]) / change;
        return distance > 0 ? distance : 0;
    }

    /** Adds a variable that ends on another side than it starts on. */
    void add(int j, double change, byte lastSide, double reference) {
        Mover mover = new Mover(j, change, lastSide, reference);
        movers.add(mover);
        if (sides[j] != Variables.FREE) {
            breakpoints.add(new Breakpoint(distance(j, change, sides[j]), mover, true));
        }
        if (lastSide != Variables.FREE) {
            breakpoints.add(new Breakpoint(distance(j, change, lastSide), mover, false));
        }
    }

    /** Returns the best distance up to the limit, puts the variables added on their sides there, and forgets them. */
    double climb(double a, double b, double limit) {
        breakpoints.sort(Comparator.comparingDouble(Breakpoint::distance));
        int reachable = 0;
        for (int k = 0; k < breakpoints.size(); k++) {
            Breakpoint breakpoint = breakpoints.get(k);
            if (breakpoint.frees()) {
                breakpoint.mover().freed = k;
            } else {
                breakpoint.mover().stopped = k;
            }
            reachable += breakpoint.distance() <= limit ? 1 : 0;
        }
        // The slope at the first breakpoint is positive, whatever rounding says, so every search passes it.
        int passed = 0;
        int beyond = Math.max(reachable, 1);
        while (beyond - passed > 1) {
            int middle = (passed + beyond) >>> 1;
            if (slope(a, b, middle, breakpoints.get(middle).distance()) > 0) {
                passed = middle;
            } else {
                beyond = middle;
            }
        }
        double from = Math.min(limit, breakpoints.get(passed).distance());
        double to = beyond < reachable ? breakpoints.get(beyond).distance() : limit;
        double rising = Math.max(0, slope(a, b, passed, from));
        double falling = slope(a, b, beyond < reachable ? beyond : passed + 0.5, to);
        for (Mover mover : movers) {
            if (mover.stopped <= passed) {
                sides[mover.variable] = mover.lastSide;
            } else if (mover.freed <= passed) {
                sides[mover.variable] = Variables.FREE;
            }
        }
        movers.clear();
        breakpoints.clear();
        return falling >= 0 ? to : from + (to - from) * (rising / (rising - falling));
    }

    private double slope(double a, double b, double place, double distance) {
        double slope = a - b * distance;
        for (Mover mover : movers) {
            int j = mover.variable;
            double value;
            if (place <= mover.freed) {
                value = variables.bound(j, sides[j]);
            } else if (place >= mover.stopped) {
                value = variables.bound(j, mover.lastSide);
            } else {
                double force = forces[j] + distance * mover.change;
                value = variables.clip(j, variables.estimate[j] - variables.variance[j] * force);
            }
            slope += mover.change * (value - mover.reference);
        }
        return slope;
    }
}
