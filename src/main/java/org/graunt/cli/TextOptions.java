package org.graunt.cli;

import java.nio.charset.Charset;
import org.graunt.io.ReadOptions;
import org.graunt.table.Notation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a text file leaves in doubt. */
final class TextOptions {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description =
                    "The encoding of a text file that is not UTF-8, such as windows-1250. Default: the likeliest, with a warning.")
    @Nullable
    Charset encoding;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where the file leaves it in doubt.")
    @Nullable
    Notation notation;

    ReadOptions reading() {
        ReadOptions options = encoding == null ? ReadOptions.DEFAULTS : ReadOptions.DEFAULTS.withEncoding(encoding);
        return notation == null ? options : options.withNotation(notation);
    }
}
