package org.graunt.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.io.disk.FileFaults;
import org.graunt.io.disk.FollowedStream;
import org.graunt.io.sheet.Cell;
import org.graunt.numeric.Cancellation;
import org.graunt.table.DataException;
import org.graunt.table.Problem;

/**
 * A file of text and its encoding: that of its byte-order mark, the user's choice, UTF-16, strict UTF-8, or else the one
 * that it declares or the likeliest.
 *
 * @param markLength the bytes of its byte-order mark, or 0
 * @param guess present if the encoding had to be guessed
 */
public record TextFile(
        Path file, String name, Charset encoding, int markLength, Optional<LegacyEncoding> guess, Reading reading) {
    private static final List<Charset> MARKED = List.of(
            UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);
    /** How a PC-Axis file declares its encoding. */
    private static final Pattern CODE_PAGE = Pattern.compile("CODEPAGE=\"(\\w[-\\w]*)\"");

    private static final int SAMPLE_BYTES = 1000;
    private static final int BUFFER = 1 << 16;

    /**
     * How a file is to be read.
     *
     * @param encoding that of every file with no byte-order mark
     * @param legacyEncoding that of a file which is not Unicode
     * @param askEncoding makes the exception that asks for the encoding, where none fits
     */
    public record Reading(
            Optional<Charset> encoding,
            Optional<Charset> legacyEncoding,
            Cancellation cancellation,
            Function<Problem, DataException> askEncoding) {}

    public static TextFile of(Path file, String name, Reading reading) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(SAMPLE_BYTES);
        }
        for (Charset encoding : MARKED) {
            byte[] mark = "\ufeff".getBytes(encoding);
            if (start.length >= mark.length && Arrays.equals(start, 0, mark.length, mark, 0, mark.length)) {
                return new TextFile(file, name, encoding, mark.length, Optional.empty(), reading);
            }
        }
        Charset usual = reading.encoding().orElseGet(() -> unmarkedEncoding(start));
        boolean isText = new String(start, StandardCharsets.ISO_8859_1).indexOf(0) < 0;
        Optional<LegacyEncoding> guess = reading.encoding().isEmpty() && usual.equals(UTF_8) && isText
                ? LegacyEncoding.of(file)
                : Optional.empty();
        if (guess.isEmpty()) {
            return new TextFile(file, name, usual, 0, guess, reading);
        }
        return declaredEncoding(start)
                .or(reading::legacyEncoding)
                .map(known -> new TextFile(file, name, known, 0, Optional.empty(), reading))
                .orElseGet(() -> new TextFile(file, name, guess.get().charset(), 0, guess, reading));
    }

    private static Optional<Charset> declaredEncoding(byte[] start) {
        Matcher declared = CODE_PAGE.matcher(new String(start, StandardCharsets.ISO_8859_1));
        return declared.find() && Charset.isSupported(declared.group(1))
                ? Optional.of(Charset.forName(declared.group(1))).filter(named -> !named.equals(UTF_8))
                : Optional.empty();
    }

    /** Digits, separators and line ends in UTF-16 have a zero for one of their two bytes, always the same one. */
    private static Charset unmarkedEncoding(byte[] start) {
        int[] zeros = new int[2];
        int judged = Math.min(start.length, 256);
        for (int i = 0; i < judged; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= judged / 8) {
            return UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** Warns if the encoding had to be guessed. */
    public TextFile warning(Consumer<Problem> warnings) {
        guess.map(guessed -> guessed.warning(name, true)).ifPresent(warnings);
        return this;
    }

    /** Whether it is anything but UTF-8 with no byte-order mark. */
    public boolean isMarked() {
        return markLength > 0 || !encoding.equals(UTF_8);
    }

    boolean endsWithLineEnd() throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - "\n".getBytes(encoding).length));
            return new String(in.readAllBytes(), encoding).matches("(?s).*[\r\n]");
        }
    }

    /** False if the file is UTF-8 and surely lacks an ASCII character. */
    boolean mayHold(char ascii) throws IOException {
        if (!encoding.equals(UTF_8)) {
            return true;
        }
        try (InputStream in = bytes()) {
            byte[] buffer = new byte[BUFFER];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                if (new String(buffer, 0, count, StandardCharsets.ISO_8859_1).indexOf(ascii) >= 0) {
                    return true;
                }
            }
            return false;
        }
    }

    /** Reads some or all of a file. */
    interface Pass<T> {
        T over(BufferedReader in) throws IOException;
    }

    /** Makes one pass over the text, and words any failure for the user. */
    <T> T read(Pass<T> pass) {
        try (BufferedReader in = open()) {
            return pass.over(in);
        } catch (IOException e) {
            throw explain(e);
        } catch (UncheckedIOException e) {
            throw explain(Objects.requireNonNull(e.getCause()));
        }
    }

    /** A reader that fails on bytes which are not of the encoding. */
    public BufferedReader open() throws IOException {
        return new BufferedReader(new InputStreamReader(bytes(), encoding.newDecoder()), BUFFER);
    }

    DataException explain(IOException failure) {
        if (!(failure instanceof CharacterCodingException)) {
            return FileFaults.reading(name, failure);
        }
        try (BufferedReader lenient = new BufferedReader(new InputStreamReader(bytes(), encoding))) {
            int number = 1;
            for (String line = lenient.readLine(); line != null; line = lenient.readLine(), number++) {

                if (line.indexOf('\ufffd') >= 0) {
                    // Text has no zero bytes, while most other files have one very soon.
                    if (line.indexOf('\0') >= 0
                            || lenient.lines().limit(10).anyMatch(next -> next.indexOf('\0') >= 0)) {
                        break;
                    }
                    return undecodable(number, line);
                }
            }
            return new DataException(name, "it is neither text nor a workbook.", "Open an .xlsx or CSV file.");
        } catch (IOException again) {
            return FileFaults.reading(name, again);
        }
    }

    private DataException undecodable(int number, String line) {
        int at = line.indexOf('\ufffd');
        String around = line.substring(Math.max(0, at - 25), Math.min(line.length(), at + 25));
        String place = name + ", line " + number;
        String fault = Cell.ofText(around.replace('\ufffd', '?')).quoted() + " is not " + encoding.name() + " text";
        if (markLength > 0) {
            return new DataException(
                    place,
                    fault + ", though the file is marked as such.",
                    "It is damaged, cut short or joined from several files: save it again as CSV UTF-8.");
        }
        return reading.askEncoding()
                .apply(Problem.error(
                        place,
                        fault + ", and the file does not name its encoding.",
                        "Give it with --encoding, such as windows-1252 (western Europe) or windows-1250 (central Europe),"
                                + " or save the file as CSV UTF-8."));
    }

    private InputStream bytes() throws IOException {
        InputStream in = Files.newInputStream(file);
        try {
            in.skipNBytes(markLength);
            return new FollowedStream(in, name, Files.size(file), reading.cancellation());
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }
}
