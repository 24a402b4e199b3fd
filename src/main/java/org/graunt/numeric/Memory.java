package org.graunt.numeric;

import java.util.Locale;
import org.graunt.table.DataException;

/** Refuses work beforehand if it cannot fit in the heap. */
public final class Memory {
    private static final double GIGABYTE = 1 << 30;

    /** The share of the heap that a collector can fill. */
    private static final double USABLE = 0.92;

    private static final double TRIFLING = 1 << 22;

    private Memory() {}

    /** Whether so many more bytes can be had. */
    public static boolean fits(double bytes) {
        if (bytes < TRIFLING) {
            return true;
        }
        if (bytes > room() && bytes <= USABLE * Runtime.getRuntime().maxMemory()) {
            // What is in use includes garbage until it is collected.
            System.gc();
        }
        return bytes <= room();
    }

    /**
     * Returns if so many more bytes can be had.
     *
     * @throws DataException otherwise, with the amount that is needed
     */
    public static void require(String work, double bytes) {
        if (!fits(bytes)) {
            double needed = (used() + bytes) / USABLE / GIGABYTE;
            throw new DataException(
                    work,
                    String.format(
                            Locale.ROOT,
                            "it needs about %.1f GB of memory, and Graunt may use %.1f GB.",
                            Math.ceil(10 * needed) / 10,
                            Runtime.getRuntime().maxMemory() / GIGABYTE),
                    remedy(1.1 * needed));
        }
    }

    /** What to tell the user once the heap has run out. */
    public static String exhausted() {
        double allowed = Runtime.getRuntime().maxMemory() / GIGABYTE;
        return String.format(
                        Locale.ROOT, "The work does not fit in the %.1f GB of memory that Graunt may use. ", allowed)
                + remedy(1.25 * allowed);
    }

    /** The installed program also reads this variable, which overrides its default share of the computer's memory. */
    private static String remedy(double gigabytes) {
        return "If the computer has that much, set the environment variable JAVA_TOOL_OPTIONS to -Xmx"
                + (long) Math.ceil(gigabytes) + "g and start Graunt again. Otherwise split the work.";
    }

    private static double room() {
        return USABLE * Runtime.getRuntime().maxMemory() - used();
    }

    private static double used() {
        return (double)
                (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    }
}
