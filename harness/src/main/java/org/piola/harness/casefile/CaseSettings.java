package org.piola.harness.casefile;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.piola.formats.input.Place;
import org.piola.formats.input.Problem;
import org.piola.kernel.simulation.Scheme;

/** Every key of a case file with its value, to show in a report and to tell whether two files hold the same physics. */
public record CaseSettings(List<Setting> entries) {
    static final String SCHEME = "[scheme]";
    private static final String EDGES = "'edges' in [domain]";
    private static final List<String> NOT_PHYSICS = List.of("", "[output]");

    /**
     * One key.
     *
     * @param section such as {@code [domain]} or {@code [[material]] 2}; empty before the first section
     * @param shown the value for people, cut short if it is long
     * @param identity equal for values that mean the same; for a table or picture, a hash of its bytes
     * @param arguments those of its {@link Place}, or null for none, as in the records of releases before {@code --set}
     */
    public record Setting(
            String section,
            String key,
            String shown,
            String identity,
            int line,
            @Nullable List<String> arguments) {
        Setting(String section, String key, String shown, String identity, Place place) {
            this(section, key, shown, identity, place.line(), place.arguments().isEmpty() ? null : place.arguments());
        }

        public Place place() {
            return new Place(line, arguments == null ? List.of() : arguments);
        }

        private String name() {
            return "'" + key + "' in " + section;
        }

        private boolean isPhysics() {
            return !NOT_PHYSICS.contains(section)
                    && !(section.equals("[domain]") && key.equals("plane") && identity.equals("strain"))
                    && !(section.equals("[time]") && key.equals("end"));
        }
    }

    /** The value of a key of a part, by its number in the model. There a rigid material is a boundary, after all the others. */
    public Optional<String> shown(String kind, int index, String key) {
        Stream<String> own = sections(kind).filter(section -> !isRigidMaterial(section));
        return Stream.concat(
                        own,
                        kind.equals("boundary") ? sections("material").filter(this::isRigidMaterial) : Stream.empty())
                .skip(index)
                .findFirst()
                .flatMap(section -> shown(section, key));
    }

    /** What a material is called, by its number in the model. */
    public String materialName(int index) {
        return shown("material", index, "name").orElse("material " + (index + 1));
    }

    private Stream<String> sections(String kind) {
        return entries.stream()
                .map(Setting::section)
                .filter(section -> section.startsWith("[[" + kind + "]]"))
                .distinct();
    }

    private boolean isRigidMaterial(String section) {
        return entries.stream()
                .anyMatch(setting -> setting.section().equals(section)
                        && setting.key().equals("law")
                        && setting.identity().equals(RigidReader.WORD));
    }

    public boolean hasGentLaw() {
        return entries.stream()
                .anyMatch(setting ->
                        setting.key().equals("law") && setting.identity().equals("gent"));
    }

    /** Whether these are the settings of a run that release 0.1.0 made with its filter on. */
    public boolean hadFilter() {
        return !shown(SCHEME, "filter").orElse("none").equals("none");
    }

    private Optional<String> shown(String section, String key) {
        return entries.stream()
                .filter(setting ->
                        setting.section().equals(section) && setting.key().equals(key))
                .map(Setting::shown)
                .findFirst();
    }

    /** Equal for cases with the same physics, in any process. */
    public long fingerprint() {
        String all = physics().entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue().identity())
                .collect(Collectors.joining("\n"));
        return UUID.nameUUIDFromBytes(all.getBytes(StandardCharsets.UTF_8)).getMostSignificantBits();
    }

    static String numbered(String kind, int index) {
        return "[[" + kind + "]] " + (index + 1);
    }

    /**
     * Every difference from an earlier case that would change the results or their columns.
     *
     * @param edges those that it ran with, which a case that names none takes over
     */
    public List<Problem> changesSince(CaseSettings earlier, Scheme.Edges edges, Path file, String cure) {
        Map<String, Setting> before = earlier.withLattice().physics();
        before.remove(EDGES);
        if (physics().containsKey(EDGES)) {
            String word = Choices.word(edges);
            before.put(EDGES, new Setting("[domain]", "edges", word, word, Place.WHOLE_FILE));
        }
        List<Problem> changes = new ArrayList<>();
        physics().forEach((name, now) -> {
            Setting then = before.remove(name);
            if (then == null || !then.identity().equals(now.identity())) {
                changes.add(
                        new Problem(file, now.place(), name + " " + change(then, now) + earlierArguments(then), cure));
            }
        });
        before.forEach((name, then) -> changes.add(new Problem(
                file, Problem.NO_LINE, name + " is gone, and was " + then.shown() + earlierArguments(then), cure)));
        return changes;
    }

    /** Release 0.1.0 recorded a filter where the lattice now stands. */
    private CaseSettings withLattice() {
        String lattice = hadFilter() && shown(SCHEME, "omega").equals(Optional.of("2")) ? "compact" : "paper";
        return new CaseSettings(entries.stream()
                .map(setting ->
                        setting.section().equals(SCHEME) && setting.key().equals("filter")
                                ? new Setting(SCHEME, "lattice", lattice, lattice, setting.place())
                                : setting)
                .toList());
    }

    private static String change(@Nullable Setting then, Setting now) {
        if (then == null) {
            return "was not there when the run began";
        }
        return then.shown().equals(now.shown())
                ? "has changed: the content of " + now.shown() + " is not what the run began with"
                : "has changed from " + then.shown() + " to " + now.shown();
    }

    private static String earlierArguments(@Nullable Setting then) {
        return then == null || then.arguments() == null
                ? ""
                : " (the run had " + String.join(" ", then.arguments()) + ")";
    }

    private Map<String, Setting> physics() {
        Map<String, Setting> byName = new LinkedHashMap<>();
        // Only a rigid material's name heads any columns.
        entries.stream()
                .filter(Setting::isPhysics)
                .filter(setting -> !(setting.section().startsWith("[[material]]")
                                && setting.key().equals("name"))
                        || isRigidMaterial(setting.section()))
                .forEach(setting -> byName.put(setting.name(), setting));
        return byName;
    }
}
