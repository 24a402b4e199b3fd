package org.graunt.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.graunt.account.prepare.Prepared;
import org.graunt.io.SourceFiles;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Document;
import org.graunt.study.Result;
import org.graunt.study.Study;
import org.graunt.study.history.EditLog;
import org.graunt.study.prepare.Preparing;
import org.graunt.table.Problem;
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
    abstract Study edit(Study study, PrintWriter err);

    @Override
    final Result run(Study study) {
        Prepared prepared = Document.preparation(study).run(Cancellation.NEVER);
        return new Result(
                prepared.figures(),
                String.format(
                        Locale.ROOT,
                        "The study has %,d figures%s.",
                        prepared.figures().size(),
                        Preparing.steps(study).isEmpty() ? "" : " after preparation"),
                prepared.problems());
    }

    @Override
    final int act(Study study, Optional<Path> kept, @Nullable Path out) {
        if (saved != null && kept.filter(this::isSavedOver).isPresent()) {
            throw wrongCall(saved + " is not a study that can be saved over without loss. Name a new one.");
        }
        Study edited = edit(study, line().getErr());
        Result result = run(edited);
        if (saved == null) {
            return write(result, out, line());
        }
        SourceFiles.protectImported(saved, edited);
        Saving.save(
                EditLog.recorded(line().getCommandSpec().qualifiedName(), study, edited),
                saved,
                Optional.of(input()),
                line().getErr());
        if (out != null) {
            return write(result, out, line());
        }
        Commands.report(result.problems(), line().getErr());
        line().getErr().println(result.summary());
        return result.problems().stream().anyMatch(Problem::isError) ? Commands.FAULT_IN_DATA : Commands.DONE;
    }

    private boolean isSavedOver(Path input) {
        try {
            return saved != null && Files.exists(saved) && Files.isSameFile(input, saved);
        } catch (IOException e) {
            throw wrongCall(saved + " cannot be told apart from the input: " + e.getMessage());
        }
    }
}
