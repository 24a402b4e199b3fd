package org.graunt.register.records;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A temporary file of numbers, which is written once and then read from its start as often as is needed. */
public final class Spool implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 18;

    private final Path file;
    private final FileChannel channel;
    private final ByteBuffer buffer = buffer(BUFFER_BYTES);
    private boolean writing = true;
    private long position;

    Spool(Path file) {
        this.file = file;
        try {
            channel = FileChannel.open(
                    file,
                    StandardOpenOption.CREATE_NEW,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw Scratch.unusable(file, e);
        }
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.nativeOrder());
    }

    public void putInt(int value) {
        withRoom().putInt(value);
    }

    public void putLong(long value) {
        withRoom().putLong(value);
    }

    public void putDouble(double value) {
        withRoom().putDouble(value);
    }

    /** Ends the writing, and goes back to the first number. */
    public void rewind() {
        if (writing) {
            flush();
            writing = false;
        }
        position = 0;
        buffer.limit(0);
    }

    public boolean hasMore() {
        return filled().hasRemaining();
    }

    public int getInt() {
        return filled().getInt();
    }

    public long getLong() {
        return filled().getLong();
    }

    public double getDouble() {
        return filled().getDouble();
    }

    /** Reads a run of a file that holds only doubles. Any thread may, once it is rewound. */
    double[] doublesAt(long first, int count) {
        ByteBuffer bytes = buffer(count * Double.BYTES);
        read(bytes, first * Double.BYTES);
        double[] values = new double[count];
        bytes.flip().asDoubleBuffer().get(values);
        return values;
    }

    private ByteBuffer withRoom() {
        if (buffer.remaining() < Long.BYTES) {
            flush();
        }
        return buffer;
    }

    private void flush() {
        try {
            buffer.flip();
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            buffer.clear();
        } catch (IOException e) {
            throw Scratch.unusable(file, e);
        }
    }

    private ByteBuffer filled() {
        if (buffer.remaining() < Long.BYTES) {
            position = read(buffer.compact(), position);
            buffer.flip();
        }
        return buffer;
    }

    private long read(ByteBuffer into, long from) {
        try {
            long at = from;
            while (into.hasRemaining()) {
                int got = channel.read(into, at);
                if (got < 0) {
                    break;
                }
                at += got;
            }
            return at;
        } catch (IOException e) {
            throw Scratch.unusable(file, e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException nothingToKeep) {
            // Its folder is removed next.
        }
    }
}
