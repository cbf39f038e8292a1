package org.piola.harness.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Place;
import org.piola.formats.input.Problem;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.model.ModelException;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;

/**
 * A case file that has been read without a mistake.
 *
 * @param edits what was changed in it before it was read
 * @param scheme the settings of {@code [scheme]} and {@code until}, with no time step yet
 * @param inputFiles the tables and pictures that it read, each once
 * @param images how each picture or scan lies in the box
 * @param warnings what is allowed, but may not be what the user meant
 */
public record Case(
        Path file,
        List<Edit> edits,
        String title,
        Body body,
        Timing timing,
        Scheme scheme,
        Intervals output,
        CaseSettings settings,
        List<Path> inputFiles,
        List<String> images,
        List<Problem> warnings) {

    public Case {
        body = scheme.edges() == Scheme.Edges.STAIRS ? body.inWholePixels() : body;
    }

    /** The {@code [time]} section. The stages are their times, or none. */
    public record Timing(Located<Double> end, Optional<Located<Double>> step, List<Double> stages) {
        /** The place to blame for the time step. */
        public Place stepPlace() {
            return step.orElse(end).place();
        }
    }

    /** The {@code [output]} section: intervals of simulated time. */
    public record Intervals(
            Optional<Double> probesEvery,
            Optional<Double> energyEvery,
            Optional<Double> fieldsEvery,
            Optional<Double> checkpointEvery) {}

    /** Whether the run stops before its end if the body comes to rest. */
    public boolean runsUntilRest() {
        return scheme.restHorizon().isPresent();
    }

    /** Whether it asks for a state of rest, so that the way there is no part of the answer. */
    public boolean isStatic() {
        return scheme.hasAutomaticDamping() || runsUntilRest();
    }

    public boolean isStaged() {
        return !timing.stages().isEmpty();
    }

    public List<String> probeNames() {
        return body.probes().stream().map(probe -> probe.value().name()).toList();
    }

    /** The same case on another grid. */
    public Case on(Grid grid) {
        Body moved = new Body(
                new Located<>(grid, body.grid().place()),
                body.plane(),
                body.materials(),
                body.materialRegions(),
                body.holes(),
                body.initialDisplacement(),
                body.initialVelocity(),
                body.boundaries(),
                body.obstacles(),
                body.contact(),
                body.namedForces(),
                body.loads(),
                body.probes());
        return new Case(file, edits, title, moved, timing, scheme, output, settings, inputFiles, images, warnings);
    }

    public Case withScheme(Scheme other) {
        return new Case(file, edits, title, body, timing, other, output, settings, inputFiles, images, warnings);
    }

    /** The warnings of the file, and then those about its shapes on the grid. */
    public List<Problem> warningsOn(Setup setup) {
        return Stream.concat(warnings.stream(), body.locate(setup.warnings(scheme), file, timing.stepPlace()).stream())
                .toList();
    }

    /** The same, and then those about the size of its values. */
    public List<Problem> warningsOn(Setup setup, long steps) {
        return Stream.concat(
                        warningsOn(setup).stream(),
                        body
                                .locate(
                                        Plausibility.of(
                                                setup,
                                                scheme,
                                                body.plane(),
                                                timing.end().value(),
                                                steps),
                                        file,
                                        timing.stepPlace())
                                .stream())
                .toList();
    }

    /** What a run has met that its lattice gets wrong, each at its line. */
    public List<Problem> warningsOf(Simulation simulation) {
        return body.locate(simulation.warnings(), file, timing.stepPlace());
    }

    /** The kernel's objections to this case, each at its line. */
    public InputException explain(ModelException objections) {
        return new InputException(body.locate(objections.problems(), file, timing.stepPlace()));
    }
}
