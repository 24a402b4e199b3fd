package org.graunt.ui.grid;

import java.text.DecimalFormatSymbols;
import java.util.OptionalInt;
import org.graunt.table.ShownDigits;
import org.graunt.ui.model.Numbers;

/**
 * How the matrix writes its numbers. It changes no figure, and copying and editing keep every digit.
 *
 * @param decimals empty for those of the figures themselves
 */
record NumberStyle(OptionalInt decimals, boolean separators) {
    static final NumberStyle AUTOMATIC = new NumberStyle(OptionalInt.empty(), true);

    /** A figure that was typed, which shows every decimal that it has unless she has chosen how many. */
    String typed(double value, int usual) {
        return decimals.isPresent() ? given(value, decimals.getAsInt()) : separated(Numbers.asTyped(value, usual));
    }

    /** The same for a count, which preparing may have left with a long fraction. */
    String counted(double value, int usual) {
        return decimals.isPresent() ? given(value, decimals.getAsInt()) : separated(Numbers.asCounted(value, usual));
    }

    private String given(double value, int chosen) {
        return separated(ShownDigits.vanishes(value, chosen) ? Numbers.small(value) : Numbers.rounded(value, chosen));
    }

    /** The change that balancing made to a figure. */
    String change(double change, double figure, int usual) {
        return ShownDigits.changeVanishes(change, figure, decimals.orElse(usual))
                ? (change > 0 ? "+" : "") + Numbers.small(change)
                : signed(change, usual);
    }

    String rounded(double value, int usual) {
        return separated(Numbers.visible(value, decimals.orElse(usual)));
    }

    String signed(double value, int usual) {
        return separated(Numbers.signed(value, decimals.orElse(usual)));
    }

    private String separated(String text) {
        return separators
                ? text
                : text.replace(
                        String.valueOf(DecimalFormatSymbols.getInstance(Numbers.locale())
                                .getGroupingSeparator()),
                        "");
    }
}
