package org.graunt.register;

import java.util.Arrays;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.sparse.SparseAccumulator;
import org.graunt.register.records.Spool;

/**
 * Whatever shares one ratio of new weight to old: a household, a record, or a whole stratum. Each has a weight d and a
 * sparse vector x of what it adds to the totals for each unit of weight. They are kept on disk, and this object holds the
 * one that was last read.
 */
final class WeightedUnits {
    private static final int POLL_MASK = (1 << 16) - 1;

    private final Spool spool;
    private final Cancellation cancellation;
    private final boolean averaged;
    private long read;

    double weight;

    /** The records in it. */
    int members;

    int entries;
    int[] total = new int[8];
    double[] amount = new double[8];

    /** If they are averaged, a unit's ratio follows x divided by its members. */
    WeightedUnits(Spool spool, boolean averaged, Cancellation cancellation) {
        this.spool = spool;
        this.averaged = averaged;
        this.cancellation = cancellation;
    }

    void add(double itsWeight, int itsMembers, SparseAccumulator x) {
        spool.putDouble(itsWeight);
        spool.putInt(itsMembers);
        spool.putInt(x.size());
        for (int e = 0; e < x.size(); e++) {
            // Most amounts are 1, and are left out. The complement of the index says that one follows.
            int index = x.index(e);
            boolean one = x.sum(index) == 1;
            spool.putInt(one ? index : ~index);
            if (!one) {
                spool.putDouble(x.sum(index));
            }
        }
    }

    void rewind() {
        spool.rewind();
    }

    /** Reads the next unit, unless there is none. */
    boolean next() {
        if ((read++ & POLL_MASK) == 0) {
            cancellation.check();
        }
        if (!spool.hasMore()) {
            return false;
        }
        weight = spool.getDouble();
        members = spool.getInt();
        entries = spool.getInt();
        if (entries > total.length) {
            total = Arrays.copyOf(total, 2 * entries);
            amount = Arrays.copyOf(amount, 2 * entries);
        }
        for (int e = 0; e < entries; e++) {
            int index = spool.getInt();
            total[e] = index < 0 ? ~index : index;
            amount[e] = index < 0 ? spool.getDouble() : 1;
        }
        return true;
    }

    /** What x is divided by in finding the ratio. */
    double divisor() {
        return averaged ? members : 1;
    }

    /** The argument of the {@link RatioCurve}. */
    double argument(double[] multipliers) {
        double sum = 0;
        for (int e = 0; e < entries; e++) {
            sum += amount[e] * multipliers[total[e]];
        }
        return sum / divisor();
    }
}
