package org.graunt.ui.help;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.graunt.table.DataException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TutorialFilesTest {
    @Test
    void everyFileIsCopiedAndNoneReplaced(@TempDir Path parent) throws IOException {
        Path edited = Files.writeString(TutorialFiles.copyInto(parent).resolve("3-deaths.csv"), "mine");
        Path again = TutorialFiles.copyInto(parent);
        assertThat(edited).hasContent("mine");
        try (Stream<Path> files = Files.list(Path.of("docs/tutorial"))) {
            assertThat(files)
                    .isNotEmpty()
                    .allSatisfy(file ->
                            assertThat(again.resolve(file.getFileName())).hasSameBinaryContentAs(file));
        }
        assertThatThrownBy(() -> TutorialFiles.copyInto(edited))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("Choose another folder");
    }
}
