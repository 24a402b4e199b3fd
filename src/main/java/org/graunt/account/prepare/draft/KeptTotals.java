package org.graunt.account.prepare.draft;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.graunt.account.Account;
import org.graunt.account.Identities;
import org.graunt.account.cells.Cells;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.Item;

/**
 * Keeps totals, subtotals and net figures true to their parts while a step adds figures up or shares them out. Each figure
 * carries two more values, which the step treats as it does the real one.
 *
 * <p>The first is random, and meets every sum. A sum whose parts then miss it no longer covers them, and is left out: the
 * net migration of one area is no estimate for the area that it is merged into.
 *
 * <p>The second is what the figure's parts come to. A step may treat a sum differently from its parts, as when each is
 * interpolated on its own curve. The sum is then corrected, so that it misses its parts by no more than it did.
 */
public final class KeptTotals {
    /** Random values are at least 1, and rounding errors far less. */
    private static final double SAME = 1e-6;

    /** Relative: what adding up decimal figures may lose. */
    private static final double EXACT = 1e-12;

    /** The first of the ages that stand in for labels which an account cannot read. */
    private static final int STAND_IN_AGE = 200;

    /**
     * The two values, either of which may be NaN.
     *
     * @param isSole whether it holds a figure that is all that is known of its people, and so must not be left out
     */
    public record Trial(double random, double implied, boolean isSole) {
        static final Trial NONE = new Trial(Double.NaN, Double.NaN, false);

        /** For a share that is estimated from the real values, which the random ones cannot follow. */
        public Trial estimated() {
            return new Trial(Double.NaN, implied, isSole);
        }
    }

    private final Draft draft;
    private final List<Figure> rows;
    private final Cells cells;
    private final Identities identities;
    private final int[] sums;

    private KeptTotals(Draft draft) {
        this.draft = draft;
        rows = draft.rows;
        Account account = readable(draft);
        cells = account.cells();
        identities = account.identities();
        sums = identities.sums().toArray();
    }

    /** Does the work of a step that adds up or shares out the chosen figures. */
    public static void around(Draft draft, Predicate<Figure> chosen, Runnable work) {
        try {
            if (draft.has(chosen.and(draft.sums().or(KeptTotals::mayBeSum)))
                    || Containment.ofAgesAndTriangles(draft, draft.rows).sums().stream()
                            .anyMatch(chosen)) {
                new KeptTotals(draft).giveTrials(chosen);
            }
            work.run();
            if (!draft.trials.isEmpty()) {
                new KeptTotals(draft).correct();
            }
        } finally {
            draft.trials.clear();
        }
    }

    static Trial trialOf(Draft draft, Figure figure) {
        return draft.trials.isEmpty() ? Trial.NONE : draft.trials.getOrDefault(figure, Trial.NONE);
    }

    private static boolean mayBeSum(Figure figure) {
        Item item = figure.item();
        return item.kind() == Item.Kind.DIFFERENCE || item.isFlowTotal() || item.isOneSided();
    }

    /** The account, in which unknown ages have cells, and age groups that nobody declared are sums of the ages within. */
    private static Account readable(Draft draft) {
        List<String> columns = draft.columnsOf(Columns.AGE);
        Containment ages = Containment.ofAges(draft, draft.rows);
        Map<String, String> standIns = new HashMap<>();
        UnaryOperator<String> standIn =
                label -> standIns.computeIfAbsent(label, unused -> String.valueOf(STAND_IN_AGE + standIns.size()));
        Map<String, AgeGroup> groups = new HashMap<>();
        Set<String> plain = new LinkedHashSet<>();
        List<Figure> figures = new ArrayList<>(draft.rows.size());
        for (Figure row : draft.rows) {
            Figure figure = row;
            for (String column : columns) {
                String label = row.text(column);
                Optional<AgeGroup> age = draft.age(label);
                boolean own = column.equals(row.ageColumn());
                if (age.isPresent() && draft.isSum(Columns.AGE, label)) {
                    groups.put(label, age.get());
                } else if (age.isPresent() && own && ages.sums().contains(row) && ages.isMadeUp(row)) {
                    figure = figure.with(column, standIn.apply(label));
                    groups.put(standIn.apply(label), age.get());
                } else if (age.isPresent()) {
                    plain.add(label);
                } else if (!Columns.isTotal(label)
                        && row.isAdditive()
                        && (!label.isEmpty() || (own && !row.isBirths()))) {
                    figure = figure.with(column, standIn.apply(label));
                }
            }
            figures.add(figure);
        }
        if (standIns.isEmpty()) {
            return draft.account();
        }
        GroupingRows groupings = new GroupingRows(draft.groupings.table());
        groupings.relabel(Columns.AGE, Set.of(), label -> "");
        Map<String, List<String>> members = new HashMap<>();
        groups.forEach((group, age) -> members.put(
                group,
                plain.stream()
                        .filter(label -> draft.isAge(label, age::contains))
                        .toList()));
        members.values().removeIf(List::isEmpty);
        groupings.add(Columns.AGE, members);
        return draft.account(figures, groupings.table());
    }

