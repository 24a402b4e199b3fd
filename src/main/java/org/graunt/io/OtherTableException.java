package org.graunt.io;

import org.graunt.table.DataException;

/** A file holds something other than a figures table, so that it may be imported but not opened. Internal. */
public final class OtherTableException extends DataException {
    private static final long serialVersionUID = 1;

    OtherTableException(String place, String fault) {
        super(place, fault, FiguresReader.HEADER_REMEDY);
    }
}
