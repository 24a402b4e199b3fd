package org.graunt.table;

import java.time.LocalDate;
import java.time.Period;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A year such as {@code 1970} or {@code 1970.5}, or an ISO date. It is written back as it was given. */
public final class Time implements Comparable<Time> {
    /** How to write a time, for messages. */
    public static final String EXAMPLES = "a year such as 1970, or a date such as 1970-06-30";

    /** Not 1.970 or 2.000, which are years that a spreadsheet has grouped like numbers. */
    private static final Pattern YEAR = Pattern.compile("(?!(1\\.[5-9]|2\\.[0-2])\\d\\d$)\\d{1,4}(\\.\\d+)?");

    private static final double DAYS_IN_A_YEAR = 365.25;

    private final String text;
    private final double year;
    private final @Nullable LocalDate date;

    private Time(String text, double year, @Nullable LocalDate date) {
        this.text = text;
        this.year = year;
        this.date = date;
    }

    public static Optional<Time> parse(String label) {
        String text = label.strip();
        if (YEAR.matcher(text).matches()) {
            return Optional.of(new Time(text, Double.parseDouble(text), null));
        }
        try {
            return Optional.of(of(LocalDate.parse(text)));
        } catch (DateTimeParseException notADate) {
            return Optional.empty();
        }
    }

    private static Time of(LocalDate date) {
        return new Time(date.toString(), date.getYear() + (date.getDayOfYear() - 1.0) / date.lengthOfYear(), date);
    }

    /** The time on a scale of years, where a date's fraction is the part of its year that has gone. */
    public double year() {
        return year;
    }

    /** Whether it was given as a date rather than as a year. */
    public boolean isDate() {
        return date != null;
    }

    /** The years to a later time. From one date to its anniversary is a whole number, leap years or not. */
    @SuppressWarnings("JavaPeriodGetDays") // the months are counted beside the days
    public double yearsUntil(Time later) {
        if (date == null || later.date == null) {
            return Math.round((later.year - year) * 1e9) / 1e9;
        }
        // From one month's last day to another's is a whole number of months.
        int shift = isLastOfMonth(date) && isLastOfMonth(later.date) ? 1 : 0;
        Period period = Period.between(date.plusDays(shift), later.date.plusDays(shift));
        return period.toTotalMonths() / 12.0 + period.getDays() / DAYS_IN_A_YEAR;
    }

    /** The time some years on, in the same form. */
    public Time plusYears(double years) {
        if (date == null) {
            double later = Math.round((year + years) * 1e6) / 1e6;
            return new Time(Notation.POINT.format(later), later, null);
        }
        long months = (long) Math.floor(years * 12 + 1e-9);
        long days = Math.round((years - months / 12.0) * DAYS_IN_A_YEAR);
        int shift = isLastOfMonth(date) && months % 12 != 0 ? 1 : 0;
        return of(date.plusDays(shift).plusMonths(months).plusDays(days - shift));
    }

    /** The interval from here to a later time, such as "1970-71" with an en dash. */
    public String span(Time later) {
        if (date != null || later.date != null) {
            return text + " to " + later.text;
        }
        boolean sameCentury = text.length() == 4 && later.text.length() == 4 && text.regionMatches(0, later.text, 0, 2);
        return text + "\u2013" + (sameCentury ? later.text.substring(2) : later.text);
    }

    private static boolean isLastOfMonth(LocalDate day) {
        return day.getDayOfMonth() == day.lengthOfMonth();
    }

    @Override
    public int compareTo(Time other) {
        return Double.compare(year, other.year);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Time time && compareTo(time) == 0;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(year);
    }

    @Override
    public String toString() {
        return text;
    }
}
