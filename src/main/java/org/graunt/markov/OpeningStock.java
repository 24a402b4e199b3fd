package org.graunt.markov;

import org.graunt.account.AccountKind;

/** The people of an account on whom its coefficients are based, in the order of the matrix's states. */
public final class OpeningStock {
    private final AccountKind kind;
    private final double[] people;
    private final double[] divisors;

    OpeningStock(AccountKind kind, double[] people, double[] divisors) {
        this.kind = kind;
        this.people = people;
        this.divisors = divisors;
    }

    public AccountKind kind() {
        return kind;
    }

    /** A state's opening population. */
    public double people(int state) {
        return people[state];
    }

    /** A state's opening population less its emigrants, which is 0 where it has no coefficients of its own. */
    public double divisor(int state) {
        return divisors[state];
    }
}
