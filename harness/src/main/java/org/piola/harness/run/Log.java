package org.piola.harness.run;

import java.io.PrintWriter;
import org.piola.formats.input.Problem;

/** Warnings and progress, for a person at a terminal or for a file. */
public final class Log {
    private final PrintWriter writer;
    private final boolean terminal;
    private int statusLength;

    public Log(PrintWriter writer, boolean terminal) {
        this.writer = writer;
        this.terminal = terminal;
    }

    boolean isTerminal() {
        return terminal;
    }

    /** Writes a line that stays. */
    public void say(String line) {
        clearStatus();
        writer.println(line);
        writer.flush();
    }

    public void warn(Problem warning) {
        say("Warning: " + warning.message());
    }

    /** Writes a line that, on a terminal, the next one replaces. */
    void status(String line) {
        if (!terminal) {
            say(line);
            return;
        }
        writer.print("\r" + line + " ".repeat(Math.max(0, statusLength - line.length())));
        writer.flush();
        statusLength = line.length();
    }

    void clearStatus() {
        if (statusLength > 0) {
            status("");
            writer.print('\r');
            writer.flush();
        }
    }
}
