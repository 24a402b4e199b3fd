package org.graunt.register.records;

import java.util.Arrays;

/** Numbers 64-bit keys from 0 in the order in which they are added, by open addressing. */
public final class LongIndex {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private long[] keys = new long[8];

    /** One more than a key's number, or 0 where the slot is free. */
    private int[] slots = new int[16];

    private int size;

    public int size() {
        return size;
    }

    public long key(int number) {
        return keys[number];
    }

    /** The key's number, or -1. */
    int find(long key) {
        return slots[slot(key)] - 1;
    }

    /** The key's number, which is new if the key is. */
    public int add(long key) {
        int slot = slot(key);
        if (slots[slot] > 0) {
            return slots[slot] - 1;
        }
        keys[size++] = key;
        slots[slot] = size;
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            slots = new int[4 * size];
            for (int number = 0; number < size; number++) {
                slots[slot(keys[number])] = number + 1;
            }
        }
        return size - 1;
    }

    private int slot(long key) {
        int mask = slots.length - 1;
        int slot = (int) ((key * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(mask));
        while (slots[slot] > 0 && keys[slots[slot] - 1] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
