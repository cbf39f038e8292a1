package org.piola.harness.casefile;

/**
 * A change to a case that leaves its file alone, as {@code --set} and {@code --unset} ask for. {@link CaseReader} reports
 * any mistake in it. Paths and values are described in {@code docs/case-file.md}.
 *
 * @param text {@code PATH=VALUE}, or the path alone of what is removed
 */
public record Edit(Kind kind, String text) {
    public enum Kind {
        SET,
        REMOVE
    }

    /** Such as {@code set("boundary.bore.value", "1e6 * t")} or {@code set("domain.cells", "[48, 48]")}. */
    public static Edit set(String path, String value) {
        return new Edit(Kind.SET, path + "=" + value);
    }

    public static Edit set(String path, double value) {
        return set(path, Double.toString(value));
    }

    /** Adds to the end of a list, as in {@code append("probe", "{name = 'tip', at = [1, 0.5]}")}. */
    public static Edit append(String path, String value) {
        return set(path + "." + KeyPath.NEXT, value);
    }

    public static Edit remove(String path) {
        return new Edit(Kind.REMOVE, path);
    }

    /** As on the command line. */
    public String argument() {
        return (kind == Kind.SET ? "--set " : "--unset ") + text;
    }
}
