package org.graunt.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class LauncherTest {
    @Test
    void onlyLinuxNeedsADisplayVariable() {
        assertThat(Launcher.lacksDisplay("Linux", Map.of())).isTrue();
        assertThat(Launcher.lacksDisplay("Linux", Map.of("DISPLAY", ":0"))).isFalse();
        assertThat(Launcher.lacksDisplay("Windows 11", Map.of())).isFalse();
    }

    @Test
    void saysWhatToDoAboutJavaFxsFailures() {
        Throwable gtk = new RuntimeException(new UnsupportedOperationException("Unable to load glass GTK library."));
        assertThat(Launcher.explain(gtk, "Linux")).contains("apt install libgtk-3-0");
        assertThat(Launcher.explain(new UnsupportedOperationException("Unable to open DISPLAY"), "Linux"))
                .contains("ssh -X");
    }
}
