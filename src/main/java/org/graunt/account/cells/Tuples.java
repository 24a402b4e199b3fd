package org.graunt.account.cells;

import java.util.Arrays;

/** Numbers the distinct tuples of a fixed width from 0, in the order in which they are added. Nothing is boxed. */
public final class Tuples {
    /** So many tuples in a run lie side by side, since reaching a slot in memory is most of the cost of a large table. */
    private static final int NEIGHBOURS = 16;

    private final int width;
    private final int running;
    private int[] entries;

    /** A tuple's hash, so that most others are passed over unread, and below that one more than its number. */
    private long[] slots;

    private int size;

    /** The tuple last added, which is likely to be the next too. */
    private int latest = -1;

    private boolean sealed;

    public Tuples(int width) {
        this(width, 16, -1);
    }

    /** With room for so many, which tend to come in runs that count up in one position. */
    Tuples(int width, int expected, int running) {
        this.running = running;
        this.width = width;
        entries = new int[Math.max(16, expected) * width];
        slots = new long[Integer.highestOneBit(Math.max(16, expected) / 2 * 3) * 2];
    }

    public int size() {
        return size;
    }

    /** Ends all changes, so that several threads may share the table. From now on {@link #add} only finds tuples. */
    public void seal() {
        sealed = true;
    }

    /** The tuple's number, which is new if the tuple is. */
    public int add(int... tuple) {
        if (sealed) {
            int known = find(tuple);
            if (known < 0) {
                throw new IllegalStateException("A sealed table cannot take " + Arrays.toString(tuple));
            }
            return known;
        }
        if (latest < 0 || !holds(latest, tuple)) {
            int hash = hash(tuple);
            int slot = slotOf(tuple, hash);
            latest = slots[slot] == 0 ? insert(tuple, hash, slot) : (int) slots[slot] - 1;
        }
        return latest;
    }

    private int insert(int[] tuple, int hash, int slot) {
        if ((size + 1) * width > entries.length) {
            entries = Arrays.copyOf(entries, entries.length * 2);
        }
        System.arraycopy(tuple, 0, entries, size * width, width);
        slots[slot] = (long) hash << Integer.SIZE | ++size;
        if (size > slots.length / 3 * 2) {
            long[] old = slots;
            slots = new long[old.length * 2];
            for (long taken : old) {
                int free = (int) (taken >>> Integer.SIZE) & (slots.length - 1);
                while (taken != 0 && slots[free] != 0) {
                    free = (free + NEIGHBOURS + 1) & (slots.length - 1);
                }
                slots[free] |= taken;
            }
        }
        return size - 1;
    }

    /** The tuple's number, or -1. */
    public int find(int... tuple) {
        return (int) slots[slotOf(tuple, hash(tuple))] - 1;
    }

    public int get(int id, int position) {
        return entries[id * width + position];
    }

    public int[] get(int id) {
        return Arrays.copyOfRange(entries, id * width, (id + 1) * width);
    }

    private int hash(int[] tuple) {
        long hash = 0;
        int near = 0;
        for (int i = 0; i < width; i++) {
            int kept = i == running ? NEIGHBOURS - 1 : 0;
            near |= tuple[i] & kept;
            hash = (hash + (tuple[i] & ~kept) + 1) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return (int) (hash >>> Integer.SIZE) + near;
    }

    private int slotOf(int[] tuple, int hash) {
        int mask = slots.length - 1;
        int slot = hash & mask;
        while (slots[slot] != 0
                && !((int) (slots[slot] >>> Integer.SIZE) == hash && holds((int) slots[slot] - 1, tuple))) {
            slot = (slot + NEIGHBOURS + 1) & mask;
        }
        return slot;
    }

    boolean holds(int id, int[] tuple) {
        for (int i = 0; i < width; i++) {
            if (entries[id * width + i] != tuple[i]) {
                return false;
            }
        }
        return true;
    }
}
