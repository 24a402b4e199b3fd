package org.graunt.io;

import java.nio.charset.Charset;
import java.util.Optional;
import org.graunt.table.Notation;
import org.jspecify.annotations.Nullable;

/** Answers to what a file may leave open. Immutable. */
public final class ReadOptions {
    /** Everything is judged from the file. */
    public static final ReadOptions DEFAULTS = new ReadOptions(null, null);

    private final @Nullable Charset encoding;
    private final @Nullable Notation notation;

    private ReadOptions(@Nullable Charset encoding, @Nullable Notation notation) {
        this.encoding = encoding;
        this.notation = notation;
    }

    /** Sets the encoding of text files that have no byte-order mark. */
    public ReadOptions withEncoding(Charset chosen) {
        return new ReadOptions(chosen, notation);
    }

    /** Sets the decimal mark of numbers that are written as text. */
    public ReadOptions withNotation(Notation chosen) {
        return new ReadOptions(encoding, chosen);
    }

    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    public Optional<Notation> notation() {
        return Optional.ofNullable(notation);
    }
}
