package org.graunt.account;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.StateSpace;

/**
 * Children who were born and died within one interval of a transition account, and so are in neither stock.
 *
 * @param labels those at birth, in each classification of the interval's states; Total or a blank is any
 */
public record InfantDeaths(List<String> labels, double count) {
    /** Those of an interval. There are none unless every such figure has a balanced value. */
    static List<InfantDeaths> of(BalancedAccount balanced, int start) {
        Account account = balanced.estimates().account();
        Cells cells = account.cells();
        IntervalReader reader = new IntervalReader(balanced, start);
        List<InfantDeaths> found = account.parts().stream()
                .filter(cell -> cells.time(cell) == start
                        && (cells.item(cell) == Item.BORN_AND_DIED
                                || (cells.item(cell) == Item.INFANT_NONSURVIVORS && !cells.isAbroad(cells.from(cell)))))
                .mapToObj(cell ->
                        new InfantDeaths(reader.labels(cells.from(cell)), balanced.exactValue(cells.row(cell, 0))))
                .toList();
        return found.stream().allMatch(deaths -> deaths.count() >= 0) ? found : List.of();
    }

    /** Whether some of them may have been born into a state, whatever its age. */
    public boolean covers(StateSpace states, int state) {
        return IntStream.range(0, labels.size())
                .allMatch(c -> states.classifications().get(c).equals(Columns.AGE)
                        || labels.get(c).isEmpty()
                        || Columns.isTotal(labels.get(c))
                        || labels.get(c).equals(states.labels(state).get(c)));
    }
}
