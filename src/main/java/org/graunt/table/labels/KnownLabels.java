package org.graunt.table.labels;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The labels that one column has, which can be found by any {@link Spelling}. */
public final class KnownLabels {
    private final String column;
    private final Set<String> labels;
    private volatile @Nullable Map<String, List<String>> byKey;

    public KnownLabels(String column, Collection<String> labels) {
        this.column = column;
        this.labels = Collections.unmodifiableSet(new LinkedHashSet<>(labels));
    }

    public Set<String> all() {
        return labels;
    }

    /** The label that is written just so, or else the first that is the same in another spelling. */
    public Optional<String> find(String text) {
        return labels.contains(text)
                ? Optional.of(text)
                : spellings(text).stream().findFirst();
    }

    /** Every label that is the same as some text. */
    public List<String> spellings(String text) {
        Map<String, List<String>> index = byKey;
        if (index == null) {
            index = labels.stream().collect(Collectors.groupingBy(label -> Spelling.key(column, label)));
            byKey = index;
        }
        String key = Spelling.key(column, text);
        return index.getOrDefault(key.equals(Spelling.BLANK) && !index.containsKey(key) ? "" : key, List.of());
    }
}
