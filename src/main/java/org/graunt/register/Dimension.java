package org.graunt.register;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Time;

/**
 * A classification, and the column of a register that gives each record's label in it.
 *
 * @param agedOn the day on which ages are reckoned, if the column holds years or dates of birth
 */
record Dimension(String name, int column, Optional<LocalDate> agedOn) {
    /** The label of records that have none. A blank would stand for the sum over all labels. */
    static final String BLANK = "(blank)";

    /** A greater number is a code, such as 999 for "not known". */
    static final int OLDEST = 130;

    private static final String RESERVED_PREFIX = "by_";
    private static final Pattern EXACT_AGE = Pattern.compile("(\\d{1,3})([.,]\\d*)?");
    private static final Pattern YEAR = Pattern.compile("(\\d{4})([.,]0*)?");
    private static final Pattern DATE = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)([ T].*)?");

    static Dimension of(String name, Records records, Layout layout, Optional<Time> time) {
        if (name.equals(Columns.AGE) && layout.birth().isPresent()) {
            Time when = time.orElseThrow(() -> new DataException(
                    "Ages", "they cannot be worked out from births without a date.", "Give the time of the stocks."));
            return new Dimension(
                    name, records.column(layout.birth().get(), "the years of birth"), Optional.of(day(when)));
        }
        String own = name.startsWith(RESERVED_PREFIX) && records.find(name).isEmpty()
                ? name.substring(RESERVED_PREFIX.length())
                : name;
        String column = layout.columns().getOrDefault(name, own);
        if (records.find(column).isEmpty()) {
            throw new DataException(
                    records.file().name(),
                    "there is no column \"" + column + "\" for the classification " + name + ".",
                    "Say which it is, as in --column \"" + name + "=COLUMN\". The columns are "
                            + String.join(", ", records.columns()) + ".");
        }
        return new Dimension(name, records.column(column, name), Optional.empty());
    }

    /** What a figures table calls a column, since it keeps some names for itself. */
    static String nameFor(String column) {
        String name = Columns.canonical(column);
        return Columns.isClassification(name) && !name.isEmpty() ? name : RESERVED_PREFIX + name;
    }

    /** A year stands for its 1 January. */
    private static LocalDate day(Time time) {
        if (time.isDate()) {
            return LocalDate.parse(time.toString());
        }
        LocalDate first = LocalDate.of((int) time.year(), 1, 1);
        return first.plusDays((long) ((time.year() - first.getYear()) * first.lengthOfYear()));
    }

    boolean isAge() {
        return name.equals(Columns.AGE);
    }

    /** The age, or the group of ages, that a record's label stands for. Those not yet born have none. */
    Optional<AgeGroup> age(String label) {
        if (agedOn.isPresent()) {
            return sinceBirth(label, agedOn.get());
        }
        Matcher exact = EXACT_AGE.matcher(label);
        if (exact.matches()) {
            return completed(Integer.parseInt(exact.group(1)));
        }
        return label.startsWith("-") ? Optional.empty() : AgeGroup.parse(label);
    }

    /** How a message names the records with a label. A day of birth is cut to its year, as it might identify someone. */
    String describe(String label) {
        return agedOn.isPresent()
                ? "birth \""
                        + (DATE.matcher(label).matches()
                                ? label.substring(0, 4)
                                : label.replaceAll("\\d\\d?([./])", "..$1"))
                        + "\""
                : name + " \"" + label + "\"";
    }

    private static Optional<AgeGroup> sinceBirth(String label, LocalDate day) {
        // A stock of 1 January is that at the end of the day before.
        LocalDate last = day.getDayOfYear() == 1 ? day.minusDays(1) : day;
        Matcher year = YEAR.matcher(label);
        if (year.matches()) {
            if (!MonthDay.from(last).equals(MonthDay.of(12, 31))) {
                throw new DataException(
                        "Ages on " + day,
                        "a year of birth gives an age only at the turn of a year.",
                        "Use a column of ages or of dates of birth, or classify by year of birth.");
            }
            return completed(last.getYear() - Long.parseLong(year.group(1)));
        }
        Matcher date = DATE.matcher(label);
        try {
            return date.matches()
                    ? Optional.of(LocalDate.parse(date.group(1)))
                            .filter(born -> !born.isAfter(last))
                            .flatMap(born -> completed(ChronoUnit.YEARS.between(born, last)))
                    : Optional.empty();
        } catch (DateTimeParseException noSuchDay) {
            return Optional.empty();
        }
    }

    private static Optional<AgeGroup> completed(long years) {
        return years < 0 || years > OLDEST
                ? Optional.empty()
                : Optional.of(new AgeGroup((double) years, (double) (years + 1)));
    }
}
