package org.piola.harness.casefile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Place;
import org.piola.formats.input.Problem;
import org.piola.formats.input.Spelling;

/** Makes the edits of a command line in a parsed case, in their order, before anything is read from it. */
final class Editor {
    private static final String CONSTANTS = "constants";
    private static final Pattern ASSIGNMENT =
            Pattern.compile("((?:[^=\"']++|\"[^\"]*+\"|'[^']*+')*+)=(.*)", Pattern.DOTALL);

    /** Each says what the other does, so setting one drops the other. */
    private static final Map<String, String> RIVALS_IN_DOMAIN = Map.of("spacing", "cells", "cells", "spacing");

    private Editor() {}

    static Node apply(List<Edit> edits, Node written, Path file) throws InputException {
        if (edits.isEmpty()) {
            return written;
        }
        List<Problem> problems = new ArrayList<>();
        Node root = written;
        for (Edit edit : edits) {
            Place place = Place.ofArgument(edit.argument());
            try {
                root = apply(edit, root, place);
            } catch (EditException e) {
                problems.add(new Problem(file, place, String.valueOf(e.getMessage()), e.cure()));
            }
        }
        problems.addAll(unusedNames(CONSTANTS, "constant", written, root, file));
        problems.addAll(unusedNames("table", "table", written, root, file));
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        return withUsesMarked(root);
    }

    private static Node apply(Edit edit, Node root, Place place) throws EditException {
        if (edit.kind() == Edit.Kind.REMOVE) {
            return new Splice(Optional.empty(), place).into(root, path(edit.text(), root));
        }
        Matcher assignment = ASSIGNMENT.matcher(edit.text());
        if (!assignment.matches()) {
            throw new EditException(
                    "a name and a value are needed, with '=' between them",
                    "Write one such as --set wall=2 or --set domain.spacing=0.5.");
        }
        KeyPath path = path(assignment.group(1), root);
        Node edited = new Splice(Optional.of(TypedValue.parse(assignment.group(2), place)), place).into(root, path);
        List<String> steps = path.steps();
        String rival = steps.size() > 1 && steps.get(0).equals("domain") ? RIVALS_IN_DOMAIN.get(steps.get(1)) : null;
        return rival != null && keysOf(root, "domain").containsKey(rival)
                ? new Splice(Optional.empty(), place).into(edited, new KeyPath(List.of("domain", rival)))
                : edited;
    }

    /** A name by itself is a constant, or else a key at the top of the file. */
    private static KeyPath path(String text, Node root) throws EditException {
        KeyPath path = KeyPath.parse(text);
        String name = path.steps().get(0);
        Collection<String> constants = keysOf(root, CONSTANTS).keySet();
        if (path.steps().size() == 1 && constants.contains(name)) {
            return new KeyPath(List.of(CONSTANTS, name));
        }
        if (path.steps().size() > 1 || CaseReader.KEYS.contains(name)) {
            return path;
        }
        Optional<String> meant = pathsOf(name, root)
                .findFirst()
                .or(() -> Spelling.nearest(name, constants))
                .or(() -> Spelling.nearest(name, List.of("title")));
        throw new EditException(
                "the case has no constant " + Value.quote(name),
                meant.map(each -> "Did you mean '" + each + "'?")
                        .orElse((constants.isEmpty() ? "" : Spelling.suggest(name, constants) + " ")
                                + "For a key, give its path, as in domain.spacing."));
    }

    /** The paths of the keys of this name in the sections of a case. */
    private static Stream<String> pathsOf(String key, Node root) {
        return root.keys().entrySet().stream().flatMap(section -> {
            List<Node> each = section.getValue().content() instanceof Node.Items items
                    ? items.nodes()
                    : List.of(section.getValue());
            return IntStream.range(0, each.size())
                    .filter(i -> each.get(i).get(key).isPresent())
                    .mapToObj(i -> section.getKey() + (each.size() > 1 ? "." + (i + 1) : "") + "." + key);
        });
    }

    /** Users choose these names, so no reader can tell a mistyped one. A new one that nothing uses is taken for that. */
    private static List<Problem> unusedNames(String section, String kind, Node written, Node edited, Path file) {
        Collection<String> known = keysOf(written, section).keySet();
        return keysOf(edited, section).entrySet().stream()
                .filter(entry -> !known.contains(entry.getKey()) && !uses(edited, entry.getKey()))
                .map(entry -> new Problem(
                        file,
                        entry.getValue().place(),
                        "the case has no " + kind + " " + Value.quote(entry.getKey()) + ", and no formula uses one",
                        known.isEmpty() ? "Leave the argument out." : Spelling.suggest(entry.getKey(), known)))
                .toList();
    }

    /** A mistake in a formula may be the fault of a constant that was set, so its message names that argument too. */
    private static Node withUsesMarked(Node root) {
        Node marked = root;
        for (String name : keysOf(root, CONSTANTS).keySet()) {
            Place place = marked.get(CONSTANTS)
                    .flatMap(constants -> constants.get(name))
                    .orElseThrow()
                    .place();
            if (!place.arguments().isEmpty()) {
                marked = marked(marked, name, place);
            }
        }
        return new Node(marked.content(), root.place());
    }

    private static Node marked(Node node, String constant, Place place) {
        if (!uses(node, constant)) {
            return node;
        }
        Object content = node.content();
        if (content instanceof Node.Items items) {
            content = new Node.Items(items.nodes().stream()
                    .map(each -> marked(each, constant, place))
                    .toList());
        } else if (content instanceof Node.Keys keys) {
            Map<String, Node> byName = new LinkedHashMap<>(keys.byName());
            byName.replaceAll((key, each) -> marked(each, constant, place));
            content = new Node.Keys(byName);
        }
        return new Node(content, node.place().changedBy(place));
    }

    private static boolean uses(Node node, String name) {
        Pattern word = Pattern.compile("(?<!\\w)" + Pattern.quote(name) + "(?!\\w)");
        return node.texts().anyMatch(text -> word.matcher(text).find());
    }

    private static Map<String, Node> keysOf(Node root, String section) {
        return root.get(section).map(Node::keys).orElse(Map.of());
    }
}
