package org.graunt.io.published;

import java.util.Collection;

/**
 * Remembers the first cell that had each set of labels, in 24 bytes a cell. Sets are told apart by a hash of 64 bits,
 * which two of ten million share in about one file of 400,000.
 */
final class FirstCells {
    private static final long ODD_MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final long[] hashes;
    private final long[] cells;

    FirstCells(int most) {
        hashes = new long[most + most / 2 + 1];
        cells = new long[hashes.length];
    }

    /** The number of the first cell with these labels, which is the given one if they are new. */
    long first(Collection<String> labels, long cell) {
        long hash = 1;
        for (String label : labels) {
            for (int i = 0; i <= label.length(); i++) {
                hash = (hash ^ (i < label.length() ? label.charAt(i) : -1)) * ODD_MULTIPLIER;
                hash ^= hash >>> 29;
            }
        }
        hash = hash == 0 ? 1 : hash;
        int slot = Math.floorMod(hash, hashes.length);
        while (hashes[slot] != 0 && hashes[slot] != hash) {
            slot = (slot + 1) % hashes.length;
        }
        if (hashes[slot] == 0) {
            hashes[slot] = hash;
            cells[slot] = cell;
        }
        return cells[slot];
    }
}
