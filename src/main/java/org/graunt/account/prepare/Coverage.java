package org.graunt.account.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.Identities;
import org.graunt.table.Item;
import org.graunt.table.Wording;

/**
 * Keeps a step from passing off part of a total as the whole. A cell with no row is empty, but a total or a net figure
 * with no row is only not given: that of one area is no estimate for the area that it is merged into.
 *
 * <p>The figures are given trial values that meet every sum, and the step adds those up as it does the real ones. A sum
 * that its trial values then miss no longer covers its parts, and is left out.
 */
final class Coverage {
    /** Trial values are at least 1, and rounding errors far less. */
    private static final double SAME = 1e-6;

    private Coverage() {}

    /** Does the work of a step that adds up or shares out the chosen figures. */
    static void keep(Draft draft, Predicate<Figure> chosen, Runnable work) {
        Predicate<Figure> sums = draft.sums();
        try {
            if (draft.rows.stream().anyMatch(chosen.and(sums.or(Coverage::mayBeSum)))) {
                giveTrials(draft, chosen);
            }
            work.run();
            if (!draft.trials.isEmpty()) {
                removeMissed(draft);
            }
        } finally {
            draft.trials.clear();
        }
    }

    private static boolean mayBeSum(Figure figure) {
        Item item = figure.item();
        return item.kind() == Item.Kind.DIFFERENCE || item.isFlowTotal() || item.isOneSided();
    }

    private static int[] sums(Identities identities) {
        return IntStream.range(0, identities.size())
                .filter(identity -> identities.kind(identity) == Identities.Kind.SUM)
                .toArray();
    }

    private static void giveTrials(Draft draft, Predicate<Figure> chosen) {
        Account account = draft.account();
        Identities identities = account.identities();
        int[] sums = sums(identities);
        if (sums.length == 0) {
            return;
        }
        double[] values = new Random(0).doubles(account.cells().size(), 1, 2).toArray();
        for (int sum : sums) {
            values[identities.cells(sum)[0]] = identities.sumOfParts(sum, values);
        }
        for (int row = 0; row < draft.rows.size(); row++) {
            int cell = account.cells().ofRow(row);
            if (cell >= 0 && chosen.test(draft.rows.get(row))) {
                draft.trials.put(draft.rows.get(row), values[cell]);
            }
        }
    }

    private static void removeMissed(Draft draft) {
        Account account = draft.account();
        Identities identities = account.identities();
        double[] values = new double[account.cells().size()];
        Arrays.fill(values, Double.NaN);
        for (int row = 0; row < draft.rows.size(); row++) {
            int cell = account.cells().ofRow(row);
            if (cell >= 0 && Double.isNaN(values[cell])) {
                values[cell] = draft.trial(draft.rows.get(row));
            }
        }
        List<Figure> missed = new ArrayList<>();
        for (int sum : sums(identities)) {
            double parts = identities.sumOfParts(sum, values);
            IntStream.of(account.cells().rows(identities.cells(sum)[0]))
                    .mapToObj(draft.rows::get)
                    .filter(total -> Math.abs(draft.trial(total) - parts) > SAME)
                    .forEach(missed::add);
        }
        if (!missed.isEmpty()) {
            Set<Figure> gone = new HashSet<>(missed);
            draft.remove(gone::contains);
            draft.notes.add("Totals and net figures that were given for only some of the labels or times are left out: "
                    + draft.describe(missed.get(0))
                    + (missed.size() == 1 ? "." : ", and " + Wording.count(missed.size() - 1L, "other") + "."));
        }
    }
}
