package org.graunt.analysis.view;

import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.OptionType;
import org.graunt.analysis.option.SavedSheet;

/** The choices of what to look at that views of any subject may offer. They change no result, and so are not saved. */
public final class Pick {
    public static final Option BY = SavedSheet.NONE
            .option(
                    "by",
                    "The classification that is shown",
                    OptionType.LABEL,
                    "The classification that a view is summed by, or Total. Default: the first that it offers.")
            .prompted("by ");
    public static final Option TABLE =
            SavedSheet.NONE.option("table", "The table on show", OptionType.LABEL, "The table that is shown.");
    public static final Option PANELS = SavedSheet.NONE.option(
            "panels", "The panels or lines that are drawn", OptionType.LABEL, "The panels or lines that are drawn.");

    /** The choice of {@link #PANELS} that keeps every line in one chart. */
    public static final String ALL_LINES = "All lines";

    private Pick() {}
}
