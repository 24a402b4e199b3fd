package org.graunt.io.disk;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.graunt.numeric.Cancellation;

/** The bytes of a file, whose reading says how far it has come and can be cancelled. */
public final class FollowedStream extends FilterInputStream {
    private static final int STRETCH = 1 << 16;

    private final String stage;
    private final long size;
    private final Cancellation cancellation;
    private long read;
    private long nextReport;

    public FollowedStream(InputStream in, String name, long size, Cancellation cancellation) {
        super(in);
        stage = "Reading " + name;
        this.size = size;
        this.cancellation = cancellation;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (read >= nextReport) {
            cancellation.check(stage, size > 0 ? (double) read / size : Double.NaN);
            nextReport = read + STRETCH;
        }
        int count = in.read(bytes, offset, length);
        read += Math.max(0, count);
        return count;
    }
}
