package org.graunt.study.plan;

import static org.graunt.table.labels.StateLabels.with;

import java.util.List;
import java.util.stream.Stream;
import org.graunt.numeric.Indexes;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Time;

/** Writes one unknown figure for each possible cell of a plan. */
final class PlanRows {
    private static final AgeGroup CHILDBEARING = new AgeGroup(15, 50);

    private final AccountPlan plan;
    private final StateGrid grid;
    private final List<List<String>> states;
    private final FigureTable.Builder table = FigureTable.builder(List.of(Columns.ITEM, Columns.TIME));
    private String time = "";
    private double years;

    private PlanRows(AccountPlan plan, StateGrid grid) {
        this.plan = plan;
        this.grid = grid;
        // An event leaves a state at the age at which it enters another, so a movement account keeps every state.
        states = grid.all().stream()
                .filter(state -> plan.framework().isMovement() || grid.isHeld(state))
                .toList();
        grid.names.forEach(table::addColumn);
    }

    static FigureTable of(AccountPlan plan, StateGrid grid, List<Time> dates) {
        PlanRows rows = new PlanRows(plan, grid);
        for (Time date : dates) {
            rows.time = date.toString();
            rows.states.forEach(state -> rows.add(Item.POPULATION, state));
        }
        for (int t = 0; t + 1 < dates.size(); t++) {
            rows.time = dates.get(t).toString();
            rows.years = dates.get(t).yearsUntil(dates.get(t + 1));
            rows.states.forEach(
                    switch (plan.framework()) {
                        case MOVEMENT, GROSS_AND_NET, IN_AND_OUT, NET -> rows::addEvents;
                        case TRANSITION, STANDARD -> rows::addTransitions;
                        case CLOSED -> rows::addLives;
                    });
            if (plan.framework() == Framework.STANDARD) {
                grid.wholes().forEach(rows::addCorners);
            }
        }
        return rows.table.addColumn(Columns.VALUE).build();
    }

    private void addEvents(List<String> state) {
        addBirths(state);
        external().forEach(item -> addEvent(item, state, state));
        for (int d : grid.movable) {
            if (!plan.framework().lacksMatrix() || d != grid.movable.get(0)) {
                grid.events(state, d).forEach(label -> addEvent(Item.MOVES, state, with(state, d, label)));
            }
        }
        List<Item> more = switch (plan.framework()) {
            case IN_AND_OUT -> List.of(Item.MOVES_IN, Item.MOVES_OUT);
            case NET -> List.of(Item.NET_MOVES_IN);
            case GROSS_AND_NET ->
                grid.age < 0 ? List.of(Item.NATURAL_INCREASE, Item.NET_MIGRATION) : List.of(Item.NET_MIGRATION);
            default -> List.of();
        };
        more.forEach(item -> addEvent(item, state, state));
    }

    private void addEvent(Item item, List<String> from, List<String> to) {
        String basis = plan.ages().basis();
        if (grid.age < 0) {
            add(item, from, to);
        } else if (plan.ages() == FlowAges.TRIANGLES) {
            for (String triangle : List.of("lower", "upper")) {
                int row = add(item, from, to);
                table.set(row, Columns.AGE_BASIS, basis).set(row, Columns.TRIANGLE, triangle);
            }
        } else {
            table.set(add(item, from, to), Columns.AGE_BASIS, basis);
            // The newborn have no age at the start.
            if (plan.ages() == FlowAges.START && grid.ageOf(from).from() < years) {
                table.set(add(item, from, to), Columns.AGE_BASIS, FlowAges.END.basis());
            }
        }
    }

    private void addTransitions(List<String> state) {
        addBirths(state);
        external().forEach(item -> add(item, state));
        grid.survivors(state, years).forEach(to -> add(Item.SURVIVORS, state, to));
    }

    private void addCorners(List<String> whole) {
        Stream.of(Item.values())
                .filter(item -> plan.open()
                        ? item.isCorner() || item.isFlowTotal()
                        : item == Item.BORN_AND_DIED || item == Item.TOTAL_BIRTHS || item == Item.TOTAL_DEATHS)
                .forEach(item -> add(item, whole));
    }

    /** The rows and the totals of one state of a closed account. */
    private void addLives(List<String> state) {
        boolean newborn = grid.isNewborn(state, years);
        addQuadrant(Item.SURVIVORS, state, grid.survivors(state, years));
        addQuadrant(Item.NONSURVIVORS, state, grid.moved(state));
        if (newborn) {
            addQuadrant(Item.INFANT_SURVIVORS, state, grid.moved(state));
            addQuadrant(Item.INFANT_NONSURVIVORS, state, grid.moved(state));
            add(Item.TOTAL_BIRTHS, state);
            addByMother(Item.TOTAL_BIRTHS, state);
        }
        if (grid.age < 0) {
            add(Item.TOTAL_DEATHS, state);
            return;
        }
        List<String> everywhere =
                Indexes.list(state.size(), d -> grid.movable.contains(d) ? Columns.TOTAL : state.get(d));
        add(Item.NONSURVIVORS, everywhere, state);
        if (newborn) {
            add(Item.INFANT_NONSURVIVORS, everywhere, state);
        }
    }

    private void addQuadrant(Item item, List<String> from, List<List<String>> destinations) {
        int place = grid.movable.get(0);
        destinations.forEach(to -> add(item, from, to));
        destinations.stream()
                .filter(to -> plan.open()
                        && grid.movable.stream().allMatch(d -> to.get(d).equals(from.get(d))))
                .forEach(stayed -> {
                    add(item, from, with(stayed, place, Columns.ABROAD));
                    add(item, with(from, place, Columns.ABROAD), stayed);
                });
    }

    private void addBirths(List<String> state) {
        if (grid.isNewborn(state, years) && !addByMother(Item.BIRTHS, state)) {
            add(Item.BIRTHS, state);
        }
    }

    /** Returns whether the plan has any such rows. */
    private boolean addByMother(Item item, List<String> state) {
        List<String> mothers = grid.age < 0 || !plan.byMother()
                ? List.of()
                : grid.labels(grid.age).stream()
                        .filter(label -> {
                            AgeGroup own = grid.ageOf(with(state, grid.age, label));
                            return new AgeGroup(own.from(), own.to() + years).overlaps(CHILDBEARING);
                        })
                        .toList();
        mothers.forEach(mother -> table.set(add(item, state), Columns.mother(Columns.AGE), mother));
        return !mothers.isEmpty();
    }

    private List<Item> external() {
        return plan.open() ? List.of(Item.DEATHS, Item.IMMIGRATION, Item.EMIGRATION) : List.of(Item.DEATHS);
    }

    private int add(Item item, List<String> state) {
        return add(item, state, state);
    }

    private int add(Item item, List<String> from, List<String> to) {
        int row = table.addRow(item);
        table.set(row, Columns.TIME, time);
        for (int d = 0; d < from.size(); d++) {
            table.set(row, grid.names.get(d), from.get(d));
            if (item.hasDestination() && (d == grid.age ? item == Item.SURVIVORS : grid.movable.contains(d))) {
                table.set(row, Columns.to(grid.names.get(d)), to.get(d));
            }
        }
        return row;
    }
}
