package org.graunt.ui;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Logger;
import javafx.application.Application;

/** Opens the window, or says why this computer cannot show one. */
public final class Launcher {
    private static final String COMMANDS = "The commands need no window: see graunt --help.";

    /** Held, because a logger that is collected loses its filter. */
    private static final Logger JAVAFX = Logger.getLogger("javafx");

    private Launcher() {}

    /** Shows the window until it is closed, and returns the exit status. */
    public static int open(Optional<Path> file, PrintWriter err) {
        String system = System.getProperty("os.name");
        if (lacksDisplay(system, System.getenv())) {
            err.println(
                    "Graunt cannot open its window, because there is no display. Start it from a desktop, or connect with ssh -X. "
                            + COMMANDS);
            return 1;
        }
        JAVAFX.setFilter(entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        // The charts use AWT only to measure text, and its own toolkit must not compete with JavaFX's.
        System.setProperty("java.awt.headless", "true");
        try {
            Application.launch(
                    GrauntApplication.class, file.map(Path::toString).stream().toArray(String[]::new));
            return 0;
        } catch (RuntimeException | UnsatisfiedLinkError e) {
            err.println(explain(e, system));
            return 1;
        }
    }

    static boolean lacksDisplay(String system, Map<String, String> environment) {
        return isLinux(system) && environment.getOrDefault("DISPLAY", "").isBlank();
    }

    static String explain(Throwable failure, String system) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String reason = String.valueOf(cause.getMessage());
        if (reason.contains("DISPLAY")) {
            return "Graunt cannot open its window, because the display that DISPLAY names does not answer. Start it from a desktop, or connect with ssh -X. "
                    + COMMANDS;
        }
        if (isLinux(system)
                && (cause instanceof UnsatisfiedLinkError
                        || reason.toLowerCase(Locale.ROOT).contains("gtk"))) {
            return "Graunt cannot open its window, because GTK 3 is missing. Install it: sudo apt install libgtk-3-0 libxtst6 (Debian, Ubuntu), or sudo dnf install gtk3 libXtst (Fedora). "
                    + COMMANDS;
        }
        return "Graunt cannot open its window: " + cause
                + ". If the jar was built on another kind of computer, build it again on this one. " + COMMANDS;
    }

    private static boolean isLinux(String system) {
        return system.startsWith("Linux");
    }
}
