package org.graunt.register.records;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graunt.table.Notation;
import org.graunt.table.Problem;

/**
 * A file with one record for each person.
 *
 * @param name what messages call it
 * @param text how it is laid out if it is text; empty if it is Parquet
 * @param notation the decimal mark of numbers that are held as text, unless it is to be judged from each column
 */
public record RegisterFile(Path path, String name, Optional<Text> text, Optional<Notation> notation) {
    /**
     * The layout of separated text.
     *
     * @param titleLines the lines above the header
     * @param marked whether it is anything but plain UTF-8, so that a copy in UTF-8 needs a byte-order mark
     * @param warnings what had to be guessed
     */
    public record Text(
            List<String> header,
            char separator,
            String lineEnd,
            int titleLines,
            Charset encoding,
            boolean marked,
            List<Problem> warnings) {
        public Text {
            header = List.copyOf(header);
        }
    }

    /** What had to be guessed in order to read it. */
    public List<Problem> warnings() {
        return text.map(Text::warnings).orElse(List.of());
    }
}
