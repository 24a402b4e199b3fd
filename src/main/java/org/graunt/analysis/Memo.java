package org.graunt.analysis;

import java.util.function.Supplier;
import org.graunt.table.DataException;
import org.jspecify.annotations.Nullable;

/** Computes a result when it is first wanted, and remembers it or why there is none. Internal. */
public final class Memo<T> {
    private @Nullable T value;
    private @Nullable DataException refusal;

    public T get(Supplier<T> computation) {
        if (refusal != null) {
            throw refusal;
        }
        if (value == null) {
            try {
                value = computation.get();
            } catch (DataException e) {
                refusal = e;
                throw e;
            }
        }
        return value;
    }
}
