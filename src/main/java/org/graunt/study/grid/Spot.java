package org.graunt.study.grid;

import java.util.List;
import java.util.Optional;
import org.graunt.account.Identities;
import org.graunt.account.cells.Address;

/** What stands where a row and a column of the matrix cross. */
public sealed interface Spot {
    /** A cell of the account, which is impossible unless the table has a row for it. */
    record Figure(Address address) implements Spot {}

    /**
     * The discrepancy of a state's identity, or of a total from its parts, if there is such an identity.
     *
     * @param total present where the kind is a sum
     */
    record Discrepancy(Identities.Kind kind, String start, List<String> state, Optional<Address> total)
            implements Spot {
        public Discrepancy(Identities.Kind kind, String start, List<String> state) {
            this(kind, start, state, Optional.empty());
        }

        static Discrepancy of(Address total) {
            return new Discrepancy(Identities.Kind.SUM, total.time(), total.from(), Optional.of(total));
        }

        /** Its number among some identities, or -1. */
        public int among(Identities identities) {
            return total.isPresent() ? identities.ofSum(total.get()) : identities.find(kind, start, state);
        }
    }

    /** A corner, where nothing can stand. */
    record Empty() implements Spot {}
}
