package org.graunt.analysis.closed;

import java.util.List;
import org.graunt.account.Account;
import org.graunt.account.balance.Components;
import org.graunt.table.DataException;
import org.graunt.table.Time;
import org.graunt.table.labels.Spelling;

/**
 * Which part of an account is shown.
 *
 * @param start the start of an interval, or blank for the first
 * @param by a classification, or blank for the one that people move between
 */
public record Choices(String start, String by) {
    public static final Choices DEFAULT = new Choices("", "");

    Time interval(Account account) {
        List<Time> starts = account.intervalStarts();
        if (starts.isEmpty()) {
            throw new DataException(
                    "The study",
                    "it has no interval with an opening population, flows and a closing population.",
                    "Add those figures.");
        }
        return start.isBlank()
                ? starts.get(0)
                : Time.parse(start)
                        .filter(starts::contains)
                        .orElseThrow(() -> new DataException(
                                "Interval " + start,
                                "no interval with flows starts then.",
                                "Choose one of " + starts + "."));
    }

    /** Blank where the account has none. */
    String classification(Account account) {
        List<String> offered = Components.classifications(account);
        if (by.isBlank()) {
            return offered.isEmpty() ? "" : offered.get(0);
        }
        return Spelling.among(by, offered)
                .orElseThrow(() -> new DataException(
                        "Classification " + by, "the account cannot be shown by it.", Spelling.advice(by, offered)));
    }
}
