package org.graunt.study.grid;

import java.util.List;
import org.graunt.account.Address;
import org.graunt.account.Identities;

/** What stands where a row and a column of the matrix cross. */
public sealed interface Spot {
    /** A cell of the account, which is impossible unless the table has a row for it. */
    record Figure(Address address) implements Spot {}

    /** The discrepancy of a state's identity, if it has one. */
    record Discrepancy(Identities.Kind kind, String start, List<String> state) implements Spot {}

    /** A corner, where nothing can stand. */
    record Empty() implements Spot {}
}
