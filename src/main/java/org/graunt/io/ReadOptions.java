package org.graunt.io;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.graunt.io.disk.FileNames;
import org.graunt.io.text.TextFile;
import org.graunt.numeric.Cancellation;
import org.graunt.table.Notation;
import org.jspecify.annotations.Nullable;

/** Answers to what a file may leave open. Immutable. */
public final class ReadOptions {
    /** Everything is judged from the file. */
    public static final ReadOptions DEFAULTS = new ReadOptions(null, null, null, Cancellation.NEVER);

    private final @Nullable Charset encoding;
    private final @Nullable Charset legacyEncoding;
    private final @Nullable Notation notation;
    private final Cancellation cancellation;

    private ReadOptions(
            @Nullable Charset encoding,
            @Nullable Charset legacyEncoding,
            @Nullable Notation notation,
            Cancellation cancellation) {
        this.encoding = encoding;
        this.legacyEncoding = legacyEncoding;
        this.notation = notation;
        this.cancellation = cancellation;
    }

    /** Sets the encoding of text files that have no byte-order mark. */
    public ReadOptions withEncoding(Charset chosen) {
        return new ReadOptions(chosen, legacyEncoding, notation, cancellation);
    }

    /** Sets the decimal mark of numbers that are written as text. */
    public ReadOptions withNotation(Notation chosen) {
        return new ReadOptions(encoding, legacyEncoding, chosen, cancellation);
    }

    /** With progress and cancelling. Internal. */
    public ReadOptions followedBy(Cancellation follower) {
        return new ReadOptions(encoding, legacyEncoding, notation, follower);
    }

    /** Sets the encoding of only those text files that are not Unicode. Internal. */
    public ReadOptions withLegacyEncoding(Charset chosen) {
        return new ReadOptions(encoding, chosen, notation, cancellation);
    }

    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    public Optional<Notation> notation() {
        return Optional.ofNullable(notation);
    }

    Cancellation cancellation() {
        return cancellation;
    }

    /** Finds the encoding of a text file. Internal. */
    public TextFile textFile(Path file) throws IOException {
        return textFile(file, FileNames.nameOf(file));
    }

    TextFile textFile(Path file, String name) throws IOException {
        return TextFile.of(
                file,
                name,
                new TextFile.Reading(
                        encoding(),
                        Optional.ofNullable(legacyEncoding),
                        cancellation,
                        problem -> new AmbiguousFileException(
                                AmbiguousFileException.Question.ENCODING,
                                problem.place(),
                                problem.fault(),
                                problem.remedy())));
    }
}
