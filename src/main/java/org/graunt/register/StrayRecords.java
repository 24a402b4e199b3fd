package org.graunt.register;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.graunt.register.records.RecordFaults;
import org.graunt.table.Problem;
import org.graunt.table.Wording;

/** The records that are in no cell, gathered by the labels that keep them out. */
final class StrayRecords {
    private record Group(long records, double weight) {
        Group plus(Group other) {
            return new Group(records + other.records, weight + other.weight);
        }

        String words() {
            return Wording.count(records, "record") + " of weight " + RegisterWording.amount(weight);
        }
    }

    private final Map<String, Group> groups = new TreeMap<>();

    void add(String labels, long records, double weight) {
        groups.merge(labels, new Group(records, weight), Group::plus);
    }

    /** One warning, or none if there are no such records. */
    List<Problem> problems(String file, String remedy) {
        if (groups.isEmpty()) {
            return List.of();
        }
        List<String> listed = new ArrayList<>();
        groups.entrySet().stream()
                .limit(RecordFaults.LISTED)
                .forEach(group -> listed.add(group.getKey()
                        + (groups.size() > 1 ? " (" + Wording.count(group.getValue().records, "record") + ")" : "")));
        if (groups.size() > listed.size()) {
            listed.add("and " + (groups.size() - listed.size()) + " more");
        }
        Group all = groups.values().stream().reduce(Group::plus).orElseThrow();
        return List.of(Problem.warning(
                file,
                all.words() + (all.records == 1 ? " is" : " are") + " in no cell: " + String.join("; ", listed) + ".",
                remedy));
    }
}
