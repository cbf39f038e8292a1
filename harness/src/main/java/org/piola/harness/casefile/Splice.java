package org.piola.harness.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.piola.formats.input.Place;
import org.piola.formats.input.Spelling;

/**
 * Puts one value into a case, or takes one out. The readers judge the keys that it adds, as they do those of the file.
 *
 * @param value empty to remove what the path leads to
 * @param place the argument that asks for it
 */
record Splice(Optional<Node> value, Place place) {
    private static final Set<String> REPEATED = Set.of("material", "hole", "boundary", "obstacle", "load", "probe");

    Node into(Node root, KeyPath path) throws EditException {
        return new Node(inKeys(new Node.Keys(root.keys()), "the case", path.steps()), root.place());
    }

    /** Returns what takes the place of a node, which the case may lack so far. */
    private Optional<Node> replace(Optional<Node> old, String name, Object blank, List<String> steps)
            throws EditException {
        if (steps.isEmpty()) {
            return value;
        }
        Node node = old.orElse(new Node(blank, place));
        Object content;
        if (node.content() instanceof Node.Keys keys) {
            content = inKeys(keys, Value.quote(name), steps);
        } else if (node.content() instanceof Node.Items items) {
            content = inItems(items.nodes(), name, steps);
        } else {
            throw new EditException(
                    Value.quote(name) + " is a single value, and has no " + Value.quote(steps.get(0)),
                    "End the path at " + Value.quote(name) + ".");
        }
        return Optional.of(new Node(content, node.place().changedBy(place)));
    }

    private Node.Keys inKeys(Node.Keys keys, String owner, List<String> steps) throws EditException {
        String key = steps.get(0);
        List<String> rest = steps.subList(1, steps.size());
        Optional<Node> old = Optional.ofNullable(keys.byName().get(key));
        if (old.isEmpty() && value.isEmpty()) {
            throw new EditException(
                    owner + " has no " + Value.quote(key) + " to remove",
                    keys.byName().isEmpty()
                            ? "Leave the argument out."
                            : Spelling.suggest(key, keys.byName().keySet()));
        }
        boolean isList = REPEATED.contains(key) || (!rest.isEmpty() && KeyPath.isPosition(rest.get(0)));
        return keys.with(key, replace(old, key, isList ? new Node.Items(List.of()) : new Node.Keys(), rest));
    }

    private Node.Items inItems(List<Node> nodes, String name, List<String> steps) throws EditException {
        String step = steps.get(0);
        List<String> names = nodes.stream()
                .map(node -> node.get("name")
                        .map(given -> given.content().toString())
                        .orElse(""))
                .toList();
        boolean chooses = KeyPath.isPosition(step) || names.contains(step);
        if (!chooses) {
            requireNoChoice(nodes, names, name, steps);
        }
        int index = KeyPath.isPosition(step) ? index(step, nodes.size(), name) : Math.max(0, names.indexOf(step));
        if (names.contains(step) && !KeyPath.isPosition(step) && names.lastIndexOf(step) != index) {
            throw new EditException(
                    "more than one " + Value.quote(name) + " is named " + Value.quote(step),
                    "Choose one by its position, as in " + name + "." + (index + 1) + ".");
        }
        List<Node> changed = new ArrayList<>(nodes);
        Optional<Node> old = index < nodes.size() ? Optional.of(changed.remove(index)) : Optional.empty();
        replace(old, name, new Node.Keys(), steps.subList(chooses ? 1 : 0, steps.size()))
                .ifPresent(node -> changed.add(index, node));
        return new Node.Items(changed);
    }

    private int index(String position, int count, String name) throws EditException {
        int index = position.equals(KeyPath.NEXT) ? count : Integer.parseInt(position) - 1;
        if (index < 0 || index > (value.isPresent() ? count : count - 1)) {
            throw new EditException(
                    Value.quote(name) + " is a list of " + count + ", and has no position " + position,
                    "Count from 1." + (value.isPresent() ? " Position " + (count + 1) + " adds one." : ""));
        }
        return index;
    }

    /** A path may go straight to a key only if there is at most one section that it can mean. */
    private static void requireNoChoice(List<Node> nodes, List<String> names, String name, List<String> steps)
            throws EditException {
        String step = steps.get(0);
        if (!nodes.stream().allMatch(node -> node.content() instanceof Node.Keys)) {
            throw new EditException(
                    Value.quote(name) + " is a list, and has no " + Value.quote(step),
                    "Give the whole list, or a position from 1, as in " + name + ".1.");
        }
        List<String> given = names.stream().filter(each -> !each.isEmpty()).toList();
        boolean isKey = nodes.stream().anyMatch(node -> node.get(step).isPresent());
        if (!isKey && steps.size() > 1 && Spelling.nearest(step, given).isPresent()) {
            throw new EditException(
                    "no " + Value.quote(name) + " is named " + Value.quote(step), Spelling.suggest(step, given));
        }
        if (nodes.size() > 1) {
            String key = steps.get(isKey ? 0 : steps.size() - 1);
            throw new EditException(
                    "the case has " + nodes.size() + " of " + Value.quote(name) + ", and " + Value.quote(step)
                            + " is not the position or name of one",
                    "Say which, as in " + name + ".1." + key
                            + (given.isEmpty() ? "" : " or " + name + "." + given.get(0) + "." + key) + ".");
        }
    }
}
