package org.graunt.account.formula;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.table.Item;

/** Arithmetic on numbers and on sums of an account's figures. */
public sealed interface Formula {
    /** The degree of a formula that is not linear. */
    int CURVED = 2;

    /** Its value and slopes, given those of its terms. */
    Linear evaluate(Function<Term, Linear> terms);

    /** 0 if it is constant, 1 if it is linear in the cells, and otherwise {@link #CURVED}. */
    int degree();

    Stream<Term> terms();

    /** A number. */
    record Constant(double value) implements Formula {
        @Override
        public Linear evaluate(Function<Term, Linear> terms) {
            return Linear.constant(value);
        }

        @Override
        public int degree() {
            return 0;
        }

        @Override
        public Stream<Term> terms() {
            return Stream.empty();
        }
    }

    /**
     * One condition in a term's brackets.
     *
     * @param column blank if the label stands alone
     * @param destination whether the label came after an arrow
     * @param excluded whether it came after {@code !=}
     */
    record Filter(String column, String label, boolean destination, boolean excluded) {}

    /** An item summed over the cells that meet every filter, or an expectancy, with its text as it was written. */
    record Term(Item item, List<Filter> filters, String text) implements Formula {
        @Override
        public Linear evaluate(Function<Term, Linear> terms) {
            return terms.apply(this);
        }

        @Override
        public int degree() {
            return item == Item.EXPECTANCY ? CURVED : 1;
        }

        @Override
        public Stream<Term> terms() {
            return Stream.of(this);
        }
    }

    /** Two formulas joined by one of + - * /. */
    record Operation(Formula left, char operator, Formula right) implements Formula {
        @Override
        public Linear evaluate(Function<Term, Linear> terms) {
            Linear a = left.evaluate(terms);
            Linear b = right.evaluate(terms);
            return switch (operator) {
                case '+' -> a.combine(a.value() + b.value(), 1, b, 1);
                case '-' -> a.combine(a.value() - b.value(), 1, b, -1);
                case '*' -> a.combine(a.value() * b.value(), b.value(), b, a.value());
                default -> a.combine(a.value() / b.value(), 1 / b.value(), b, -a.value() / (b.value() * b.value()));
            };
        }

        @Override
        public int degree() {
            return switch (operator) {
                case '+', '-' -> Math.max(left.degree(), right.degree());
                case '*' -> Math.min(CURVED, left.degree() + right.degree());
                default -> right.degree() == 0 ? left.degree() : CURVED;
            };
        }

        @Override
        public Stream<Term> terms() {
            return Stream.concat(left.terms(), right.terms());
        }
    }
}