    private void giveTrials(Predicate<Figure> chosen) {
        if (sums.length == 0) {
            return;
        }
        double[] random = new Random(0).doubles(cells.size(), 1, 2).toArray();
        double[] implied = Vectors.of(rows, KeptTotals::known);
        Map<String, double[]> bySource = new HashMap<>();
        double[] real = implied.clone();
        BitSet withParts = new BitSet();
        for (int sum : sums) {
            int[] terms = identities.cells(sum);
            withParts.set(terms[0], terms.length > 1);
            random[terms[0]] = identities.sumOfParts(sum, random);
            for (int row : cells.rows(terms[0])) {
                implied[row] = terms.length == 1
                        ? Double.NaN
                        : identities.sumOfParts(
                                sum, bySource.computeIfAbsent(rows.get(row).source(), source -> seenBy(source, real)));
            }
        }
        for (int row = 0; row < rows.size(); row++) {
            int cell = cells.ofRow(row);
            if (cell >= 0 && chosen.test(rows.get(row))) {
                boolean sole = !withParts.get(cell) && real[row] != 0;
                draft.trials.put(rows.get(row), new Trial(random[cell], implied[row], sole));
            }
        }
    }

    /** A blank part counts for nothing, before the step and after it. */
    private static double known(Figure figure) {
        return figure.isBlank() ? 0 : figure.value();
    }

    /** The value of each cell: that of a source where it has one, and otherwise the mean of the others. */
    private double[] seenBy(String source, double[] ofRows) {
        double[] values = new double[cells.size()];
        int[] counts = new int[cells.size()];
        BitSet own = new BitSet();
        for (int row = 0; row < rows.size(); row++) {
            int cell = cells.ofRow(row);
            if (cell < 0 || own.get(cell) || (rows.get(row).isBlank() && ofRows[row] == 0)) {
                continue;
            }
            own.set(cell, rows.get(row).source().equals(source));
            counts[cell] = own.get(cell) ? 1 : counts[cell] + 1;
            values[cell] += (ofRows[row] - values[cell]) / counts[cell];
        }
        return values;
    }

    private void correct() {
        double[] random = Vectors.of(
                cells.size(),
                cell -> trialOf(draft, rows.get(cells.rows(cell)[0])).random());
        double[] real = Vectors.of(
                rows, row -> draft.trials.containsKey(row) ? trialOf(draft, row).implied() : known(row));
        Map<String, double[]> bySource = new HashMap<>();
        Set<Figure> missed = new LinkedHashSet<>();
        Map<Figure, Figure> corrected = new LinkedHashMap<>();
        for (int sum : sums) {
            double randomParts = identities.sumOfParts(sum, random);
            for (int row : cells.rows(identities.cells(sum)[0])) {
                Figure total = rows.get(row);
                Trial trial = trialOf(draft, total);
                double parts = identities.sumOfParts(
                        sum, bySource.computeIfAbsent(total.source(), source -> seenBy(source, real)));
                double gap = total.value() - trial.implied();
                double rounding = EXACT * Math.max(Math.abs(parts), Math.abs(trial.implied()));
                double value = Math.abs(gap) <= rounding ? parts : parts + gap;
                if (Math.abs(trial.random() - randomParts) > SAME) {
                    missed.add(total);
                } else if (Math.abs(value - total.value()) > rounding
                        && (value >= 0 || total.item().kind() != Item.Kind.COUNT)) {
                    corrected.put(total, total.with(Columns.VALUE, value));
                }
            }
        }
        List<Figure> lost =
                missed.stream().filter(total -> trialOf(draft, total).isSole()).toList();
        if (!lost.isEmpty()) {
            throw draft.fault(
                    "some people are given only as a total or a net figure, and others in detail, so the sum would lose some of them: "
                            + draft.listed(lost) + ".",
                    "First spread those totals among their labels, or leave out the details so that only totals and net figures are added.");
        }
        if (!missed.isEmpty()) {
            draft.remove(missed::contains);
            draft.notes.add("Totals and net figures that were given for only some of the labels or times are left out: "
                    + draft.listed(missed) + ".");
        }
        if (!corrected.isEmpty()) {
            draft.change(corrected::containsKey, total -> corrected.getOrDefault(total, total));
            draft.notes.add(
                    "Totals and net figures change with their parts: " + draft.listed(corrected.keySet()) + ".");
        }
    }
}
