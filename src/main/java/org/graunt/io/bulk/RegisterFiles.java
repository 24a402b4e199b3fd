package org.graunt.io.bulk;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import org.graunt.io.ReadOptions;
import org.graunt.io.Sample;
import org.graunt.io.SourceFiles;
import org.graunt.io.disk.AtomicFile;
import org.graunt.io.disk.FileFaults;
import org.graunt.io.disk.FileNames;
import org.graunt.io.text.CsvSheet;
import org.graunt.io.text.TextFile;
import org.graunt.io.workbook.FileKind;
import org.graunt.register.Targets;
import org.graunt.register.WeightComparison;
import org.graunt.register.records.RegisterFile;
import org.graunt.register.records.RegisterOutput;
import org.graunt.study.RegisterOptions;
import org.graunt.study.register.RegisterTool;
import org.graunt.table.DataException;

/** Finds how a register's file is laid out, and puts a calibrated one in its place in one step. Internal. */
public final class RegisterFiles {
    /** The register that comes with Graunt. */
    public static final String SAMPLE = "invented-register.csv";

    private static final String SEPARATORS = ",;\t|";
    private static final int JUDGED_CHARACTERS = 1 << 18;
    private static final int JUDGED_LINES = 20;

    /** The start of a file, as one separator splits it. */
    private record Split(char separator, List<String> header, boolean even) {}

    private RegisterFiles() {}

    /** Tells Parquet from text by its content. Its records are not read yet. */
    public static RegisterFile open(Path path, RegisterOptions options) {
        String name = FileNames.nameOf(path);
        try {
            if (Files.isDirectory(path) || FileKind.of(path) != FileKind.TEXT) {
                throw new DataException(name, "a register must be one CSV or Parquet file.", "Export it as such.");
            }
            try (InputStream in = Files.newInputStream(path)) {
                // Parquet's mark is followed by a byte that starts no text.
                if (new String(in.readNBytes(5), StandardCharsets.ISO_8859_1).matches("(?s)PAR[1E][^\\w,;\\t| ]")) {
                    return new RegisterFile(path, name, Optional.empty(), options.notation());
                }
            }
            ReadOptions reading =
                    options.encoding().map(ReadOptions.DEFAULTS::withEncoding).orElse(ReadOptions.DEFAULTS);
            return new RegisterFile(path, name, Optional.of(layout(reading.textFile(path))), options.notation());
        } catch (IOException e) {
            throw FileFaults.reading(path.toString(), e);
        }
    }

    /** Where a file that a study names is: as it is named, or else beside the study, or else among the samples. */
    public static Path locate(String named, Optional<Path> study) {
        List<Path> places = new ArrayList<>();
        try {
            places.add(study.map(file -> file.toAbsolutePath().resolveSibling(named))
                    .orElse(Path.of(named)));
            study.ifPresent(file -> places.add(file.toAbsolutePath().resolveSibling(FileNames.lastPart(named))));
        } catch (InvalidPathException e) {
            throw new DataException(named, "no file here can have that name.", "Choose the file again.");
        }
        return places.stream()
                .filter(Files::exists)
                .findFirst()
                .orElseGet(() -> named.equals(SAMPLE) ? Unpacked.SAMPLE_FILE : places.get(0));
    }

    /** Whether a file's name says how to write a register to it. */
    public static boolean canWrite(Path file) {
        return FileNames.hasExtension(file.toString(), ".csv", ".parquet");
    }

    /** Calibrates, and writes CSV or Parquet as the name says. Unless every total is met, what was there stays. */
    public static WeightComparison calibrate(RegisterTool tool, Targets totals, Path file) {
        if (!canWrite(file)) {
            throw FileFaults.unknownKind(file, ".csv or .parquet");
        }
        RegisterOutput.Format format = FileNames.hasExtension(file.toString(), ".csv")
                ? RegisterOutput.Format.CSV
                : RegisterOutput.Format.PARQUET;
        protect(tool.register().path(), file);
        List<WeightComparison> done = new ArrayList<>();
        AtomicFile.put(file, draft -> {
            done.add(tool.calibrate(totals, new RegisterOutput(draft, FileNames.nameOf(file), format)));
            tool.job().cancellation().check();
        });
        return done.get(0);
    }

