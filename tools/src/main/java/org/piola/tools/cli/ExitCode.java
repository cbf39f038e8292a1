package org.piola.tools.cli;

/** The exit codes that every subcommand shares. */
final class ExitCode {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int DIVERGED = 3;

    private ExitCode() {}
}
