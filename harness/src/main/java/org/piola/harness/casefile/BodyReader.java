package org.piola.harness.casefile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.piola.formats.formula.Scope;
import org.piola.formats.input.Place;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.material.Material;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Obstacle;

/** Reads the sections that make the model. */
final class BodyReader {
    private final Scope scope;
    private final CompactOnly compactOnly;
    private final boolean isStatic;
    private final Map<String, Place> namePlaces = new HashMap<>();
    private final List<Body.NamedForce> namedForces = new ArrayList<>();

    BodyReader(Scope scope, boolean isStatic, CompactOnly compactOnly) {
        this.isStatic = isStatic;
        this.compactOnly = compactOnly;
        this.scope = scope;
    }

    /** The body without its faulty boundaries, obstacles, loads and probes; or nothing, if a part that it needs is faulty. */
    Optional<Body> read(Section root, Scans scans) {
        Optional<Section> domain = scans.areNamed() && !root.has("domain")
                ? Optional.of(root.empty("[domain]"))
                : root.required("domain", "[domain] with size = [1, 1] and spacing = 0.01")
                        .flatMap(Value::section);
        Optional<Located<Grid>> grid = domain.flatMap(section -> DomainReader.read(section, scope.dimensions(), scans));
        Plane plane = domain.map(section -> DomainReader.plane(section, scope.dimensions(), compactOnly))
                .orElse(Plane.STRAIN);
        ShapeReader shapes = new ShapeReader(scope, grid.map(Located::value));
        List<Section> allSections = root.required("material", "[[material]] with a law, a density and two moduli")
                .flatMap(Value::notEmpty)
                .map(Value::sections)
                .orElse(List.of());
        List<Section> materialSections = allSections.stream()
                .filter(section -> !RigidReader.isRigid(section))
                .toList();
        if (materialSections.isEmpty() && !allSections.isEmpty()) {
            allSections
                    .get(0)
                    .reject("is rigid, and the case has nothing that deforms", "Add a [[material]] with another law.");
        }
        List<MaterialReader> readers = materialSections.stream()
                .map(section -> new MaterialReader(section, scope, plane, isStatic, compactOnly))
                .toList();
        List<Located<Material>> materials =
                readers.stream().flatMap(reader -> reader.read().stream()).toList();
        List<Region> regions = materialSections.stream()
                .flatMap(section -> shapes.orEverywhere(section).stream())
                .toList();
        List<Section> holeSections = root.sections("hole");
        List<Located<Region>> holes = each(holeSections, section -> shapes.required(section.takes(ShapeReader.KEYS)));
        boolean shaped = !materials.isEmpty()
                && materials.size() == materialSections.size()
                && regions.size() == materials.size()
                && holes.size() == holeSections.size();
        Optional<Section> initial =
                root.section("initial").map(section -> section.takes(List.of("displacement", "velocity")));
        Optional<Located<Field>> displacement = initialField(initial, "displacement");
        Optional<Located<Field>> velocity = initialField(initial, "velocity");
        List<Located<Boundary>> boundaries = withNames(
                root.sections("boundary"),
                new BoundaryReader(scope, shapes, compactOnly)::read,
                Boundary::reportingForce,
                false);
        List<Located<Boundary>> bodies = rigidMaterials(allSections, shapes, boundaries.size());
        List<Located<Obstacle>> obstacles = withNames(
                root.sections("obstacle"),
                new ObstacleReader(scope, compactOnly)::read,
                Obstacle::reportingForce,
                true);
        ContactKeys contact = ContactKeys.read(root, scope, compactOnly);
        List<Located<Load>> loads = each(root.sections("load"), new LoadReader(scope)::read);
        List<Located<Body.Probe>> probes = root.sections("probe").stream()
                .flatMap(section -> probe(section).stream())
                .toList();
        if (grid.isEmpty()
                || !shaped
                || bodies.size() + materialSections.size() < allSections.size()
                || displacement.isEmpty()
                || velocity.isEmpty()
                || !isGradingSound(grid.get().value(), readers, regions, holes, bodies)) {
            return Optional.empty();
        }
        return Optional.of(new Body(
                grid.get(),
                plane,
                materials,
                regions,
                holes,
                displacement.get(),
                velocity.get(),
                Stream.concat(boundaries.stream(), bodies.stream()).toList(),
                obstacles,
                contact,
                List.copyOf(namedForces),
                loads,
                probes));
    }

