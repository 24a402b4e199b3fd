package org.graunt.account.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.numeric.Indexes;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.ProblemList;
import org.graunt.table.TextTable;
import org.graunt.table.labels.Spelling;

/** Reads the table that says which labels are sums of others: areas within regions, or ages within age groups. */
public final class Groupings {
    public static final String NAME = "Groupings";
    public static final String CLASSIFICATION = "classification";
    public static final String GROUP = "group";
    public static final String MEMBER = "member";

    private final TextTable table;
    private final List<Classification> dimensions;
    private final ProblemList problems;

    private Groupings(TextTable table, List<Classification> dimensions, ProblemList problems) {
        this.table = table;
        this.dimensions = dimensions;
        this.problems = problems;
    }

    /** Tells the classifications of their groups. They must already hold the labels of the figures. */
    static void declare(TextTable table, List<Classification> dimensions, ProblemList problems) {
        Groupings groupings = new Groupings(table, dimensions, problems);
        // Groups come first, because one may be a member of another that is listed before it.
        int[] named = Indexes.where(table.size(), groupings::declareGroup);
        IntStream.of(named).forEach(groupings::addMembers);
    }

    /** The members that a table lists for each grouping, by classification. */
    public static Map<String, Map<String, List<String>>> members(TextTable table) {
        Map<String, Map<String, List<String>>> all = new HashMap<>();
        for (int row = 0; row < table.size(); row++) {
            possibleMembers(table, row)
                    .forEach(all.computeIfAbsent(
                                    Columns.canonical(table.get(row, CLASSIFICATION)), unused -> new LinkedHashMap<>())
                            .computeIfAbsent(table.get(row, GROUP).strip(), unused -> new ArrayList<>())::add);
        }
        return all;
    }

    /** The labels that a row may mean: those between its semicolons, and the whole, which may be one label that holds one. */
    public static List<String> possibleMembers(TextTable table, int row) {
        String listed = table.get(row, MEMBER);
        return Stream.concat(Stream.of(listed.split(";", -1)), Stream.of(listed))
                .map(String::strip)
                .filter(member -> !member.isEmpty())
                .distinct()
                .toList();
    }

    private Optional<Classification> classification(int row) {
        String name = Columns.canonical(table.get(row, CLASSIFICATION));
        return dimensions.stream()
                .filter(dimension -> dimension.name().equals(name))
                .findFirst();
    }

    private boolean declareGroup(int row) {
        Optional<Classification> found = classification(row);
        if (found.isEmpty()) {
            return fault(
                    row,
                    "there is no classification called \"" + table.get(row, CLASSIFICATION) + "\".",
                    "Use one of "
                            + dimensions.stream().map(Classification::name).toList() + ".");
        }
        int group = found.get().add(table.get(row, GROUP));
        if (group == Classification.NOT_AN_AGE) {
            return fault(
                    row,
                    "\"" + table.get(row, GROUP) + "\" is not an age.",
                    "Write ages as " + AgeGroup.EXAMPLES + ".");
        }
        return group > Classification.TOTAL
                || fault(row, "the group needs a name other than Total.", "Give the label that its figures have.");
    }

    private void addMembers(int row) {
        Classification classification = classification(row).orElseThrow();
        int group = classification.add(table.get(row, GROUP));
        String members = table.get(row, MEMBER);
        if (members.isBlank() && classification.isAge()) {
            AgeGroup ages = classification.age(group).orElseThrow();
            IntStream.range(0, classification.size())
                    .filter(label -> label != group
                            && classification.age(label).filter(ages::contains).isPresent())
                    .forEach(label -> classification.join(label, group));
            return;
        }
        for (String text : classification.find(members) >= 0 ? new String[] {members} : members.split(";", -1)) {
            int member = classification.find(text.strip());
            if (member <= Classification.TOTAL) {
                fault(
                        row,
                        "no figure or group has the " + classification.name() + " \"" + text.strip() + "\".",
                        Spelling.hint(text, classification.labels())
                                + "List the members by their labels, with semicolons between.");
            } else if (classification.isWithin(group, member)) {
                fault(
                        row,
                        "\"" + text.strip() + "\" would be within itself.",
                        "Remove one of the rows that nest them.");
            } else {
                classification.join(member, group);
            }
        }
    }

    private boolean fault(int row, String fault, String remedy) {
        problems.error("faulty groupings", TextTable.place(NAME, row), fault, remedy);
        return false;
    }
}
