package org.graunt.io.sheet;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.table.Time;

/** Years, dates and periods as offices write them. A period is given as its start and its end, with a slash between. Internal. */
public final class Dates {
    public static final int FIRST_YEAR = 1700;
    public static final int LAST_YEAR = 2200;
    public static final String YEAR = "(?:1[7-9]|2[01])\\d\\d";
    public static final Pattern SLASHED = Pattern.compile("(\\d\\d?)[/-](\\d\\d?)[/-](" + YEAR + ")");

    private static final Pattern IN_TEXT =
            Pattern.compile("(?<![\\d.,])(" + YEAR + "(?:-\\d\\d-\\d\\d|\\.\\d+)?)(?!\\d)");
    private static final Pattern ALONE = Pattern.compile("(?iu)(?:(?:mid|year|jahr|ann.e|a.o|anno|census|y)[- ]?)?("
            + YEAR + "(?:\\.\\d+)?)(?: ?\\(?[a-z*]\\)?|\\+)?");
    private static final Pattern PERIOD =
            Pattern.compile("(" + YEAR + ") ?(?:[-/\u2013\u2014]|to) ?(" + YEAR + "|\\d\\d)");
    private static final Pattern ISO = Pattern.compile("(" + YEAR + ")[-/.](\\d\\d?)[-/.](\\d\\d?)");
    private static final Pattern ISO_PERIOD = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d) to (\\d{4}-\\d\\d-\\d\\d)");
    private static final Pattern DOTTED = Pattern.compile("(\\d\\d?)\\. ?(\\d\\d?)\\. ?(" + YEAR + ")");
    private static final Pattern PART = Pattern.compile("(" + YEAR + ")[- ]?([MQK-])(\\d\\d?)");
    private static final Pattern NAMED = Pattern.compile(
            "(?:(\\d\\d?)(?:st|nd|rd|th|er|[.\u00b0\u00ba])?[- ](?:de )?)?(\\p{L}{3,10})\\.?[- ](?:(\\d\\d?),? )?(?:de )?("
                    + YEAR + ")");

    private static final Pattern YEAR_ENDING = Pattern.compile(
            "(?i)\\b(?:YE|year (?:end(?:ed|ing)|to)) (?:3[01] )?(\\p{L}{3,9}) (" + YEAR + "|\\d\\d)\\b(?: ?[PR]\\b)?");

    private Dates() {}

    public static boolean isTime(String label) {
        return read(label, true).or(() -> read(label, false)).isPresent();
    }

    public static Optional<String> read(String label, boolean dayFirst) {
        Matcher found = ALONE.matcher(label);
        if (found.matches()) {
            return Optional.of(found.group(1).replaceFirst("\\.0+$", ""));
        }
        if (found.usePattern(ISO_PERIOD).matches()) {
            return Optional.of(found.group(1) + "/" + found.group(2));
        }
        if (found.usePattern(PERIOD).matches()) {
            int start = number(found, 1);
            boolean abridged = found.group(2).length() == 2;
            int end = abridged ? start + Math.floorMod(number(found, 2) - start, 100) : number(found, 2);
            if (end > start && (!abridged || end - start <= 10)) {
                return Optional.of(start + "/" + end);
            }
        }
        if (found.usePattern(ISO).matches()) {
            return date(number(found, 1), number(found, 2), number(found, 3));
        }
        if (found.usePattern(DOTTED).matches()) {
            return date(number(found, 3), number(found, 2), number(found, 1));
        }
        if (found.usePattern(SLASHED).matches()) {
            return date(number(found, 3), number(found, dayFirst ? 2 : 1), number(found, dayFirst ? 1 : 2));
        }
        if (found.usePattern(PART).matches()) {
            return date(
                    number(found, 1), "QK".contains(found.group(2)) ? 3 * number(found, 3) - 2 : number(found, 3), 1);
        }
        if (found.usePattern(YEAR_ENDING).matches()) {
            return yearEnding(found);
        }
        if (found.usePattern(NAMED).matches()) {
            int day = found.group(1) != null ? number(found, 1) : found.group(3) != null ? number(found, 3) : 1;
            return date(number(found, 4), DatedAges.month(found.group(2)).orElse(0), day);
        }
        return Optional.empty();
    }

    /** The ISO date for each label that is a full date in another form, where the labels leave one order possible. */
    public static Map<String, String> unambiguous(Collection<String> labels) {
        List<String> dates = labels.stream()
                .filter(label -> Time.parse(label).isEmpty()
                        && label.matches("\\w+\\W+\\w+\\W+\\w+")
                        && !label.contains(" to ")
                        && isTime(label))
                .toList();
        List<Map<String, String>> readings = Stream.of(true, false)
                .filter(dayFirst ->
                        dates.stream().allMatch(label -> read(label, dayFirst).isPresent()))
                .map(dayFirst -> dates.stream()
                        .collect(Collectors.toMap(
                                label -> label, label -> read(label, dayFirst).orElseThrow())))
                .distinct()
                .toList();
        return readings.size() == 1 ? readings.get(0) : Map.of();
    }

    /** Whether periods such as 1990-1994 and 1995-1999 take in their last year, unlike 1990-1995 and 1995-2000. */
    public static boolean areInclusive(Collection<String> times) {
        List<String> periods =
                times.stream().filter(time -> time.matches("\\d{4}/\\d{4}")).toList();
        return periods.stream().anyMatch(period -> startsAny(periods, Integer.parseInt(period.substring(5)) + 1))
                && periods.stream().noneMatch(period -> startsAny(periods, Integer.parseInt(period.substring(5))));
    }

    private static boolean startsAny(List<String> periods, int year) {
        return periods.stream().anyMatch(period -> period.startsWith(year + "/"));
    }

    /** The one year, date or period that a title or a label mentions. */
    public static Optional<String> mentioned(String text) {
        List<String> times = IN_TEXT.matcher(text)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        for (Pattern form : List.of(ISO_PERIOD, PERIOD)) {
            Matcher period = form.matcher(text);
            if (period.find()
                    && times.stream().allMatch(period.group()::contains)
                    && !text.contains(period.group() + "-")) {
                return read(period.group(), true);
            }
        }
        return times.size() > 1
                ? Optional.empty()
                : dayIn(text).or(() -> times.stream().findFirst());
    }

    /** The day that a text names, or the year that ends on it. 1 January is left to its year. */
    private static Optional<String> dayIn(String text) {
        Matcher ending = YEAR_ENDING.matcher(text);
        if (ending.find()) {
            return read(ending.group(), true);
        }
        List<String> days = Stream.of(NAMED, DOTTED)
                .flatMap(form -> form.matcher(text).results())
                .filter(found -> found.group().matches("(?s).*\\d.*" + YEAR))
                .flatMap(found -> read(found.group(), true).stream())
                .distinct()
                .toList();
        return days.size() == 1 ? Optional.of(days.get(0).replaceFirst("-01-01$", "")) : Optional.empty();
    }

    private static Optional<String> yearEnding(Matcher found) {
        int year = number(found, 2) + (found.group(2).length() == 2 ? (number(found, 2) < 60 ? 2000 : 1900) : 0);
        return DatedAges.month(found.group(1)).stream()
                .mapToObj(month -> LocalDate.of(year, month, 1).plusMonths(1))
                .map(end -> (end.minusYears(1) + "/" + end).replace("-01-01", ""))
                .findFirst();
    }

    private static int number(Matcher found, int group) {
        return Integer.parseInt(found.group(group));
    }

    private static Optional<String> date(int year, int month, int day) {
        try {
            return Optional.of(LocalDate.of(year, month, day).toString());
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
