package org.graunt.ui.knowledge;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.estimate.Vocabulary;
import org.graunt.account.estimate.Vocabulary.Completion;
import org.graunt.study.Document;
import org.graunt.table.Columns;
import org.graunt.table.TextColumn;

/** The words that the fields of the study's small tables offer. */
public final class Completions {
    private Completions() {}

    public static Completion item(Document document, String typed) {
        return Completion.among(new Vocabulary(document.account()).items(), typed, 0);
    }

    public static Completion source(Document document, String typed) {
        TextColumn sources = document.preparedFigures().text(Columns.SOURCE);
        return Completion.among(
                IntStream.range(0, document.preparedFigures().size())
                        .map(sources::code)
                        .distinct()
                        .mapToObj(sources.dictionary()::get),
                typed,
                0);
    }

    static Completion formula(Document document, String typed) {
        return new Vocabulary(document.account()).complete(typed);
    }

    /** One of a list of classifications, with commas between. */
    static Completion classification(Document document, String typed) {
        return Completion.among(
                document.account().cells().classifications().stream(), typed, typed.lastIndexOf(',') + 1);
    }

    /** One of a list of labels, with semicolons between. */
    static Completion label(Document document, String typed) {
        Vocabulary words = new Vocabulary(document.account());
        Stream<String> labels =
                document.account().cells().classifications().stream().flatMap(words::labels);
        return Completion.among(
                labels.filter(label -> !typed.contains(label + ";")), typed, typed.lastIndexOf(';') + 1);
    }

    static Completion reliability(Document unused, String typed) {
        return Completion.among(Stream.of("1%", "5%", "20%", "A", "B", "C", "Poisson", "fixed"), typed, 0);
    }
}
