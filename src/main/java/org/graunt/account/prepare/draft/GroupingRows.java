package org.graunt.account.prepare.draft;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.graunt.account.cells.Groupings;
import org.graunt.numeric.Indexes;
import org.graunt.table.Columns;
import org.graunt.table.TextTable;

/** A study's table of groupings, which follows the labels as steps change them. */
public final class GroupingRows {
    private static final int LONGEST_LIST = 30_000;

    private TextTable table;
    private final Map<String, Set<String>> groups = new HashMap<>();

    private final Map<List<String>, List<String>> parents = new HashMap<>();
    private final Map<List<String>, Set<String>> holders = new HashMap<>();

    /** The groups that nobody declared, and that count as such during one step, by their classification. */
    private final Map<String, Set<String>> assumed = new HashMap<>();

    private TextTable beforeAssuming = TextTable.EMPTY;

    public GroupingRows(TextTable table) {
        this.table = table;
        index();
    }

    public TextTable table() {
        return table;
    }

    /** The table without the assumed groups. */
    TextTable declared() {
        if (assumed.isEmpty()) {
            return table;
        }
        TextTable rest = table.without(Indexes.listWhere(
                table.size(), row -> isAssumed(name(row), table.get(row, Groupings.GROUP))));
        return rest.rows().equals(beforeAssuming.withColumns(rest.columns()).rows()) ? beforeAssuming : rest;
    }

    /** Takes some labels for sums of others, until {@link #forget}. */
    void assume(String classification, Map<String, List<String>> membersOfGroups) {
        if (!membersOfGroups.isEmpty()) {
            beforeAssuming = declared();
            add(classification, membersOfGroups);
            assumed.computeIfAbsent(classification, unused -> new HashSet<>()).addAll(membersOfGroups.keySet());
        }
    }

    boolean isAssumed(String classification, String label) {
        return assumed.getOrDefault(classification, Set.of()).contains(label);
    }

    public void forget() {
        table = declared();
        assumed.clear();
        index();
    }

    /** Lets each group of ages take whichever ages lie within it, since its listed members are about to change. */
    public void clearMembersOfAges() {
        setAll(Columns.AGE, Groupings.MEMBER, "");
    }

    private void index() {
        holders.clear();
        parents.clear();
        groups.clear();
        for (int row = 0; row < table.size(); row++) {
            String group = table.get(row, Groupings.GROUP);
            groups.computeIfAbsent(name(row), unused -> new HashSet<>()).add(group);
            for (String member : Groupings.possibleMembers(table, row)) {
                parents.computeIfAbsent(List.of(name(row), member), unused -> new ArrayList<>())
                        .add(group);
            }
        }
    }

    private String name(int row) {
        return Columns.canonical(table.get(row, Groupings.CLASSIFICATION));
    }

    /** As in {@link Groupings}, a text that is a known label is one member, even if it holds a semicolon. */
    private List<String> members(int row, Set<String> labels) {
        String listed = table.get(row, Groupings.MEMBER);
        boolean whole = labels.contains(listed) || isGroup(name(row), listed);
        return Stream.of(whole ? new String[] {listed} : listed.split(";", -1))
                .map(String::strip)
                .filter(member -> !member.isEmpty())
                .toList();
    }

    public boolean isGroup(String classification, String label) {
        return groups.getOrDefault(classification, Set.of()).contains(label);
    }

    /** Every group that lists a label, directly or through another. */
    public Set<String> holding(String classification, String label) {
        return holders.computeIfAbsent(List.of(classification, label), unused -> {
            Set<String> found = new LinkedHashSet<>();
            Deque<String> open = new ArrayDeque<>(List.of(label));
            while (!open.isEmpty()) {
                parents.getOrDefault(List.of(classification, open.pop()), List.of()).stream()
                        .filter(found::add)
                        .forEach(open::add);
            }
            return found;
        });
    }

    /**
     * Changes the labels of one classification. A blank one goes, and so does a group that is left with no members.
     *
     * @param labels those that the figures have before the change
     */
    void relabel(String classification, Set<String> labels, UnaryOperator<String> label) {
        List<Integer> gone = new ArrayList<>();
        Map<String, List<String>> moved = new LinkedHashMap<>();
        for (int row = 0; row < table.size(); row++) {
            if (name(row).equals(classification)) {
                String group = label.apply(table.get(row, Groupings.GROUP));
                List<String> old = members(row, labels);
                List<String> members = old.stream()
                        .map(label)
                        .filter(member -> !member.isEmpty() && !member.equals(group))
                        .distinct()
                        .toList();
                if (group.isEmpty() || (members.isEmpty() && !old.isEmpty())) {
                    gone.add(row);
                } else if (!members.equals(old) || !group.equals(table.get(row, Groupings.GROUP))) {
                    List<String> lists = lists(members);
                    table = table.with(row, Groupings.GROUP, group).with(row, Groupings.MEMBER, lists.get(0));
                    for (String member : lists.subList(1, lists.size())) {
                        moved.computeIfAbsent(group, unused -> new ArrayList<>())
                                .add(member);
                    }
                }
            }
        }
        table = table.without(gone);
        if (!moved.isEmpty()) {
            add(classification, moved);
        }
        index();
    }

    public void rename(String classification, String name) {
        setAll(classification, Groupings.CLASSIFICATION, name);
    }

    private void setAll(String classification, String column, String text) {
        for (int row : Indexes.where(table.size(), own -> name(own).equals(classification))) {
            table = table.with(row, column, text);
        }
        index();
    }

    void add(String classification, Map<String, List<String>> membersOfGroups) {
        TextTable wider = table.withColumns(List.of(Groupings.CLASSIFICATION, Groupings.GROUP, Groupings.MEMBER));
        List<List<String>> rows = new ArrayList<>(wider.rows());
        membersOfGroups.forEach((group, members) -> {
            for (String listed : lists(members)) {
                Map<String, String> row = Map.of(
                        Groupings.CLASSIFICATION, classification, Groupings.GROUP, group, Groupings.MEMBER, listed);
                rows.add(wider.columns().stream()
                        .map(column -> row.getOrDefault(column, ""))
                        .toList());
            }
        });
        table = new TextTable(wider.columns(), rows);
        index();
    }

    /** The texts that list some members. A list must fit a spreadsheet's cell, and cannot hold a label with a semicolon. */
    private static List<String> lists(List<String> members) {
        String all = String.join("; ", members);
        return all.length() > LONGEST_LIST || members.stream().anyMatch(member -> member.contains(";"))
                ? members
                : List.of(all);
    }
}
