package org.graunt.account.cells;

import java.util.Arrays;

/** The numbers from 0 sorted into groups, such as the rows that estimate each cell. */
public final class Groups {
    private final int[] starts;
    private final int[] members;

    /** Takes the group of each number, where a negative group leaves the number out. */
    public Groups(int[] groupOf, int groups) {
        starts = new int[groups + 1];
        for (int group : groupOf) {
            if (group >= 0) {
                starts[group + 1]++;
            }
        }
        for (int group = 0; group < groups; group++) {
            starts[group + 1] += starts[group];
        }
        members = new int[starts[groups]];
        int[] next = Arrays.copyOf(starts, groups);
        for (int member = 0; member < groupOf.length; member++) {
            if (groupOf[member] >= 0) {
                members[next[groupOf[member]]++] = member;
            }
        }
    }

    /** How many numbers are in a group at all. */
    int members() {
        return members.length;
    }

    int size(int group) {
        return starts[group + 1] - starts[group];
    }

    int member(int group, int index) {
        return members[starts[group] + index];
    }

    public int[] members(int group) {
        return Arrays.copyOfRange(members, starts[group], starts[group + 1]);
    }
}
