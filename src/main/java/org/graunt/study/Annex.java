package org.graunt.study;

import java.util.Locale;

/** The small tables that a study can keep beside its figures. Each is a sheet of its workbook, or a file in its folder. */
public enum Annex {
    CONSTRAINTS,
    GROUPINGS,
    SOURCE_ERRORS,
    COVARIANCES,
    EXPERIMENT,
    RECIPES,
    PREPARATION,
    REGISTER_OPTIONS,
    LIFE_TABLE_OPTIONS,
    SCENARIOS,
    PROJECTION_OPTIONS,
    PATHWAY_OPTIONS,
    WIDE_FILES,
    /** Excel allows no sheet to be called History. */
    EDIT_HISTORY;

    /** The name of its sheet, such as "Source errors". */
    public String title() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** The name of its file, such as {@code source-errors.csv}. */
    public String fileName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".csv";
    }
}
