package org.graunt.study;

import org.graunt.table.FigureTable;

/** The document: a figures table and its settings. It is immutable, so an edit makes a new study. */
public record Study(FigureTable figures, Settings settings) {
    /** A study with the default settings. */
    public static Study of(FigureTable figures) {
        return new Study(figures, Settings.DEFAULTS);
    }

    public Study withFigures(FigureTable changed) {
        return new Study(changed, settings);
    }

    public Study withSettings(Settings changed) {
        return new Study(figures, changed);
    }
}
