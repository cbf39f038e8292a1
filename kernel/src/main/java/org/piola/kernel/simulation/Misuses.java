package org.piola.kernel.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.SpaceFunction;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.rigid.Parts;
import org.piola.kernel.internal.rigid.RigidMass;
import org.piola.kernel.material.Material;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.ModelException.Part;
import org.piola.kernel.model.ModelException.Problem;
import org.piola.kernel.model.Rigid;

/** Finds what a model asks of its rigid bodies and its incompressible materials that a scheme cannot give. */
final class Misuses {
    /** The times at which a rigid body's fields are tried. */
    private static final int TIMES = 1000;

    /** A start that is this share of a motion away from zero is no jump, but the tail of a pulse. */
    private static final double NEGLIGIBLE = 1e-3;

    private static final List<String> WAYS = List.of("along x", "along y", "along z", "round x", "round y", "round z");

    private final Setup setup;
    private final Scheme scheme;
    private final Parts parts;
    private final Map<Integer, RigidMass> masses;
    private final double end;
    private final List<Problem> problems = new ArrayList<>();

    Misuses(Setup setup, Scheme scheme, Map<Integer, RigidMass> masses) {
        this.setup = setup;
        this.scheme = scheme;
        this.masses = masses;
        parts = new Parts(setup.model());
        end = scheme.stages().isEmpty()
                ? scheme.restHorizon()
                        .orElse(scheme.shrinkingEnd()
                                .orElse(TIMES * scheme.timeStep().orElse(setup.defaultTimeStep())))
                : scheme.stages().get(scheme.stages().size() - 1);
    }

    List<Problem> find() {
        List<Material> materials = setup.model().materials();
        for (int index = 0; index < materials.size() && !scheme.isStatic(); index++) {
            if (materials.get(index).isIncompressible()) {
                problems.add(new Problem(
                        Part.MATERIAL,
                        index,
                        "is incompressible, so its pressure waves are infinitely fast and no step of a true motion is stable",
                        "ask for a static answer, or give its true bulk modulus"));
            }
        }
        Arrays.stream(parts.rigid()).forEach(this::check);
        if (problems.isEmpty() && scheme.isStatic()) {
            problems.addAll(new Restraints(setup, scheme, masses, end).problems());
        }
        return problems;
    }

    private void check(int part) {
        Rigid body = parts.motion(part).orElseThrow();
        int[] free = parts.freeOf(part);
        int firstTurn = parts.freedoms().get(setup.model().grid().dimensions());
        boolean turns = false;
        for (int way : parts.freedoms()) {
            int component = way < 3 ? way : way - firstTurn;
            Optional<Field> motion = way < 3 ? body.displacement() : body.rotation();
            boolean isFree = Arrays.stream(free).anyMatch(own -> own == way);
            turns |= way >= 3 && (isFree || largest(motion, component, end) > 0);
            if (!isFree && largest(way < 3 ? body.force() : body.moment(), component, end) > 0) {
                problems.add(parts.problem(
                        part,
                        "has a " + (way < 3 ? "force " : "moment ") + WAYS.get(way)
                                + ", but is held that way, so it would do nothing",
                        "make that part of its " + (way < 3 ? "displacement" : "rotation")
                                + " \"free\", or that part of the load 0"));
            }
            if (!isFree && !(largest(motion, component, 0) <= NEGLIGIBLE * largest(motion, component, end))) {
                problems.add(parts.problem(
                        part,
                        "has a " + (way < 3 ? "displacement " : "rotation ") + WAYS.get(way)
                                + " that is not 0 when t = 0",
                        "make it grow from zero, as in \"0.1 * t\""));
            }
        }
        if (parts.obstacle(part).isPresent()) {
            checkObstacle(part, free, turns);
        }
    }

    private void checkObstacle(int part, int[] free, boolean turns) {
        RigidMass mass = Objects.requireNonNull(masses.get(part));
        boolean isTrueMotion = !scheme.hasAutomaticDamping();
        if (turns && changes(parts.obstacle(part).orElseThrow().surface().forOneThread())) {
            problems.add(parts.problem(
                    part,
                    "turns, and has a surface that changes with t as well",
                    "take t out of its surface, and move it by its displacement"));
        } else if (isTrueMotion && free.length > 0 && mass.mass() == 0) {
            problems.add(parts.problem(
                    part,
                    "is free to move, but has no mass, so any force would move it infinitely fast",
                    "give its mass, or ask for a static answer"));
        } else if (isTrueMotion
                && Arrays.stream(free).anyMatch(way -> way >= 3)
                && mass.whole().size() == 0) {
            problems.add(parts.problem(
                    part,
                    "is free to turn, but has no finite size to spread its mass over",
                    "give it a closed surface, or hold its rotation"));
        }
    }

    /** A function in Java need not say that it is steady. */
    private boolean changes(SpaceFunction surface) {
        Vector at = setup.model().grid().origin();
        return IntStream.rangeClosed(1, TIMES)
                .anyMatch(i -> Math.abs(surface.at(at.x(), at.y(), at.z(), end * i / TIMES)
                                - surface.at(at.x(), at.y(), at.z(), 0))
                        > 0);
    }

    /** It is NaN if the field is not finite at time zero. */
    private double largest(Optional<Field> field, int component, double until) {
        return field.map(value -> {
                    Field.Sampler sampler = value.at(Points.of(parts.origin()));
                    double[][] values = new double[value.components()][1];
                    return IntStream.rangeClosed(0, until == 0 ? 0 : TIMES)
                            .mapToDouble(i -> {
                                sampler.sample(until * i / TIMES, 0, 1, values);
                                return i == 0 || Double.isFinite(values[component][0])
                                        ? Math.abs(values[component][0])
                                        : 0;
                            })
                            .max()
                            .orElseThrow();
                })
                .orElse(0.0);
    }
}
