package org.graunt.analysis.lifetable;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.graunt.account.cells.Lexis;
import org.graunt.lifetable.AgeStep;
import org.graunt.lifetable.Group;
import org.graunt.numeric.SquareMatrix;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.FigureWriter;
import org.graunt.table.Item;

/** Writes the rows of a result, each under the group and the age that were last set. */
final class LifeTableRows {
    static final int TOTAL = GroupTable.WHOLE;
    static final int DEAD = -2;
    static final int NONE = -3;

    private static final String IMPROPER = "improper: outside 0 to 1";

    private final FigureWriter table;
    private final List<String> origins;
    private final List<String> destinations;
    private final Set<String> own = new LinkedHashSet<>(List.of(Columns.ITEM));

    private Group group;
    private double interval = Double.NaN;

    /** All groups of a result have the classifications of this one. */
    LifeTableRows(Group group) {
        this.group = group;
        origins = group.states().classifications();
        destinations = origins.stream().map(Columns::to).toList();
        if (!group.time().isEmpty()) {
            own.add(Columns.TIME);
        }
        own.add(group.hasAges() ? Columns.AGE : Columns.INTERVAL);
        own.addAll(group.classifications());
        own.addAll(origins);
        own.addAll(destinations);
        own.add(Columns.VALUE);
        table = new FigureWriter().columns(own);
    }

    /** Sets the group and the age's label, which may be blank, and drops any other label. */
    void under(Group next, String age) {
        group = next;
        table.clearLabels();
        for (int c = 0; c < group.labels().size(); c++) {
            table.under(group.classifications().get(c), group.labels().get(c));
        }
        if (!group.time().isEmpty()) {
            table.under(Columns.TIME, group.time());
        }
        if (group.hasAges()) {
            table.under(Columns.AGE, age);
        }
    }

    /** Sets the years that the figures of a table without ages span. */
    void spanning(double years) {
        interval = group.hasAges() ? Double.NaN : years;
    }

    /** Says that the age names a cohort, which is followed for some years. */
    void ofCohort(Lexis basis, double years) {
        also(Columns.AGE_BASIS, basis.basis());
        interval = years;
    }

    /** Gives the rows from here on a label in a further classification. */
    void also(String classification, String label) {
        table.under(own.contains(classification) ? "result_" + classification : classification, label);
    }

    /** Adds a figure whose origin and destination are states, or {@link #TOTAL}, {@link #DEAD} or {@link #NONE}. */
    void add(Item item, int from, int to, double value) {
        table.add(item, value);
        for (int c = 0; c < origins.size(); c++) {
            table.with(origins.get(c), label(group.size() == 1 ? 0 : from, c)).with(destinations.get(c), label(to, c));
        }
        if (!Double.isNaN(interval)) {
            table.with(Columns.INTERVAL, interval);
        }
    }

    /** The same with a standard error, if that is known. */
    void add(Item item, int from, int to, double value, double sd) {
        add(item, from, to, value);
        if (Double.isFinite(sd)) {
            table.with(Columns.SD, sd);
        }
    }

    private String label(int state, int classification) {
        return switch (state) {
            case TOTAL -> Columns.TOTAL;
            case DEAD -> Columns.DEAD;
            case NONE -> "";
            default -> group.states().labels(state).get(classification);
        };
    }

    /** Adds one origin's figure for each destination that has any, and their sum. */
    void addWithTotal(Item item, int from, double[] values) {
        double sum = 0;
        for (int to = 0; to < values.length; to++) {
            sum += values[to];
            if (values[to] != 0) {
                add(item, from, to, values[to]);
            }
        }
        add(item, from, TOTAL, sum);
    }

    /** Adds a matrix of shares, and marks those that cannot be. Zeros are left out, except for staying. */
    void addShares(Item item, SquareMatrix shares) {
        for (int from = 0; from < shares.size(); from++) {
            for (int to = 0; to < shares.size(); to++) {
                if (to == from || shares.get(to, from) != 0) {
                    addShare(item, from, to, shares.get(to, from));
                }
            }
        }
    }

    /** Adds a step's probabilities, with those of dying. */
    void addProbabilities(AgeStep step) {
        addShares(Item.PROBABILITY, step.probabilities());
        double[] dying = step.dying();
        for (int from = 0; from < dying.length; from++) {
            addShare(Item.PROBABILITY, from, DEAD, dying[from]);
        }
    }

    private void addShare(Item item, int from, int to, double share) {
        add(item, from, to, share);
        if (AgeStep.isImproper(share)) {
            table.with(Columns.NOTE, IMPROPER);
        }
    }

    FigureTable build() {
        return table.build();
    }
}
