package org.piola.tools.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** The kept cases guard only the keys and words that they use, so they must use them all. */
class VocabularyTest {
    private static final Pattern TOKEN = Pattern.compile("[a-z]\\w*|\\*\\*|[<>=!]=|[-+*/^<>]");
    private static final Pattern FORMULA_KEY = Pattern.compile("initial\\..*|.*\\.(value|where)");

    /** What the cases use, under the headings of the vocabulary. */
    private final Map<String, Set<String>> used = new HashMap<>();

    @ParameterizedTest
    @MethodSource("org.piola.tools.release.Release#all")
    void theKeptCasesUseEveryKeyAndWordOfTheRelease(Release release) throws IOException {
        for (KeptCase kept : release.cases()) {
            collect("", Toml.parse(kept.file()));
        }
        List<String[]> vocabulary = Release.entriesOf(release.file("vocabulary.txt")).stream()
                .map(line -> line.split(": ", 2))
                .toList();
        assertThat(vocabulary)
                .isNotEmpty()
                .allSatisfy(line -> assertThat(used.get(line[0])).as(line[0]).contains(line[1].split(" ", -1)));
    }

    private void collect(String path, Object value) {
        if (value instanceof TomlArray array) {
            array.toList().forEach(element -> collect(path, element));
        } else if (value instanceof TomlTable table) {
            // The NAME of [table.NAME] is the user's own, so its keys count as those of "table".
            String section = path.startsWith("table.") ? "table" : path;
            table.toMap().forEach((key, content) -> {
                add(section.isEmpty() ? "keys" : "keys of " + section, key);
                collect(section.isEmpty() ? key : section + "." + key, content);
            });
        } else if (value instanceof String text) {
            add("words of " + path, text);
            if (FORMULA_KEY.matcher(path).matches()) {
                TOKEN.matcher(text).results().forEach(token -> add("formulas", token.group()));
            }
        }
    }

    private void add(String heading, String word) {
        used.computeIfAbsent(heading, unused -> new HashSet<>()).add(word);
    }
}
