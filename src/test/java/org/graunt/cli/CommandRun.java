package org.graunt.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** What a command line did. Opening the window prints what it was opened on. */
public record CommandRun(int status, String out, String err) {
    public static CommandRun of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        int status = Commands.run(words, new PrintWriter(out), new PrintWriter(err), file -> {
            out.append("window ").append(file.map(Object::toString).orElse("start screen"));
            return 0;
        });
        return new CommandRun(status, out.toString(), err.toString());
    }
}