    /** To the kernel they are boundaries, which come after some others. */
    private List<Located<Boundary>> rigidMaterials(List<Section> materials, ShapeReader shapes, int boundaries) {
        List<Located<Boundary>> bodies = new ArrayList<>();
        int elastic = 0;
        for (Section section : materials) {
            if (!RigidReader.isRigid(section)) {
                elastic++;
                continue;
            }
            Optional<String> name = section.optional("name").flatMap(this::columnName);
            new RigidReader(scope, compactOnly)
                    .material(section, shapes.orEverywhere(section), elastic, isStatic)
                    .ifPresent(body -> {
                        name.ifPresent(
                                text -> namedForces.add(new Body.NamedForce(text, false, boundaries + bodies.size())));
                        bodies.add(new Located<>(name.isPresent() ? body.reportingForce() : body, section.place()));
                    });
        }
        return bodies;
    }

    /** Reads boundaries or obstacles, and has those with a name report their force. */
    private <T> List<Located<T>> withNames(
            List<Section> sections,
            Function<Section, Optional<T>> reader,
            UnaryOperator<T> reporting,
            boolean areObstacles) {
        List<Located<T>> parts = new ArrayList<>();
        for (Section section : sections) {
            Optional<String> name = section.optional("name").flatMap(this::columnName);
            reader.apply(section).ifPresent(part -> {
                name.ifPresent(text -> namedForces.add(new Body.NamedForce(text, areObstacles, parts.size())));
                parts.add(new Located<>(name.isPresent() ? reporting.apply(part) : part, section.place()));
            });
        }
        return List.copyOf(parts);
    }

    private static boolean isGradingSound(
            Grid grid,
            List<MaterialReader> materials,
            List<Region> regions,
            List<Located<Region>> holes,
            List<Located<Boundary>> bodies) {
        boolean sound = true;
        for (int index = 0; index < materials.size(); index++) {
            int own = index;
            List<Region> covers = Stream.of(
                            regions.stream().skip(index + 1L),
                            holes.stream().map(Located::value),
                            bodies.stream()
                                    .map(Located::value)
                                    .filter(body -> body.coveredMaterials() > own)
                                    .flatMap(body -> body.filling().stream()))
                    .flatMap(some -> some)
                    .toList();
            sound &= new GradingCheck(grid, regions.get(index), covers)
                    .passes(materials.get(index).requirements());
        }
        return sound;
    }

    private static <T> List<Located<T>> each(List<Section> sections, Function<Section, Optional<T>> reader) {
        return sections.stream()
                .flatMap(section -> reader.apply(section).map(part -> new Located<>(part, section.place())).stream())
                .toList();
    }

    private Optional<Located<Field>> initialField(Optional<Section> initial, String key) {
        Optional<Value> value = initial.flatMap(section -> section.optional(key));
        return value.isPresent()
                ? value.get().vectorField(scope).map(value.get()::locate)
                : Optional.of(new Located<>(Field.constant(new double[scope.dimensions()]), Place.WHOLE_FILE));
    }

    private Optional<Located<Body.Probe>> probe(Section section) {
        section.takes(List.of("name", "at"));
        Optional<String> name = section.required("name", "name = \"tip\"").flatMap(this::columnName);
        return Dimensions.position(section, scope.dimensions())
                .flatMap(at -> name.map(text -> new Located<>(new Body.Probe(text, at.value()), at.place())));
    }

    private Optional<String> columnName(Value value) {
        return value.text().flatMap(name -> {
            if (name.isBlank()) {
                return value.reject("is blank", "Give a name for its columns.");
            }
            Place earlier = namePlaces.putIfAbsent(name, value.place());
            return earlier == null
                    ? Optional.of(name)
                    : value.reject(
                            "repeats " + Value.quote(name) + " of " + earlier.name(),
                            "Give each probe, boundary, obstacle and rigid body its own name.");
        });
    }
}
