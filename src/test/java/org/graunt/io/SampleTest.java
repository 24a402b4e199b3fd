package org.graunt.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.graunt.io.disk.FileNames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SampleTest {
    @ParameterizedTest
    @EnumSource
    void bundledWorkbookHoldsWhatTheGeneratorMakes(Sample sample) {
        assertThat(sample.open())
                .as("to renew it: mvn -q -Pbench verify -Dbench=io.SampleWorkbooks")
                .isEqualTo(SampleWorkbooks.study(sample));
    }

    @Test
    void everyWorkbookInTheFolderIsOffered() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("sample-workbooks"))) {
            assertThat(files.map(FileNames::nameOf).filter(name -> name.matches("\\w.*\\.xlsx")))
                    .containsExactlyInAnyOrderElementsOf(Arrays.stream(Sample.values())
                            .map(sample -> sample.stem() + ".xlsx")
                            .toList());
        }
    }
}
