package org.graunt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.graunt.cli.Commands;
import org.graunt.io.StudyFiles;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualExamplesTest {
    @Test
    void theProgramCompilesAndBalances(@TempDir Path folder) throws Exception {
        String page = Files.readString(Path.of("docs/api.md"));
        int start = page.indexOf("```java") + "```java".length();
        Path source =
                Files.writeString(folder.resolve("Balance.java"), page.substring(start, page.indexOf("```", start)));
        String product = Path.of(Main.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", product, source.toString()))
                .isZero();
        Path output = folder.resolve("balanced.csv");
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Balance").getMethod("main", String[].class).invoke(null, (Object)
                    new String[] {output.toString()});
        }
        FigureTable balanced = StudyFiles.open(output).study().figures();
        // The discrepancy of 5 is shared in proportion to the variances, 16 and 9.
        assertThat(balanced.number("balanced").get(1)).isCloseTo(1015 - 5 * 16 / 25.0, within(1e-9));
    }

    @Test
    void everyCommandIsListed() throws Exception {
        StringWriter help = new StringWriter();
        Commands.run(new String[] {"--help"}, new PrintWriter(help), new PrintWriter(new StringWriter()), unused -> 0);
        List<String> offered = words("(?m)^  ([a-z]+)  ", help.toString());
        assertThat(offered).contains("balance");
        assertThat(words("(?m)^\\| `([a-z]+)` ", Files.readString(Path.of("docs/commands.md"))))
                .containsExactlyInAnyOrderElementsOf(offered);
    }

    private static List<String> words(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
