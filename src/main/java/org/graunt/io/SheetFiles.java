package org.graunt.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;

/** The sheets of any file that can be imported, and the small tables that hold recipes. Internal. */
public final class SheetFiles {
    private static final Pattern CODE_PAGE = Pattern.compile("CODEPAGE=\"(\\w[-\\w]*)\"");

    private SheetFiles() {}

    /** Passes each sheet to the reader, and reports an encoding that had to be guessed. */
    public static void read(Path file, ReadOptions options, Consumer<Problem> warnings, Consumer<Sheet> reader) {
        try {
            switch (FileKind.of(file)) {
                case XLSX -> {
                    try (XlsxFile book = XlsxFile.open(file, options.cancellation())) {
                        book.sheets().forEach(reader);
                    }
                }
                case XLS -> XlsFile.read(file).forEach(reader);
                case ODS -> OdsFile.read(file, options.cancellation()).forEach(reader);
                case TEXT -> reader.accept(PublishedText.open(text(file, options, warnings)));
            }
        } catch (IOException e) {
            throw FileFaults.reading(file.toString(), e);
        } catch (DataException e) {
            // The reader of CSV takes whatever its stream throws for a fault in the file.
            options.cancellation().check();
            throw e;
        }
    }

    private static TextFile text(Path file, ReadOptions options, Consumer<Problem> warnings) throws IOException {
        String name = FileFaults.nameOf(file);
        TextFile text = TextFile.of(file, name, options);
        Optional<LegacyEncoding> guess =
                options.encoding().isPresent() || text.isMarked() ? Optional.empty() : LegacyEncoding.of(file);
        if (guess.isEmpty()) {
            return text;
        }
        try (InputStream in = Files.newInputStream(file)) {
            Matcher declared = CODE_PAGE.matcher(new String(in.readNBytes(1000), StandardCharsets.ISO_8859_1));
            if (declared.find()
                    && Charset.isSupported(declared.group(1))
                    && !declared.group(1).equalsIgnoreCase("utf-8")) {
                return TextFile.of(file, name, options.withEncoding(Charset.forName(declared.group(1))));
            }
        }
        warnings.accept(Problem.warning(
                name,
                "it does not name its encoding, and is read as "
                        + guess.get().charset().name() + ", which gives \""
                        + guess.get().example() + "\".",
                "If that is misspelt, choose another encoding (--encoding)."));
        return TextFile.of(file, name, options.withEncoding(guess.get().charset()));
    }

    /** Reads a CSV file of text that has these among its headings. */
    public static TextTable readTable(Path file, List<String> headings) {
        try {
            Findings findings = new Findings();
            Sheet sheet = CsvSheet.open(file, FileFaults.nameOf(file), ReadOptions.DEFAULTS, headings);
            TextTable table = AnnexSheet.read(sheet, findings);
            if (table.columns().containsAll(headings)) {
                findings.problems().throwErrors();
            }
            return table;
        } catch (IOException e) {
            throw FileFaults.reading(file.toString(), e);
        }
    }

    public static void writeTable(TextTable table, Path file) {
        AtomicFile.put(file, scratch -> {
            try (Writer out = CsvWriter.open(scratch)) {
                AnnexSheet.write(table, new CsvWriter(out.append('\ufeff')));
            }
        });
    }
}
