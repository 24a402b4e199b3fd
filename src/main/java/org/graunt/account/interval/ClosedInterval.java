package org.graunt.account.interval;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.account.cells.AccountKind;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Closure;
import org.graunt.numeric.Indexes;
import org.graunt.table.Item;

/**
 * Reads an interval of a closed account as an ordinary transition account. Nonsurvivors are deaths of their opening
 * state wherever they die, survivors to and from Abroad are its migrants, and a child's mother is where it was born.
 */
final class ClosedInterval {
    private final IntervalReader reader;
    private final IntervalDraft draft;
    private final Cells cells;
    private final int start;

    ClosedInterval(IntervalReader reader, Cells cells, int start) {
        this.reader = reader;
        this.cells = cells;
        this.start = start;
        draft = new IntervalDraft(cells, start);
    }

    IntervalAccount read() {
        int[] parts = reader.parts();
        int[] states = reader.statesOf(parts);
        IntStream.of(states).forEach(this::tally);
        Map<Integer, List<Integer>> mothers = cells.accountedCells()
                .filter(cell -> cells.time(cell) == start && Closure.isBracketed(cells, cell))
                .boxed()
                .collect(Collectors.groupingBy(cells::from));
        for (int cell : parts) {
            Item item = cells.item(cell);
            int from = cells.from(cell);
            int to = cells.to(cell);
            if (item == Item.POPULATION || item == Item.INFANT_NONSURVIVORS) {
                continue;
            }
            if (cells.isAbroad(from)) {
                tally(to).immigration += item == Item.NONSURVIVORS ? 0 : reader.value(cell);
            } else if (item == Item.NONSURVIVORS) {
                tally(from).deaths += reader.value(cell);
            } else if (cells.isAbroad(to)) {
                tally(from).emigration += item == Item.SURVIVORS ? reader.value(cell) : 0;
            } else if (item == Item.SURVIVORS) {
                draft.transfer(draft.state(from), draft.state(to), reader.value(cell));
            } else {
                addBirths(draft.state(to), reader.value(cell), from, mothers.getOrDefault(from, List.of()));
            }
        }
        IntStream.of(states).forEach(state -> reader.readStocks(state, tally(state)));
        return draft.build(AccountKind.TRANSITION);
    }

    private IntervalDraft.Tally tally(int state) {
        return draft.of(draft.state(state));
    }

    /** Shares infants out as the births by mother in their place of birth are, if there are any. */
    private void addBirths(int child, double count, int birth, List<Integer> byMother) {
        double all = byMother.stream().mapToDouble(reader::value).sum();
        if (all == 0) {
            draft.births(child, mother(birth, Cells.NO_MOTHER), count);
            return;
        }
        byMother.forEach(
                cell -> draft.births(child, mother(birth, cells.mother(cell)), count * reader.value(cell) / all));
    }

    /** The mother's recorded labels, with the place of birth where her place is not recorded. */
    private List<String> mother(int birth, int recorded) {
        List<String> hers = cells.labels(recorded);
        List<String> labels = cells.labels(birth);
        return Indexes.list(
                labels.size(), d -> cells.isPlace(d) && hers.get(d).isEmpty() ? labels.get(d) : hers.get(d));
    }
}
