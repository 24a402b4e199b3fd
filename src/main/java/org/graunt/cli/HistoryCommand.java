package org.graunt.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.graunt.study.Result;
import org.graunt.study.Study;
import org.graunt.study.history.EditLog;
import org.graunt.study.history.Extract;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "history",
        description = "Lists the edits that made a study what it is, with their notes.",
        footer = {
            "graunt history study.xlsx --about \"deaths 1973 South\" -o history.xlsx",
            "graunt history study.xlsx --note \"Late registrations\" --edit 12"
        })
final class HistoryCommand extends StudyCommand {
    @Option(names = "--about", paramLabel = "WORDS", description = "Only the changes that have all of these words.")
    private String words = "";

    @Option(names = "--note", paramLabel = "TEXT", description = "Write this note on an edit, and save the study.")
    private @Nullable String note;

    @Option(names = "--edit", paramLabel = "N", description = "The edit that the note is on. Default: the latest.")
    private @Nullable Integer edit;

    @Override
    void checkOptions() {
        if (edit != null && note == null) {
            throw wrongCall("--edit says which edit a note is on. Give --note too.");
        }
    }

    @Override
    Optional<Path> saved() {
        return note == null ? Optional.empty() : Optional.of(input());
    }

    @Override
    Result run(Study study) {
        return Extract.of(EditLog.of(study), words).result();
    }

    @Override
    int act(Study study, Optional<Path> kept, @Nullable Path out) {
        if (note == null) {
            return super.act(study, kept, out);
        }
        EditLog log = EditLog.of(study);
        Study noted = log.withNote(edit == null ? log.lastNumber() : edit, note).savedIn(study);
        if (kept.isPresent()) {
            throw wrongCall(input() + " cannot be saved over without loss. Write the note in the window.");
        }
        save(noted, input(), Optional.of(input()));
        return super.act(noted, kept, out);
    }
}
