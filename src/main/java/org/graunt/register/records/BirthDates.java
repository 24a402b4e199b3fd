package org.graunt.register.records;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.table.DataException;

/** Reads years and dates of birth. */
final class BirthDates {
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)\\d{4}(?!\\d)");

    /** The forms that can be read in only one way. */
    private static final List<Pattern> DATES = List.of(
            Pattern.compile("(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)([ T].*)?"),
            Pattern.compile("(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)"),
            Pattern.compile("(?<day>\\d\\d?)\\.(?<month>\\d\\d?)\\.(?<year>\\d{4})"));

    private BirthDates() {}

    /** The year of a date in any form, such as 3/4/1990. */
    static Optional<Integer> year(String label) {
        List<String> years =
                YEAR.matcher(label).results().map(MatchResult::group).toList();
        return date(label)
                .map(LocalDate::getYear)
                .or(() -> years.size() == 1 ? Optional.of(Integer.valueOf(years.get(0))) : Optional.empty());
    }

    /** The completed years on a day, which are negative before birth. A stock of 1 January is that of the night before. */
    static OptionalLong age(String label, LocalDate day) {
        LocalDate last = day.getDayOfYear() == 1 ? day.minusDays(1) : day;
        Optional<Integer> year = year(label);
        if (year.isEmpty()) {
            return OptionalLong.empty();
        }
        if (MonthDay.from(last).equals(MonthDay.of(12, 31))) {
            return OptionalLong.of((long) last.getYear() - year.get());
        }
        LocalDate born = date(label)
                .orElseThrow(() -> new DataException(
                        "Ages on " + day,
                        "some births are known only by their year, which gives an age only at the turn of a year.",
                        "Use a column of ages, or of whole dates of birth written like 1990-12-31."));
        return OptionalLong.of(born.isAfter(last) ? -1 : ChronoUnit.YEARS.between(born, last));
    }

    private static Optional<LocalDate> date(String label) {
        try {
            return DATES.stream()
                    .map(form -> form.matcher(label))
                    .filter(Matcher::matches)
                    .findFirst()
                    .map(date -> LocalDate.of(
                            Integer.parseInt(date.group("year")),
                            Integer.parseInt(date.group("month")),
                            Integer.parseInt(date.group("day"))));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
