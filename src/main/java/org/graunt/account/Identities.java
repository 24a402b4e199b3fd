package org.graunt.account;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.account.cells.AccountKind;
import org.graunt.account.cells.Address;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Tuples;
import org.graunt.adjust.problem.ConstraintPattern;
import org.graunt.numeric.sparse.SparseMatrix;
import org.graunt.table.Item;
import org.jspecify.annotations.Nullable;

/**
 * The sums of cells that must be zero in a balanced account, numbered from 0. Each is written as what is there less
 * what the other figures lead to: the closing stock less the opening stock and the net flows, or a total less its parts.
 */
public final class Identities {
    /** Relative to the sum of the sizes of an identity's terms. */
    public static final double TOLERANCE = 1e-9;

    /** Absolute, for identities whose terms are all about 0. */
    public static final double NOISE = 1e-7;

    /** What an identity says. */
    public enum Kind {
        /** In a transition account, everyone in the opening stock survives, dies or emigrates. */
        OPENING,
        /** In a transition account, everyone in the closing stock survived, was born or immigrated. */
        CLOSING,
        /** In a movement account, the flows lead from the opening to the closing stock. */
        CHANGE,
        /** A total or a net figure equals its parts. */
        SUM,
        /** Moves that are known by one end only cancel over all areas. */
        CANCELLING,
        /** The moves into a group of areas less those out of it equal the same difference for its members. */
        CROSSING;

        /** The identity that holds this side, OPENING or CLOSING, of a state. In a movement account one holds both. */
        public Kind in(AccountKind account) {
            return switch (account) {
                case TRANSITION -> this;
                case MOVEMENT -> CHANGE;
            };
        }
    }

    private static final Kind[] KINDS = Kind.values();

    private final Cells cells;
    private final Tuples keys;
    /** The terms of each identity lie together, from its start up to the next one's. */
    private final int[] starts;

    private final int[] termCells;
    private final double[] termSigns;
    private @Nullable ConstraintPattern pattern;

    private Identities(Builder builder) {
        cells = builder.cells;
        keys = builder.keys;
        starts = new int[keys.size() + 1];
        for (int identity = 0; identity < keys.size(); identity++) {
            starts[identity + 1] = starts[identity] + builder.terms.get(identity).size;
        }
        termCells = new int[starts[keys.size()]];
        termSigns = new double[termCells.length];
        for (int identity = 0; identity < keys.size(); identity++) {
            Terms terms = builder.terms.get(identity);
            System.arraycopy(terms.cells, 0, termCells, starts[identity], terms.size);
            System.arraycopy(terms.signs, 0, termSigns, starts[identity], terms.size);
        }
    }

    public int size() {
        return keys.size();
    }

    public Kind kind(int identity) {
        return KINDS[keys.get(identity, 0)];
    }

    /** The identity of a state in the interval that starts at a time, or -1. */
    public int find(Kind kind, String start, List<String> state) {
        int time = cells.timeline.find(start);
        int subject = cells.findState(state);
        return keys.find(
                kind.ordinal(), time, kind == Kind.CROSSING ? cells.find(Item.MOVES_IN, time, subject) : subject);
    }

    /** The identity that ties a total to its parts, or -1. */
    public int ofSum(Address total) {
        int cell = cells.find(total);
        return cell < 0 ? -1 : keys.find(Kind.SUM.ordinal(), cells.time(cell), cell);
    }

    /** The identities that tie a total or a net figure to its parts. */
    public IntStream sums() {
        return IntStream.range(0, size()).filter(identity -> kind(identity) == Kind.SUM);
    }

