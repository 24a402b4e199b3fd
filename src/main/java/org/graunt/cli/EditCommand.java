package org.graunt.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.graunt.account.prepare.Prepared;
import org.graunt.io.SourceFiles;
import org.graunt.study.Document;
import org.graunt.study.Result;
import org.graunt.study.Study;
import org.graunt.study.history.EditLog;
import org.graunt.study.prepare.Preparing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that changes a study. It writes the resulting figures, and saves the study only where it is told to. */
abstract class EditCommand extends StudyCommand {
    @Option(
            names = "--save",
            paramLabel = "STUDY",
            description = "Save the changed study as this .xlsx or folder, which may be the input.")
    private @Nullable Path saved;

    /** The changed study. */
    abstract Study edit(Study study);

    @Override
    final Optional<Path> saved() {
        return Optional.ofNullable(saved);
    }

    @Override
    final Result run(Study study) {
        Prepared prepared = Document.preparation(study).run(progress());
        return new Result(
                saved == null ? Preparing.standingAlone(study, prepared) : prepared.figures(),
                String.format(
                        Locale.ROOT,
                        "The study has %,d figures%s.",
                        prepared.figures().size(),
                        Preparing.steps(study).isEmpty() ? "" : " after preparation"),
                prepared.problems());
    }

    @Override
    final int act(Study study, Optional<Path> kept, @Nullable Path out) {
        if (saved != null && kept.isPresent() && SourceFiles.isInput(saved, kept.get())) {
            throw wrongCall(saved + " is not a study that can be saved over without loss. Name a new one.");
        }
        Study edited = followed("Computing", () -> edit(study));
        Result result = followed("Preparing", () -> run(edited));
        if (saved == null) {
            return write(result, out);
        }
        SourceFiles.protectImported(saved, edited);
        save(EditLog.recorded(line().getCommandSpec().qualifiedName(), study, edited), saved, Optional.of(input()));
        if (out != null) {
            return write(result, out);
        }
        int status = report(result.problems());
        err().println(result.summary());
        return status;
    }
}
