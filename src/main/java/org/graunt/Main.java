package org.graunt;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.graunt.cli.Commands;
import org.graunt.ui.Launcher;

/** The entry point. It does not extend JavaFX's Application, so that the jar runs from the class path. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Results are UTF-8 wherever they go; messages are in the terminal's own encoding.
        PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
        PrintWriter err = Commands.terminal(System.err);
        System.exit(Commands.run(args, out, err, file -> Launcher.open(file, err)));
    }
}
