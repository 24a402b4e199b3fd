package org.graunt.io.published.layout;

import java.util.BitSet;
import java.util.Optional;

/**
 * Where the user, or the file itself, says that the table stands. Rows and columns count from 0.
 *
 * @param header the rows of headings, if they are given
 */
public record Placement(
        Optional<BitSet> header, int lastRow, Optional<BitSet> labels, BitSet skipped, Optional<Boolean> ditto) {}
