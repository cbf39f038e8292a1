package org.piola.tools.sweep;

import java.util.ArrayList;
import java.util.List;
import org.piola.harness.casefile.Edit;

/** The values that one {@code --set} gives a name. */
record Choice(String name, List<String> values) {
    /** Commas inside brackets or quotes belong to a value. A text with no name is left for the case's reader to refuse. */
    static Choice of(String text) {
        int equals = nextOutside(text, '=', 0);
        List<String> values = new ArrayList<>();
        for (int start = equals + 1; start <= text.length(); ) {
            int comma = nextOutside(text, ',', start);
            values.add(text.substring(start, comma).strip());
            start = comma + 1;
        }
        return new Choice(text.substring(0, equals), List.copyOf(values));
    }

    int count() {
        return Math.max(1, values.size());
    }

    Edit edit(int index) {
        return values.isEmpty() ? new Edit(Edit.Kind.SET, name) : Edit.set(name, values.get(index));
    }

    /** Returns the length of the text if there is none. */
    private static int nextOutside(String text, char wanted, int from) {
        int depth = 0;
        char quote = 0;
        for (int i = from; i < text.length(); i++) {
            char next = text.charAt(i);
            if (quote != 0) {
                quote = next == quote ? 0 : quote;
            } else if (next == '"' || next == '\'') {
                quote = next;
            } else if (next == wanted && depth == 0) {
                return i;
            } else {
                depth += "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
            }
        }
        return text.length();
    }
}
