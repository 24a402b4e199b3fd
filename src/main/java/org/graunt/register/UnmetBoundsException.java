package org.graunt.register;

import java.util.List;
import org.graunt.table.DataException;
import org.graunt.table.Problem;

/** The totals cannot be met within the bounds, but can within wider ones. */
public final class UnmetBoundsException extends DataException {
    private static final long serialVersionUID = 1;

    private final double lower;
    private final double upper;

    UnmetBoundsException(Problem problem, Bounds suggested) {
        super(List.of(problem));
        lower = suggested.lower();
        upper = suggested.upper();
    }

    public Bounds suggested() {
        return new Bounds(lower, upper);
    }
}
