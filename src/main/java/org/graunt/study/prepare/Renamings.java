package org.graunt.study.prepare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.account.estimate.Constraints;
import org.graunt.account.estimate.Correlations;
import org.graunt.account.prepare.Prepared;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.analysis.catalogue.Catalogue;
import org.graunt.analysis.option.Option;
import org.graunt.numeric.Cancellation;
import org.graunt.projection.scenario.Scenarios;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.RegisterOption;
import org.graunt.study.RegisterOptions;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.study.StudyOptions;
import org.graunt.table.Columns;
import org.graunt.table.TextTable;
import org.graunt.table.labels.LabelList;
import org.graunt.table.labels.Spelling;

/** Carries a change in the steps that rename into every part of a study that speaks of the prepared figures. */
final class Renamings {
    private static final Pattern LISTED = Pattern.compile("[^,;\\s](?:[^,;]*[^,;\\s])?");

    private static final List<Annex> WITHOUT_LABELS =
            List.of(Annex.GROUPINGS, Annex.RECIPES, Annex.PREPARATION, Annex.WIDE_FILES, Annex.EDIT_HISTORY);

    private static final String KEY = "key";

    private final Rewording words;
    private Study study;

    private Renamings(Study study, Rewording words) {
        this.study = study;
        this.words = words;
    }

    /**
     * The changed study, in the names that its steps now leave.
     *
     * @throws org.graunt.table.DataException if a word of it would come to stand for other people
     */
    static Study followed(Study before, Study changed) {
        if (relabelling(before).equals(relabelling(changed))
                || (changed.settings().text(Setting.MOVES_BETWEEN).isEmpty()
                        && Stream.of(Annex.values())
                                .allMatch(annex -> WITHOUT_LABELS.contains(annex)
                                        || changed.annex(annex).size() == 0))) {
            return changed;
        }
        LabelHistory old = history(before);
        Renamings renamings = new Renamings(changed, new Rewording(old, history(changed)));
        renamings.knowledge();
        renamings.options();

        renamings.registerColumns(old);
        return renamings.study;
    }

    /** The study for when its prepared figures become its input, which is what a register's sums are put into. */
    static Study madePermanent(Study study, Prepared prepared) {
        RegisterOptions options = RegisterOptions.of(study);
        List<String> tabulated = options.list(RegisterOption.TABULATE_BY);
        if (tabulated.isEmpty()) {
            return study;
        }
        Rewording words = new Rewording(
                new LabelHistory(study.rawFigures(), study.annex(Annex.GROUPINGS)), LabelHistory.of(study, prepared));
        List<String> renamed = tabulated.stream().map(words::column).toList();
        return options.with(RegisterOption.TABULATE_BY, renamed).savedIn(study);
    }

    private static List<Map<String, String>> relabelling(Study study) {
        return LabelHistory.relabelling(study).stream()
                .map(PreparationStep::fields)
                .toList();
    }

    private static LabelHistory history(Study study) {
        return LabelHistory.of(study, Document.preparation(study).run(Cancellation.NEVER));
    }

    private void knowledge() {
        String areas = study.settings().text(Setting.MOVES_BETWEEN);
        study = study.withSettings(study.settings().with(Setting.MOVES_BETWEEN, words.column(areas)));
        rewrite(Annex.CONSTRAINTS, Constraints.CONSTRAINT, words::formula);
        rewrite(
                Annex.CONSTRAINTS,
                Constraints.FOR_EACH,
                (text, place) ->
                        LISTED.matcher(text).replaceAll(name -> Matcher.quoteReplacement(words.column(name.group()))));
        rewrite(Annex.COVARIANCES, Correlations.FIRST, words::formula);
        rewrite(Annex.COVARIANCES, Correlations.SECOND, words::formula);
        for (Annex annex : List.of(Annex.SOURCE_ERRORS, Annex.EXPERIMENT)) {
            rewrite(annex, Columns.SOURCE, (text, place) -> words.label(Columns.SOURCE, text, place));
        }
    }

    private void options() {
        rewrite(Annex.SCENARIOS, Scenarios.WHERE, words::list);
        for (Option option : Catalogue.options()) {
            if (option.isNamed()) {
                namedOption(option);
            } else if (option.isSaved()) {
                switch (option.type().kind()) {
                    case LABEL -> rewrite(option, words::state);
                    case LABELS -> rewrite(option, words::list);
                    case CLASSIFICATIONS ->
                        rewrite(option, (text, place) -> {
                            List<String> names = LabelList.split(text);
                            List<String> now = names.stream().map(words::column).toList();
                            return now.equals(names) ? text : LabelList.join(now);
                        });
                    default -> {}
                }
            }
        }
    }

    /** For a numeric option the labels to rename are in its key, which names a series. For any other they are in its value. */
    private void namedOption(Option option) {
        Annex annex = StudyOptions.annexOf(option);
        for (int row = 0; row < study.annex(annex).size(); row++) {
            Optional<String> name = option.nameIn(study.annex(annex).get(row, KEY));
            if (name.isPresent() && option.type().isNumber()) {
                BinaryOperator<String> renamed =
                        (key, place) -> key.substring(0, key.lastIndexOf(name.get())) + words.series(name.get(), place);
                rewrite(annex, row, KEY, renamed);
            } else if (name.isPresent()) {
                rewrite(annex, row, Columns.VALUE, words::list);
            }
        }
    }

    /** A renamed classification is still read from the same column. The input keeps its own name for it. */
    private void registerColumns(LabelHistory old) {
        RegisterOptions given = RegisterOptions.of(study);
        List<String> renamed = old.columns().keySet().stream()
                .filter(name -> given.table().size() > 0 && !words.column(name).equals(name))
                .toList();
        RegisterOptions options = given;
        for (String name : renamed) {
            if (!study.rawFigures().has(name)) {
                options = options.withColumn(name, "");
            }
        }
        for (String name : renamed) {
            String now = words.column(name);
            String column = given.column(name);
            options = options.withColumn(now, Spelling.same(column, now) ? "" : column);
        }
        study = renamed.isEmpty() ? study : options.savedIn(study);
    }

    /** The change takes the text and its place. */
    private void rewrite(Option option, BinaryOperator<String> change) {
        String text = study.annex(StudyOptions.annexOf(option)).option(option.key());
        String now = text.isEmpty() ? text : change.apply(text, option.place());
        if (!now.equals(text)) {
            study = StudyOptions.with(study, option, now);
        }
    }

    private void rewrite(Annex annex, String column, BinaryOperator<String> change) {
        for (int row = 0; row < study.annex(annex).size(); row++) {
            rewrite(annex, row, column, change);
        }
    }

    private void rewrite(Annex annex, int row, String column, BinaryOperator<String> change) {
        String text = study.annex(annex).get(row, column);
        String now = text.isEmpty() ? text : change.apply(text, TextTable.place(annex.title(), row));
        if (!now.equals(text)) {
            study = study.withAnnex(annex, study.annex(annex).with(row, column, now));
        }
    }
}
