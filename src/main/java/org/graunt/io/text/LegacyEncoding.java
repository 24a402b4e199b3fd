package org.graunt.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.table.Problem;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * The likeliest encoding of a text file that is not UTF-8.
 *
 * @param example a word of the file in that encoding, by which the user can tell whether it is right
 */
public record LegacyEncoding(Charset charset, String example) {
    private static final int MOST_BYTES = 1 << 20;

    /** A register may be larger than memory, so the search for bytes beyond ASCII ends here. */
    private static final long MOST_SEARCHED_BYTES = 256L << 20;

    private static final Pattern UTF8_LETTER =
            Pattern.compile("[\\xc2-\\xdf][\\x80-\\xbf]|[\\xe0-\\xef][\\x80-\\xbf]{2}");
    private static final Pattern BEYOND_ASCII = Pattern.compile("[A-Za-z]{0,20}[^\\x00-\\x7f][^\\x00-@]{0,20}");

    /** Empty if the file is sound UTF-8, or is no text at all. */
    static Optional<LegacyEncoding> of(Path file) throws IOException {
        byte[] bytes = linesBeyondAscii(file);
        String latin = new String(bytes, StandardCharsets.ISO_8859_1);
        boolean utf8 = !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), false)
                .isError();
        if (utf8 || latin.indexOf('\0') >= 0 || isDamagedUtf8(latin)) {
            return Optional.empty();
        }
        Charset charset = likeliest(bytes, latin);
        Matcher word = BEYOND_ASCII.matcher(new String(bytes, charset));
        return Optional.of(new LegacyEncoding(charset, word.find() ? word.group() : ""));
    }

    /** Says which encoding was guessed, and shows the example unless the file may hold personal records. */
    public Problem warning(String file, boolean withExample) {
        return Problem.warning(
                file,
                "it does not name its encoding, and is read as " + charset.name()
                        + (withExample ? ", which gives \"" + example + "\"." : "."),
                "If " + (withExample ? "that is" : "its labels are")
                        + " misspelt, choose another encoding (--encoding).");
    }

    /** UTF-8 with a stray byte is damaged, and no other encoding would mend it. */
    private static boolean isDamagedUtf8(String latin) {
        long beyondAscii = latin.chars().filter(c -> c > 127).count();
        List<String> letters =
                UTF8_LETTER.matcher(latin).results().map(MatchResult::group).toList();
        long latinLetters =
                letters.stream().filter(letter -> letter.charAt(0) <= 0xc5).count();
        // Chinese, Japanese and Korean encodings look like UTF-8 here and there by chance, but not nearly everywhere.
        return 3 * latinLetters > beyondAscii
                || letters.stream().mapToInt(String::length).sum() > 0.9 * beyondAscii;
    }

    private static byte[] linesBeyondAscii(Path file) throws IOException {
        StringBuilder kept = new StringBuilder();
        StringBuilder line = new StringBuilder();
        boolean beyond = false;
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            long searched = 0;
            for (int size = in.read(buffer); size >= 0; size = in.read(buffer)) {
                searched += size;
                if (kept.length() >= MOST_BYTES || searched > MOST_SEARCHED_BYTES) {
                    // The unfinished line may end in the middle of a letter.
                    return kept.toString().getBytes(StandardCharsets.ISO_8859_1);
                }
                if (!beyond && isAscii(buffer, size)) {
                    line.setLength(0);
                    continue;
                }
                for (int i = 0; i < size; i++) {
                    line.append((char) (buffer[i] & 0xff));
                    beyond |= buffer[i] < 0;
                    if (buffer[i] == '\n' || (line.length() > 1000 && buffer[i] >= 0)) {
                        kept.append(beyond ? line : "");
                        line.setLength(0);
                        beyond = false;
                    }
                }
            }
        }
        return kept.append(beyond ? line + "\n" : "").toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static boolean isAscii(byte[] bytes, int size) {
        int all = 0;
        for (int i = 0; i < size; i++) {
            all |= bytes[i];
        }
        return all >= 0;
    }

    private static Charset likeliest(byte[] bytes, String latin) {
        // The detector is at its best with other scripts, whose words are long runs of bytes beyond ASCII.
        if (Pattern.compile("[\\x80-\\xff]{4}").matcher(latin).find()) {
            UniversalDetector detector = new UniversalDetector();
            detector.handleData(bytes);
            detector.dataEnd();
            String detected = detector.getDetectedCharset();
            if (detected != null && (detected.matches("(?i).*maccyrillic") || Charset.isSupported(detected))) {
                // It confuses these two in short texts, and one is far the commoner.
                return Charset.forName(detected.matches("(?i).*maccyrillic") ? "windows-1251" : detected);
            }
        }
        // A wrong Latin code page shows as signs or capitals in the middle of words.
        Pattern odd =
                Pattern.compile("\ufffd|\\p{L}[^\\p{L}\\x00-\\x7f\\h\u2013\u2019]\\p{L}|\\p{Ll}[\\p{Lu}&&[^A-Z]]");
        return Stream.of("windows-1252", "windows-1250", "x-MacRoman", "IBM850")
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .min(Comparator.comparingLong(charset ->
                        odd.matcher(new String(bytes, charset)).results().count()))
                .orElseThrow();
    }
}
