package org.graunt.account.interval;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.table.Columns;
import org.graunt.table.StateSpace;

/**
 * Children who were born and died within one interval of a transition account, and so are in neither stock.
 *
 * @param labels those at birth, in each classification of the interval's states; Total or a blank is any
 */
public record InfantDeaths(List<String> labels, double count) {

    /** Whether some of them may have been born into a state, whatever its age. */
    public boolean covers(StateSpace states, int state) {
        return IntStream.range(0, labels.size())
                .allMatch(c -> states.classifications().get(c).equals(Columns.AGE)
                        || labels.get(c).isEmpty()
                        || Columns.isTotal(labels.get(c))
                        || labels.get(c).equals(states.labels(state).get(c)));
    }
}
