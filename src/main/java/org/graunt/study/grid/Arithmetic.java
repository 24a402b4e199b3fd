package org.graunt.study.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import org.graunt.table.DataException;
import org.graunt.table.Notation;

/** Works out a sum that is typed in place of a number. It is done in decimals, so that 0.1 + 0.2 is 0.3. */
public final class Arithmetic {
    private static final String OPERATORS = "+-*/()";
    private static final int LONGEST = 500;

    private final String typed;
    private final String text;
    private final Notation notation;
    private int at;

    private Arithmetic(String typed, Notation notation) {
        this.typed = typed.strip();
        this.notation = notation;
        text = this.typed.replace('\u2212', '-').replace('\u00d7', '*').replace('\u00f7', '/');
        at = text.startsWith("=") ? 1 : 0;
    }

    /**
     * The text of the result, or the text as it is if that is no sum. A sum has numbers, + - * / and brackets, and may
     * begin with "=". A faulty one is refused with a {@link DataException}.
     */
    public static String resolve(String typed, Notation notation) {
        Arithmetic sum = new Arithmetic(typed, notation);
        return sum.isSum() ? sum.result() : typed;
    }

    private boolean isSum() {
        // Accountants write a negative number in brackets, so brackets alone make no sum.
        return text.startsWith("=")
                || (notation.parseShare(text).isEmpty()
                        && text.chars().anyMatch(Character::isDigit)
                        && text.chars().anyMatch(c -> "+-*/".indexOf(c) >= 0));
    }

    private String result() {
        if (text.length() > LONGEST) {
            throw new DataException("The sum", "it has over " + LONGEST + " characters.", "Shorten it.");
        }
        double value = sum().doubleValue();
        if (!atEnd()) {
            throw fault("\"" + text.substring(at) + "\" is left over.");
        }
        if (!Double.isFinite(value)) {
            throw fault("the result is too large.");
        }
        return notation.format(value);
    }

    private BigDecimal sum() {
        BigDecimal value = product();
        while (true) {
            if (take('+')) {
                value = value.add(product(), MathContext.DECIMAL128);
            } else if (take('-')) {
                value = value.subtract(product(), MathContext.DECIMAL128);
            } else {
                return value;
            }
        }
    }

    private BigDecimal product() {
        BigDecimal value = factor();
        while (true) {
            if (take('*')) {
                value = value.multiply(factor(), MathContext.DECIMAL128);
            } else if (take('/')) {
                BigDecimal divisor = factor();
                if (divisor.signum() == 0) {
                    throw fault("it divides by zero.");
                }
                value = value.divide(divisor, MathContext.DECIMAL128);
            } else {
                return value;
            }
        }
    }

    private BigDecimal factor() {
        if (take('-')) {
            return factor().negate();
        }
        if (take('+')) {
            return factor();
        }
        if (!take('(')) {
            return number();
        }
        BigDecimal inner = sum();
        if (!take(')')) {
            throw fault("a bracket is not closed.");
        }
        return inner;
    }

    private BigDecimal number() {
        int start = at;
        while (at < text.length()
                && (OPERATORS.indexOf(text.charAt(at)) < 0
                        || (at > start && Character.toLowerCase(text.charAt(at - 1)) == 'e'))) {
            at++;
        }
        String digits = text.substring(start, at).strip();
        if (digits.endsWith("%")) {
            // Calculators and spreadsheets disagree about 200 + 5%.
            throw fault(
                    "a percentage could mean two things here. To add 5%, multiply by " + notation.format(1.05) + ".");
        }
        return BigDecimal.valueOf(notation.parse(digits)
                .orElseThrow(() ->
                        fault(digits.isEmpty() ? "a number is missing." : "\"" + digits + "\" is not a number.")));
    }

    private boolean take(char sign) {
        boolean found = !atEnd() && text.charAt(at) == sign;
        at += found ? 1 : 0;
        return found;
    }

    private boolean atEnd() {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at == text.length();
    }

    private DataException fault(String fault) {
        return new DataException(
                typed, fault, "Type a number, or a sum such as =(120+35)*" + notation.format(1.02) + ".");
    }
}
