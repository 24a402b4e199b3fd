package org.graunt.analysis.catalogue;

import java.util.List;
import java.util.Map;
import org.graunt.analysis.closed.ComponentsSubject;
import org.graunt.analysis.lifetable.LifeTableSubject;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.pathways.PathwaySubject;
import org.graunt.analysis.projection.LongRunSubject;
import org.graunt.analysis.projection.ProjectionSubject;
import org.graunt.analysis.view.Request;
import org.graunt.analysis.view.Subject;
import org.graunt.analysis.view.View;
import org.graunt.analysis.view.ViewSet;
import org.graunt.table.DataException;
import org.graunt.table.TextTable;
import org.graunt.table.labels.Spelling;

/** Every view of a study. A report has the subjects in this order. */
public final class Catalogue {
    public static final List<Subject> SUBJECTS = List.of(
            ComponentsSubject.SUBJECT,
            LifeTableSubject.SUBJECT,
            ProjectionSubject.SUBJECT,
            LongRunSubject.SUBJECT,
            PathwaySubject.SUBJECT);

    private Catalogue() {}

    /** One for each command. */
    public static List<ViewSet> sets() {
        return SUBJECTS.stream().flatMap(subject -> subject.sets().stream()).toList();
    }

    public static List<Option> options() {
        return sets().stream().flatMap(set -> set.options().stream()).distinct().toList();
    }

    /** The key of each view, such as {@code project/fan}. */
    public static List<String> keys() {
        return sets().stream()
                .flatMap(set -> set.views().stream().map(set::keyOf))
                .toList();
    }

    /** The view with one of the {@link #keys()}. The name of a command stands for its default view. */
    public static Request request(String key) {
        for (ViewSet set : sets()) {
            for (View view : set.views()) {
                if (TextTable.isSameKey(key, set.keyOf(view)) || TextTable.isSameKey(key, set.name())) {
                    return new Request(set, view, Map.of());
                }
            }
        }
        throw new DataException("The view", "none has the key \"" + key + "\".", Spelling.advice(key, keys()));
    }
}
