package org.graunt.register.records;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.graunt.table.Problem;
import org.graunt.table.Wording;

/** Counts the records whose weight, household or amounts cannot be used, and names them by their positions alone. */
public final class RecordFaults {
    /** The most records, households or cells that are named for one kind of fault. */
    public static final int LISTED = 20;

    private final ColumnsRead fields;
    private final long[] blankAmounts;
    private final long[] unreadAmounts;
    private long unweighed;
    private long negative;
    private long homeless;

    RecordFaults(ColumnsRead fields) {
        this.fields = fields;
        blankAmounts = new long[fields.amounts().size()];
        unreadAmounts = new long[blankAmounts.length];
    }

    void count(long withoutWeight, long withNegativeWeight, long withoutHousehold) {
        unweighed += withoutWeight;
        negative += withNegativeWeight;
        homeless += withoutHousehold;
    }

    void countAmounts(int amount, long blank, long unread) {
        blankAmounts[amount] += blank;
        unreadAmounts[amount] += unread;
    }

    /** Weights below zero can be added up, but not calibrated. */
    public List<Problem> problems(boolean calibrating) {
        Records records = fields.records();
        List<Problem> found = new ArrayList<>();
        String weight = records.number(fields.weight());
        if (unweighed > 0) {
            found.add(Problem.error(
                    place(fields.weight()),
                    "the weight is missing, or is not a number, in "
                            + listed(unweighed, "NOT coalesce(isfinite(" + weight + "), false)"),
                    "Give each a weight, such as 1"
                            + records.notation(fields.weight()).decimalMark()
                            + "25, or 0 for a record that is not to count."));
        }
        if (negative > 0) {
            Problem problem = Problem.error(
                    place(fields.weight()),
                    "the weight is negative in " + listed(negative, weight + " < 0"),
                    calibrating ? "Start from weights of 0 or more." : "They are added up as they stand.");
            found.add(calibrating ? problem : problem.asWarning());
        }
        if (homeless > 0) {
            int column = fields.household().orElseThrow();
            found.add(Problem.error(
                    place(column),
                    "the household is missing in " + listed(homeless, records.key(column) + " IS NULL"),
                    "Give a person who lives alone, or in an institution, a household number of their own."));
        }
        for (int a = 0; a < blankAmounts.length; a++) {
            int column = fields.amounts().get(a);
            if (unreadAmounts[a] > 0) {
                found.add(Problem.error(
                        place(column),
                        "it is not a number in "
                                + listed(unreadAmounts[a], "NOT isfinite(" + records.number(column) + ")"),
                        "Write numbers without units or marks for thousands."));
            }
            if (blankAmounts[a] > 0) {
                found.add(Problem.warning(
                        place(column),
                        "it is blank in " + listed(blankAmounts[a], records.number(column) + " IS NULL"),
                        "A blank adds nothing to the sum."));
            }
        }
        return found;
    }

    private String place(int column) {
        return fields.records().file().name() + ", column \""
                + fields.records().columns().get(column) + "\"";
    }

    private String listed(long count, String condition) {
        String positions = fields.records().first(LISTED, condition, "0").stream()
                .map(row -> row.get(0))
                .collect(Collectors.joining(", "));
        return count == 1
                ? "record " + positions + "."
                : Wording.count(count, "record") + ": numbers " + positions + (count > LISTED ? " and others." : ".");
    }
}