    /** Refuses an output that is another file under any name, or part of a study's folder. */
    public static void protect(Path kept, Path output) {
        if (SourceFiles.wouldReplace(output, kept)) {
            throw new DataException(
                    output.toString(),
                    "writing it would replace " + FileNames.nameOf(kept) + ".",
                    "Give it another name.");
        }
    }

    private static RegisterFile.Text layout(TextFile file) throws IOException {
        String start = start(file);
        String first = start.lines().findFirst().orElse("");
        Matcher declared = CsvSheet.DECLARATION.matcher(first);
        int titleLines = declared.matches() ? 1 : 0;
        String text = declared.matches() ? start.substring(first.length()).replaceFirst("^\r?\n?", "") : start;
        Split best = (declared.matches() ? declared.group(1) : SEPARATORS)
                .chars()
                .mapToObj(separator -> split(text, (char) separator))
                .max(Comparator.comparing((Split split) -> split.header().size() > 1)
                        .thenComparing(Split::even)
                        .thenComparing(split -> split.header().size()))
                .orElseThrow();
        if (best.header().stream().allMatch(String::isBlank) || (best.header().size() == 1 && isTitled(text))) {
            throw new DataException(
                    file.name() + ", line " + (titleLines + 1),
                    "it does not name the columns.",
                    "Remove any titles and empty lines from above the header.");
        }
        if (best.header().stream().anyMatch(name -> name.strip().matches("-?\\d+[.,]\\d+"))) {
            throw new DataException(
                    file.name() + ", line " + (titleLines + 1),
                    "it looks like a record, and not the names of the columns.",
                    "Put a line of names above the records.");
        }
        return new RegisterFile.Text(
                best.header(),
                best.separator(),
                start.startsWith("\r\n", first.length()) ? "\r\n" : "\n",
                titleLines,
                file.encoding(),
                file.isMarked(),
                file.guess().map(guess -> guess.warning(file.name(), false)).stream()
                        .toList());
    }

    private static boolean isTitled(String text) {
        return text.lines().skip(1).limit(JUDGED_LINES).anyMatch(line -> line.matches(".*[,;\t|].*"));
    }

    /** A fault in the encoding is worded here, as the usual message quotes the line. */
    private static String start(TextFile file) throws IOException {
        StringBuilder start = new StringBuilder();
        try (BufferedReader in = file.open()) {
            for (int c = in.read(); c >= 0 && start.length() < JUDGED_CHARACTERS; c = in.read()) {
                start.append((char) c);
            }
        } catch (CharacterCodingException e) {
            throw new DataException(
                    file.name(),
                    "it is neither Parquet nor " + file.encoding().name() + " text.",
                    "Give its encoding with --encoding, such as windows-1252, or save it as CSV UTF-8.");
        }
        return start.toString();
    }

    private static Split split(String text, char separator) {
        List<List<String>> lines = new ArrayList<>();
        try {
            CsvSheet.parser(separator).trimWhitespacesAroundQuotes(false).ofCsvRecord(text).stream()
                    .limit(JUDGED_LINES)
                    .map(CsvRecord::getFields)
                    .forEach(lines::add);
        } catch (CsvParseException cutOrFaulty) {
            // The lines before it are enough to judge by.
        }
        List<String> header = lines.isEmpty() ? List.of() : lines.get(0);
        return new Split(separator, header, lines.size() < 2 || lines.get(1).size() == header.size());
    }

    /** The sample as a file, made when it is first wanted. */
    private static final class Unpacked {
        static final Path SAMPLE_FILE = unpack();

        private static Path unpack() {
            try (InputStream in = Sample.class.getResourceAsStream("samples/" + SAMPLE)) {
                Path folder = Files.createTempDirectory("graunt-sample-");
                Path file = folder.resolve(SAMPLE);
                folder.toFile().deleteOnExit();
                file.toFile().deleteOnExit();
                if (in != null) {
                    Files.copy(in, file);
                }
                return file;
            } catch (IOException e) {
                // Opening this says that there is no such file.
                return Path.of(SAMPLE);
            }
        }
    }
}