    /** The identities by time, and within a time by kind. */
    public List<Integer> inOrder() {
        return IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingInt(this::start).thenComparing(this::kind))
                .toList();
    }

    /** The identities in which a cell stands. */
    public int[] containing(int cell) {
        IntStream.Builder found = IntStream.builder();
        int identity = 0;
        for (int term = 0; term < termCells.length; term++) {
            if (termCells[term] == cell) {
                while (starts[identity + 1] <= term) {
                    identity++;
                }
                found.add(identity);
            }
        }
        return found.build().toArray();
    }

    /** The cells of an identity. */
    public int[] cells(int identity) {
        return Arrays.copyOfRange(termCells, starts[identity], starts[identity + 1]);
    }

    /** The sign of each of {@link #cells}. */
    public double[] signs(int identity) {
        return Arrays.copyOfRange(termSigns, starts[identity], starts[identity + 1]);
    }

    /** Whether values miss an identity by more than rounding. One with an undetermined cell cannot be said to. */
    public boolean isBroken(int identity, double[] values) {
        double sum = 0;
        double size = 0;
        for (int term = starts[identity]; term < starts[identity + 1]; term++) {
            sum += termSigns[term] * values[termCells[term]];
            size += Math.abs(values[termCells[term]]);
        }
        return exceeds(sum, size);
    }

    /** A row for each identity, and a column for each cell. */
    public synchronized ConstraintPattern pattern() {
        if (pattern == null) {
            SparseMatrix.Builder matrix = new SparseMatrix.Builder(termCells.length);
            double[] sums = new double[cells.size()];
            for (int identity = 0; identity < size(); identity++) {
                addRow(identity, matrix, sums);
            }
            pattern = new ConstraintPattern(matrix.build(cells.size()));
        }
        return pattern;
    }

    private void addRow(int identity, SparseMatrix.Builder matrix, double[] sums) {
        for (int term = starts[identity]; term < starts[identity + 1]; term++) {
            sums[termCells[term]] += termSigns[term];
        }
        for (int term = starts[identity]; term < starts[identity + 1]; term++) {
            if (sums[termCells[term]] != 0) {
                matrix.add(termCells[term], sums[termCells[term]]);
                sums[termCells[term]] = 0;
            }
        }
        matrix.endRow();
    }

    /** What the parts of a sum come to. */
    public double sumOfParts(int identity, double[] values) {
        int[] parts = cells(identity);
        double[] signs = signs(identity);
        return IntStream.range(1, parts.length)
                .mapToDouble(t -> -signs[t] * values[parts[t]])
                .sum();
    }

    /** The start of the interval, or for a sum the time of its figure. */
    public String time(int identity) {
        return cells.timeline.label(keys.get(identity, 1));
    }

    /** The labels of the state. A sum has those of its figure's origin. */
    public List<String> state(int identity) {
        return cells.labels(
                kind(identity) == Kind.SUM || kind(identity) == Kind.CROSSING
                        ? cells.from(subject(identity))
                        : subject(identity));
    }

    /** The state that an identity is about, or for a sum its cell. */
    public int subject(int identity) {
        return keys.get(identity, 2);
    }

    public int start(int identity) {
        return keys.get(identity, 1);
    }

    private static final class Terms {
        private int[] cells = new int[8];
        private double[] signs = new double[8];
        private int size;

        /** A flow from one place to another within the same state or sum enters it with both signs, and so not at all. */
        void add(int cell, double sign) {
            if (size > 0 && cells[size - 1] == cell && signs[size - 1] == -sign) {
                size--;
                return;
            }
            if (size == cells.length) {
                cells = Arrays.copyOf(cells, 2 * size);
                signs = Arrays.copyOf(signs, 2 * size);
            }
            cells[size] = cell;
            signs[size++] = sign;
        }
    }

    /** Collects the terms of identities in any order. */
    static final class Builder {
        private final Cells cells;
        private final Tuples keys = new Tuples(3);
        private final List<Terms> terms = new ArrayList<>();

        Builder(Cells cells) {
            this.cells = cells;
        }

        /** Returns the identity's number. The sign is a fraction for events that two cohorts share. */
        int add(Kind kind, int time, int subject, int cell, double sign) {
            int identity = keys.add(kind.ordinal(), time, subject);
            if (identity == terms.size()) {
                terms.add(new Terms());
            }
            add(identity, cell, sign);
            return identity;
        }

        void add(int identity, int cell, double sign) {
            terms.get(identity).add(cell, sign);
        }

        Identities build() {
            return new Identities(this);
        }
    }

    /** Whether a gap is more than rounding, for terms whose absolute values sum to a size. */
    public static boolean exceeds(double gap, double size) {
        return Math.abs(gap) > TOLERANCE * size + NOISE;
    }
}
