package org.graunt.markov;

import java.util.BitSet;
import org.graunt.account.cells.AccountKind;

/** The people of an account on whom its coefficients are based, in the order of the matrix's states. */
public final class OpeningStock {
    private final AccountKind kind;
    private final double person;
    private final double[] people;
    private final double[] divisors;
    private final double[] remaining;
    private final BitSet borrowed;

    OpeningStock(
            AccountKind kind, double person, double[] people, double[] divisors, double[] remaining, BitSet borrowed) {
        this.kind = kind;
        this.person = person;
        this.people = people;
        this.divisors = divisors;
        this.remaining = remaining;
        this.borrowed = borrowed;
    }

    /** The number that stands for one person. */
    public double person() {
        return person;
    }

    public AccountKind kind() {
        return kind;
    }

    /** A state's opening population. */
    public double people(int state) {
        return people[state];
    }

    /** A state's opening population less its emigrants, which is 0 where that is next to nobody. */
    public double divisor(int state) {
        return divisors[state];
    }

    /** The share of a state's people who do not emigrate within the interval. It is above 0. */
    public double remaining(int state) {
        return remaining[state];
    }

    /** Whether a state takes its chance of dying from others. */
    boolean isBorrowed(int state) {
        return borrowed.get(state);
    }
}
