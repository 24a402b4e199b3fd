package org.graunt.account;

import java.util.Arrays;

/** Numbers the distinct tuples of a fixed width from 0, in the order in which they are added. Nothing is boxed. */
final class Tuples {
    private final int width;
    private int[] entries;
    private int[] slots = new int[32];
    private int size;

    Tuples(int width) {
        this.width = width;
        entries = new int[16 * width];
    }

    int size() {
        return size;
    }

    /** The tuple's number, which is new if the tuple is. */
    int add(int... tuple) {
        int slot = slotOf(tuple, 0);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        if ((size + 1) * width > entries.length) {
            entries = Arrays.copyOf(entries, entries.length * 2);
        }
        System.arraycopy(tuple, 0, entries, size * width, width);
        slots[slot] = ++size;
        if (size * 2 > slots.length) {
            slots = new int[slots.length * 2];
            for (int id = 0; id < size; id++) {
                slots[slotOf(entries, id * width)] = id + 1;
            }
        }
        return size - 1;
    }

    /** The tuple's number, or -1. */
    int find(int... tuple) {
        return slots[slotOf(tuple, 0)] - 1;
    }

    int get(int id, int position) {
        return entries[id * width + position];
    }

    int[] get(int id) {
        return Arrays.copyOfRange(entries, id * width, (id + 1) * width);
    }

    private int slotOf(int[] source, int offset) {
        long hash = 0;
        for (int i = 0; i < width; i++) {
            hash = (hash + source[offset + i] + 1) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        int mask = slots.length - 1;
        int slot = (int) (hash >>> 32) & mask;
        while (slots[slot] != 0) {
            int start = (slots[slot] - 1) * width;
            if (Arrays.equals(entries, start, start + width, source, offset, offset + width)) {
                break;
            }
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
