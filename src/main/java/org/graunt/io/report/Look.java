package org.graunt.io.report;

import java.util.List;

/** How a cell looks in every kind of report. The colours are those of the window, as 0xRRGGBB. */
public record Look(int fill, int ink, Face face, boolean hatched) {
    public static final int WHITE = 0xFFFFFF;
    static final int INK = 0x1F2328;
    static final int GREY = 0x57606A;
    public static final int RULE = 0xD0D7DE;
    private static final int RED = 0xCF222E;
    private static final int BLUE = 0x0969DA;
    private static final int PALE = 0xF6F8FA;

    public static final Look PLAIN = new Look(WHITE, INK, Face.REGULAR, false);
    public static final Look MUTED = new Look(WHITE, GREY, Face.REGULAR, false);
    public static final Look ERROR = new Look(WHITE, RED, Face.REGULAR, false);
    public static final Look STRONG = new Look(WHITE, INK, Face.BOLD, false);
    public static final Look LINK = new Look(WHITE, BLUE, Face.REGULAR, false);
    public static final Look HEADING = new Look(0xEEF1F4, INK, Face.BOLD, false);
    public static final Look LABEL = new Look(0xEEF1F4, INK, Face.REGULAR, false);
    static final Look CHECK = new Look(PALE, GREY, Face.REGULAR, false);
    static final Look FAILED_CHECK = new Look(PALE, RED, Face.BOLD, false);
    static final Look SUM = new Look(PALE, INK, Face.BOLD, false);
    static final Look IMPOSSIBLE = new Look(PALE, INK, Face.REGULAR, true);
    static final Look UNKNOWN = new Look(WHITE, BLUE, Face.ITALIC, false);
    static final Look FIXED = new Look(WHITE, INK, Face.BOLD_UNDERLINED, false);

    /** An adjustment of so many of a figure's own standard errors gets each deeper shade. */
    private static final List<Double> STEPS = List.of(0.1, 0.5, 1.0, 2.0);

    private static final List<Integer> RAISED = List.of(WHITE, 0xF0F7FC, 0xDBECF8, 0xB9DBF2, 0x8EC3E8);
    private static final List<Integer> LOWERED = List.of(WHITE, 0xFFF6EA, 0xFFE8C8, 0xFDD49E, 0xF9B565);

    public enum Face {
        REGULAR,
        ITALIC,
        BOLD,
        BOLD_UNDERLINED;

        public boolean isBold() {
            return this == BOLD || this == BOLD_UNDERLINED;
        }
    }

    /** The look of a figure that balancing moved by so many of its standard errors. */
    static Look moved(double errors) {
        int depth =
                (int) STEPS.stream().filter(step -> Math.abs(errors) >= step).count();
        return new Look((errors > 0 ? RAISED : LOWERED).get(depth), INK, Face.REGULAR, false);
    }
}
