package org.graunt.study;

import java.util.Locale;

/** The choices about a register that are saved with a study. They name files and columns, and never hold a record. */
public enum RegisterOption {
    REGISTER,
    ENCODING,
    DECIMAL,
    WEIGHT,
    HOUSEHOLD,
    BIRTH,
    TIME,
    AGES,
    /** A file of totals. Blank for the study's own balanced stocks. */
    TOTALS,
    DISTANCE,
    BOUNDS,
    DISTANCE_OVER,
    AVERAGE_WEIGHTS,
    /** The file that was last written. */
    CALIBRATED,
    // These three are lists.
    TABULATE_BY,
    ESTIMATE_BY,
    SUM;

    /** Its name in the study's table of options. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
