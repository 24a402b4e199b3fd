package org.graunt.io;

import org.graunt.table.DataException;

/** A file can be read in more than one way. Open it again with the answer in its {@link ReadOptions}. */
public final class AmbiguousFileException extends DataException {
    private static final long serialVersionUID = 1;

    /** What the file leaves open. */
    public enum Question {
        /** Answered by {@link ReadOptions#withEncoding}. */
        ENCODING,
        /** Answered by {@link ReadOptions#withNotation}. */
        DECIMAL_MARK
    }

    private final Question question;

    AmbiguousFileException(Question question, String place, String fault, String remedy) {
        super(place, fault, remedy);
        this.question = question;
    }

    public Question question() {
        return question;
    }
}
