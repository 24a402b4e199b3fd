package org.graunt.io.recovery;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/** A file that is replaced in one step, and ends in a checksum, so that it is read whole or not at all. */
final class CheckedFile {
    /** To be raised with any change to what is written. */
    private static final int VERSION = 1;

    private static final int BUFFER = 1 << 16;

    interface Content {
        void writeTo(DataOutputStream out) throws IOException;
    }

    private CheckedFile() {}

    static void write(Path file, Content content) throws IOException {
        Path draft = file.resolveSibling("draft");
        try {
            try (FileOutputStream raw = new FileOutputStream(draft.toFile())) {
                CRC32 sum = new CRC32();
                DataOutputStream out =
                        new DataOutputStream(new BufferedOutputStream(new CheckedOutputStream(raw, sum), BUFFER));
                out.writeInt(VERSION);
                content.writeTo(out);
                out.flush();
                out.writeLong(sum.getValue());
                out.flush();
                raw.getFD().sync();
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    static DataInputStream read(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        int length = bytes.length - Long.BYTES;
        CRC32 sum = new CRC32();
        sum.update(bytes, 0, Math.max(0, length));
        if (length < Integer.BYTES || ByteBuffer.wrap(bytes).getLong(length) != sum.getValue()) {
            throw new IOException("it is damaged");
        }
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes, 0, length));
        if (in.readInt() != VERSION) {
            throw new IOException("another version of Graunt wrote it");
        }
        return in;
    }
}
