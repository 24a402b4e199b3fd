package org.graunt.study;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.graunt.table.FigureTable;
import org.graunt.table.TextTable;
import org.jspecify.annotations.Nullable;

/** The document: a figures table, its settings and its annexes. It is immutable, so an edit makes a new study. */
public final class Study {
    private final FigureTable figures;
    private final Settings settings;
    private final Map<Annex, TextTable> annexes;

    public Study(FigureTable figures, Settings settings) {
        this(figures, settings, Map.of());
    }

    private Study(FigureTable figures, Settings settings, Map<Annex, TextTable> annexes) {
        this.figures = figures;
        this.settings = settings;
        this.annexes = annexes;
    }

    /** A study with the default settings. */
    public static Study of(FigureTable figures) {
        return new Study(figures, Settings.DEFAULTS);
    }

    /** The figures as they were typed or imported, before any steps of preparation. */
    public FigureTable figures() {
        return figures;
    }

    /** Internal. The same as {@link #figures()}, under a name that cannot be taken for the prepared figures. */
    public FigureTable rawFigures() {
        return figures;
    }

    public Settings settings() {
        return settings;
    }

    /** An annex, which is empty if the study has none. */
    public TextTable annex(Annex annex) {
        return annexes.getOrDefault(annex, TextTable.EMPTY);
    }

    public Study withFigures(FigureTable changed) {
        return new Study(changed, settings, annexes);
    }

    public Study withSettings(Settings changed) {
        return new Study(figures, changed, annexes);
    }

    /** The study with an annex replaced. Blank rows are dropped. */
    public Study withAnnex(Annex annex, TextTable changed) {
        TextTable filled = changed.without(IntStream.range(0, changed.size())
                .filter(changed::isBlank)
                .boxed()
                .toList());
        Map<Annex, TextTable> copy = new EnumMap<>(Annex.class);
        copy.putAll(annexes);
        copy.put(annex, filled);
        copy.values().removeIf(table -> table.size() == 0);
        return new Study(figures, settings, copy);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Study study
                && settings.equals(study.settings)
                && annexes.equals(study.annexes)
                && figures.equals(study.figures);
    }

    @Override
    public int hashCode() {
        return Objects.hash(figures, settings, annexes);
    }

    @Override
    public String toString() {
        return figures + ", " + settings + ", " + annexes;
    }
}
