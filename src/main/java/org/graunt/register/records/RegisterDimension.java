package org.graunt.register.records;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalLong;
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
public record RegisterDimension(String name, int column, Optional<LocalDate> agedOn) {
    /** The label of records that have none. A blank would stand for the sum over all labels. */
    public static final String BLANK = "(blank)";

    /** A greater number is a code, such as 999 for "not known". */
    static final int OLDEST = 130;

    private static final String RESERVED_PREFIX = "by_";
    private static final Pattern EXACT_AGE = Pattern.compile("(\\d{1,3})([.,]\\d*)?");

    public static RegisterDimension of(String name, Records records, RegisterLayout layout, Optional<Time> time) {
        if (name.equals(Columns.AGE) && layout.birth().isPresent()) {
            Time when = time.orElseThrow(() -> new DataException(
                    "Ages", "they cannot be worked out from births without a date.", "Give the time of the stocks."));
            return new RegisterDimension(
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
        return new RegisterDimension(name, records.column(column, name), Optional.empty());
    }

    /** What a figures table calls a column, since it keeps names such as "source" for itself. */
    public static String nameFor(String column) {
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

    public boolean isAge() {
        return name.equals(Columns.AGE);
    }

    /** The age, or the group of ages, that a record's label stands for. Those not yet born have none. */
    public Optional<AgeGroup> age(String label) {
        if (agedOn.isPresent()) {
            OptionalLong years = BirthDates.age(label, agedOn.get());
            return years.isPresent() ? completed(years.getAsLong()) : Optional.empty();
        }
        Matcher exact = EXACT_AGE.matcher(label);
        if (exact.matches()) {
            return completed(Integer.parseInt(exact.group(1)));
        }
        return label.startsWith("-") ? Optional.empty() : AgeGroup.parse(label);
    }

    /** How a message names the records with a label. A day of birth is cut to its year, as it might identify someone. */
    public String describe(String label) {
        return agedOn.isPresent()
                ? BirthDates.year(label).map(year -> "born in " + year).orElse("no year of birth that can be read")
                : name + " \"" + label + "\"";
    }

    private static Optional<AgeGroup> completed(long years) {
        return years < 0 || years > OLDEST
                ? Optional.empty()
                : Optional.of(new AgeGroup((double) years, (double) (years + 1)));
    }
}
