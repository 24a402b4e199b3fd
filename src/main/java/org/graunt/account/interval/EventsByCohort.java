package org.graunt.account.interval;

import org.graunt.account.Cohorts;
import org.graunt.account.cells.AccountKind;
import org.graunt.account.cells.Cells;

/** Reads one interval of a movement account with ages as the stocks and events of each cohort, under its closing age. */
final class EventsByCohort {
    private final IntervalReader reader;
    private final Cells cells;
    private final Cohorts cohorts;
    private final int start;
    private final IntervalDraft draft;

    EventsByCohort(IntervalReader reader, Cells cells, Cohorts cohorts, int start) {
        this.reader = reader;
        this.cells = cells;
        this.cohorts = cohorts;
        this.start = start;
        draft = new IntervalDraft(cells);
    }

    IntervalAccount read() {
        for (int cell : reader.parts()) {
            cohorts.members(
                    start, cell, cells.from(cell), (cohort, share) -> add(cell, cohort, share * reader.value(cell)));
        }
        return draft.build(AccountKind.MOVEMENT, start);
    }

    private void add(int cell, int cohort, double count) {
        int state = draft.state(cohort);
        IntervalDraft.Tally tally = draft.of(state);
        switch (reader.flow(cell)) {
            case POPULATION -> {
                tally.opening += cells.time(cell) == start ? count : 0;
                tally.closing += cells.time(cell) == start ? 0 : count;
            }
            case BIRTHS -> draft.births(state, cells.labels(cells.mother(cell)), count);
            case DEATHS -> tally.deaths += count;
            case EMIGRATION -> tally.emigration += count;
            case IMMIGRATION -> tally.immigration += count;
            default -> draft.transfer(state, draft.state(cells.to(cell), cohorts.ageOf(cohort)), count);
        }
    }
}
