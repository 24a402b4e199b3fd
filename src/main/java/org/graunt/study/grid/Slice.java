package org.graunt.study.grid;

import java.util.HashMap;
import java.util.Map;
import org.graunt.account.Account;

/**
 * The part of a study that the grid shows. A choice that the study does not offer falls back to the first that it does,
 * or for the time to the latest.
 *
 * @param labels the chosen label of each classification that is not on the axes
 * @param fromBand which band of origins, where they are too many to show at once
 */
public record Slice(MatrixKind sheet, String time, Map<String, String> labels, int fromBand, int toBand) {
    /** The first slice of the first sheet. */
    public static final Slice FIRST = new Slice(MatrixKind.ACCOUNT, "", Map.of(), 0, 0);

    /** With more ages than this, a matrix is nearly all impossible cells. */
    private static final int MOST_AGES_IN_A_MATRIX = 40;

    /** What the window shows when it opens an account. */
    public static Slice first(Account account) {
        return CohortTable.ages(account) > MOST_AGES_IN_A_MATRIX ? FIRST.withSheet(MatrixKind.BY_COHORT) : FIRST;
    }

    public Slice withSheet(MatrixKind chosen) {
        return new Slice(chosen, time, labels, 0, 0);
    }

    public Slice withTime(String chosen) {
        return new Slice(sheet, chosen, labels, fromBand, toBand);
    }

    public Slice withLabel(String classification, String label) {
        Map<String, String> chosen = new HashMap<>(labels);
        chosen.put(classification, label);
        return new Slice(sheet, time, chosen, fromBand, toBand);
    }

    public Slice withBands(int from, int to) {
        return new Slice(sheet, time, labels, from, to);
    }
}
