package org.graunt.ui.register;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.graunt.io.bulk.RegisterFiles;
import org.graunt.numeric.Cancellation;
import org.graunt.register.records.RegisterDimension;
import org.graunt.register.records.RegisterJob;
import org.graunt.study.Annex;
import org.graunt.study.RegisterOption;
import org.graunt.study.RegisterOptions;
import org.graunt.study.Study;
import org.graunt.study.register.RegisterTool;
import org.graunt.study.register.Stocks;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.TextTable;
import org.graunt.ui.controls.BackgroundJob;
import org.graunt.ui.model.Watch.Answer;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.pages.PageContext;

/** What the steps share: the study's choices, and the first records of its register, which are only ever in memory. */
final class RegisterModel {
    static final int PREVIEWED = 100;

    private static final Answer<TextTable> NOTHING = new Answer<>(Optional.empty(), List.of());

    private final PageContext context;
    private final Workspace workspace;
    private final BackgroundJob reader = new BackgroundJob();
    private final ObjectProperty<Answer<TextTable>> preview = new SimpleObjectProperty<>(NOTHING);
    private final IntegerProperty calibrations = new SimpleIntegerProperty();
    private List<String> previewed = List.of();

    RegisterModel(PageContext context) {
        this.context = context;
        workspace = context.workspace();
        workspace.onClose(reader::abandon);
        follow(this::previewIfChanged);
    }

    /** Runs something now, and whenever the study or the preview changes while the page is in view. */
    void follow(Runnable refresh) {
        context.follow(refresh, preview, calibrations);
        refresh.run();
    }

    Study study() {
        return workspace.document().study();
    }

    RegisterOptions options() {
        return RegisterOptions.of(study());
    }

    /** Makes an undoable edit, unless the change throws. */
    boolean change(UnaryOperator<RegisterOptions> change) {
        return workspace.edit(
                "Register choice",
                document -> document.with(
                        Annex.REGISTER_OPTIONS, change.apply(options()).table()));
    }

    void set(RegisterOption option, String text) {
        change(options -> options.with(option, text));
    }

    Answer<TextTable> preview() {
        return preview.get();
    }

    List<String> columns() {
        return preview().value().map(TextTable::columns).orElse(List.of()).stream()
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** The register's column of that name, in whatever capitals. */
    Optional<String> column(String name) {
        return columns().contains(name)
                ? Optional.of(name)
                : columns().stream().filter(name::equalsIgnoreCase).findFirst();
    }

    /** The classifications that need a column: the study's, and any others that have been given one. */
    List<String> classifications() {
        return Stream.concat(
                        new Stocks(study()).classifications().stream(),
                        options().columns().keySet().stream().sorted())
                .distinct()
                .toList();
    }

    /** The classifications, and then those that the register's other columns would make. */
    List<String> domains() {
        Set<String> all = new LinkedHashSet<>(classifications());
        options().given(RegisterOption.BIRTH).ifPresent(unused -> all.add(Columns.AGE));
        otherColumns().stream()
                .filter(column -> !options().columns().containsValue(column))
                .map(RegisterDimension::nameFor)
                .filter(name -> all.stream().noneMatch(name::equalsIgnoreCase))
                .forEachOrdered(all::add);
        return List.copyOf(all);
    }

    /** The register's columns, except those of the weights and the households. */
    List<String> otherColumns() {
        List<String> taken =
                List.of(options().text(RegisterOption.WEIGHT), options().text(RegisterOption.HOUSEHOLD));
        return columns().stream().filter(column -> !taken.contains(column)).toList();
    }

    Optional<Path> studyFile() {
        return workspace.origin().get().file();
    }

    /** The file that an option names. */
    Optional<Path> file(RegisterOption option) {
        return options().given(option).map(named -> RegisterFiles.locate(named, studyFile()));
    }

    /** Makes the background work for the file that an option names. Later edits of the study do not affect it. */
    <T> Function<Cancellation, T> work(RegisterOption file, RegisterOptions options, Function<RegisterTool, T> work) {
        Study study = options.savedIn(study());
        Optional<Path> near = studyFile();
        return cancellation -> {
            String named = options.given(file).orElseThrow(RegisterModel::noRegister);
            return work.apply(new RegisterTool(
                    study,
                    RegisterFiles.open(RegisterFiles.locate(named, near), options),
                    new RegisterJob(cancellation)));
        };
    }

    static DataException noRegister() {
        return new DataException("The register", "none is chosen.", "Choose one in step 1.");
    }

    /** Counts the calibrations, so that an estimate goes out of date even if the same file is written again. */
    IntegerProperty calibrations() {
        return calibrations;
    }

    /** Reads the file afresh, as it may have been mended. */
    void previewAgain() {
        previewed = List.of();
        previewIfChanged();
    }

    private void previewIfChanged() {
        List<String> wanted =
                List.of(options().text(RegisterOption.REGISTER), options().text(RegisterOption.ENCODING));
        if (!wanted.equals(previewed)) {
            previewed = wanted;
            preview.set(NOTHING);
            reader.start(
                    work(
                            RegisterOption.REGISTER,
                            options(),
                            tool -> new Answer<>(
                                    Optional.of(tool.preview(PREVIEWED)),
                                    tool.register().warnings())),
                    preview::set,
                    fault -> preview.set(new Answer<>(Optional.empty(), fault.problems())));
        }
    }
}
