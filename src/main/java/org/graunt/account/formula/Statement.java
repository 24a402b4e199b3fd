package org.graunt.account.formula;

/** An equality or an inequality between two formulas. */
public record Statement(Formula left, Relation relation, Formula right) {
    /** How the left side stands to the right. */
    public enum Relation {
        EQUAL,
        AT_MOST,
        AT_LEAST
    }

    /** The left side less the right. */
    public Formula gap() {
        return new Formula.Operation(left, '-', right);
    }

    /** The same statement with a ratio that stands against a number multiplied out. Its divisor must be positive. */
    public Statement multipliedOut() {
        if (left instanceof Formula.Operation ratio
                && ratio.operator() == '/'
                && ratio.right().degree() > 0
                && right.degree() == 0) {
            return new Statement(ratio.left(), relation, new Formula.Operation(right, '*', ratio.right()));
        }
        if (right instanceof Formula.Operation ratio
                && ratio.operator() == '/'
                && ratio.right().degree() > 0
                && left.degree() == 0) {
            return new Statement(new Formula.Operation(left, '*', ratio.right()), relation, ratio.left());
        }
        return this;
    }
}
