package org.graunt.table;

import java.util.List;

/**
 * An analysis lacks what it needs, although nothing is wrong with the study: a pyramid needs ages, for example. Any other
 * {@link DataException} says that the data or the options are wrong. Internal.
 */
public final class NotApplicableException extends DataException {
    private static final long serialVersionUID = 1;

    /** See {@link Problem} for the three parts. */
    public NotApplicableException(String place, String lack, String remedy) {
        super(place, lack, remedy);
    }

    public NotApplicableException(List<Problem> problems) {
        super(problems);
    }
}
