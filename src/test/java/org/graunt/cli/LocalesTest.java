package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** German has a decimal comma, and Turkish also lower-cases I to a letter of its own. */
class LocalesTest {
    private final Locale userLocale = Locale.getDefault();

    @TempDir
    Path folder;

    @AfterEach
    void restore() {
        Locale.setDefault(userLocale);
    }

    private String written(Locale locale, String command, String sample) throws IOException {
        Locale.setDefault(locale);
        Path file = folder.resolve(locale + ".csv");
        CommandRun run = CommandRun.of(Stream.concat(
                        Stream.of(command.split(" ")), Stream.of("sample-workbooks/" + sample + ".xlsx", "-o", file))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return Files.readString(file);
    }

    @ParameterizedTest
    @CsvSource({
        "check, invented-every-kind-of-figure",
        "balance, invented-every-kind-of-figure",
        "markov, rees-females-1961-66",
        "rates --method linear, keilman-gill-nuptiality-1965-69",
        "lifetable --method linear, willekens-working-life-1972-74",
        "project --steps 2, rees-females-1961-66",
        "stable, rees-regions-growth-1970-71"
    })
    void commandsWriteTheSameFileInEveryLocale(String command, String sample) throws IOException {
        String british = written(Locale.UK, command, sample);
        assertThat(british).containsPattern("\\d\\.\\d");
        assertThat(written(Locale.GERMANY, command, sample)).isEqualTo(british);
        assertThat(written(Locale.forLanguageTag("tr-TR"), command, sample)).isEqualTo(british);
    }
}
