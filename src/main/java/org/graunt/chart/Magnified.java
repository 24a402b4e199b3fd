package org.graunt.chart;

import java.io.Serializable;

/**
 * One direction of something that has no axis to zoom, and so is drawn larger than its room.
 *
 * @param before how much of it lies before the room's start, as a share of the room
 * @param times its length over the room's
 */
record Magnified(double before, double times) implements Serializable {
    static final Magnified WHOLE = new Magnified(0, 1);
    private static final double LARGEST = 30;

    /** Shows a factor more of it, and takes what was at one share of the room to another. It always fills the room. */
    Magnified moved(double from, double to, double factor) {
        double next = Math.max(1, Math.min(LARGEST, times / factor));
        return new Magnified(Math.max(0, Math.min(next - 1, (before + from) * next / times - to)), next);
    }
}
