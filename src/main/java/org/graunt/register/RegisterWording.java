package org.graunt.register;

import java.util.Locale;
import org.graunt.table.Notation;

/** Numbers as messages about registers give them. */
final class RegisterWording {
    private RegisterWording() {}

    static String amount(double value) {
        return Math.abs(value) < 1000
                ? Notation.POINT.format(value, 6)
                : String.format(Locale.ROOT, "%,.2f", value).replaceAll("\\.?0+$", "");
    }

    static String ratio(double value) {
        return Notation.POINT.format(value, 4);
    }
}
