package org.graunt.numeric;

import java.util.Arrays;

/** A binary heap of primitive keys, smallest first. */
public final class LongHeap {
    private long[] keys = new long[8];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void push(long key) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
        }
        int hole = size++;
        while (hole > 0 && keys[(hole - 1) / 2] > key) {
            keys[hole] = keys[(hole - 1) / 2];
            hole = (hole - 1) / 2;
        }
        keys[hole] = key;
    }

    public long pop() {
        long smallest = keys[0];
        long last = keys[--size];
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            if (child + 1 < size && keys[child + 1] < keys[child]) {
                child++;
            }
            if (keys[child] >= last) {
                break;
            }
            keys[hole] = keys[child];
            hole = child;
        }
        keys[hole] = last;
        return smallest;
    }
}
