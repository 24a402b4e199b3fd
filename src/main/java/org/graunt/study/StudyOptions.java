package org.graunt.study;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.graunt.analysis.catalogue.Catalogue;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.SavedOptions;
import org.graunt.analysis.option.SavedSheet;
import org.graunt.table.Columns;
import org.graunt.table.TextTable;

/** Reads the options of the views from a study's settings and annexes, and writes them back. Internal. */
public final class StudyOptions {
    private static final Map<SavedSheet, Annex> ANNEXES = Map.of(
            SavedSheet.LIFE_TABLE_OPTIONS, Annex.LIFE_TABLE_OPTIONS,
            SavedSheet.PROJECTION_OPTIONS, Annex.PROJECTION_OPTIONS,
            SavedSheet.PATHWAY_OPTIONS, Annex.PATHWAY_OPTIONS,
            SavedSheet.SCENARIOS, Annex.SCENARIOS,
            SavedSheet.EXPERIMENT, Annex.EXPERIMENT);

    private StudyOptions() {}

    /** For a saved option that is not a setting. */
    public static Annex annexOf(Option option) {
        return Objects.requireNonNull(ANNEXES.get(option.sheet()));
    }

    public static SavedOptions of(Study study) {
        Map<SavedSheet, TextTable> tables = new EnumMap<>(SavedSheet.class);
        ANNEXES.forEach((sheet, annex) -> tables.put(sheet, study.annex(annex)));
        tables.put(
                SavedSheet.SETTINGS,
                new TextTable(
                        List.of("key", Columns.VALUE),
                        Stream.of(Setting.values())
                                .map(setting ->
                                        List.of(setting.key(), study.settings().text(setting)))
                                .toList()));
        return new SavedOptions(tables, Catalogue::options);
    }

    public static Study applied(Study study, SavedOptions options) {
        Study changed = study;
        for (Setting setting : Setting.values()) {
            changed = changed.withSettings(changed.settings().with(setting, options.saved(setting.option())));
        }
        for (Map.Entry<SavedSheet, Annex> annex : ANNEXES.entrySet()) {
            changed = changed.withAnnex(annex.getValue(), options.table(annex.getKey()));
        }
        return changed;
    }

    /** The study with one option changed. A number has a point as its decimal mark. */
    public static Study with(Study study, Option option, String text) {
        return applied(study, of(study).with(option, text));
    }
}
