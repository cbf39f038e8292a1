package org.piola.tools.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.piola.harness.casefile.Edit;

/**
 * One run of a sweep.
 *
 * @param values of the names that vary, in their order
 */
record Variant(String name, List<String> values, List<Edit> edits, Path folder) {
    /** Returns every combination, with the last name changing fastest. */
    static List<Variant> allOf(List<Edit> removals, List<Choice> choices, int count, Path folder) {
        List<Variant> variants = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            List<Edit> edits = new ArrayList<>(removals);
            List<String> values = new ArrayList<>();
            int stride = count;
            for (Choice choice : choices) {
                stride /= choice.count();
                int index = number / stride % choice.count();
                edits.add(choice.edit(index));
                if (choice.count() > 1) {
                    values.add(choice.values().get(index));
                }
            }
            String name = String.format(Locale.ROOT, "run-%03d", number + 1);
            variants.add(new Variant(name, values, edits, folder.resolve(name)));
        }
        return variants;
    }

    String label(List<String> names) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> names.get(i) + " = " + values.get(i))
                .collect(Collectors.joining(", "));
    }
}
