package org.piola.validation.longruns;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.study.Check;

/** The energies of a body on which nothing does work, at even intervals. */
record EnergyHistory(List<Sample.Energy> energies) {

    /** The goal for the drift of the total. */
    static final Check.Target CONSERVED = new Check.Near(1e-3);

    /** Why a total that does not grow can still miss its goal. */
    static final String SHORT_WAVES =
            "Large strains pass energy to waves only a few cells long, and the total counts theirs short by the square of the step.";

    private static final double INTERVAL = 0.1;

    /** Returns the goal for the drift as a known miss. */
    static Check.Target knownToDrift(double recorded, String cause) {
        return new Check.KnownMiss(CONSERVED, new Check.Near(recorded), cause);
    }

    /** Advances for a duration. */
    static EnergyHistory of(Simulation simulation, double duration) {
        return of(UnitBlock.follow(simulation, duration, INTERVAL, true));
    }

    static EnergyHistory of(List<Sample> samples) {
        return new EnergyHistory(
                samples.stream().map(sample -> sample.energy().orElseThrow()).toList());
    }

    /** Checks the mean kinetic energy of a last span of time against that of the first. */
    Check lateMotion(String label, double span, Check.Target target) {
        int count = (int) Math.round(span / INTERVAL);
        return new Check(
                label + ": late kinetic energy",
                meanKinetic(energies.size() - count, count),
                meanKinetic(0, count),
                "early",
                target);
    }

    /** Returns the largest change of the total over the energy of the motion, which is twice the mean kinetic energy. */
    double driftOverMotion() {
        return drift() * total(energies.get(0)) / (2 * meanKinetic(0, energies.size()));
    }

    /** Returns the largest relative change of the total. */
    double drift() {
        return drift(EnergyHistory::total);
    }

    /** Returns the same for kinetic plus strain energy, without what the lattice holds. */
    double mechanicalDrift() {
        return drift(EnergyHistory::mechanical);
    }

    double meanTotal() {
        return energies.stream().mapToDouble(EnergyHistory::total).average().orElseThrow();
    }

    /** Returns the highest kinetic plus strain energy. */
    double highestMechanical() {
        return energies.stream().mapToDouble(EnergyHistory::mechanical).max().orElseThrow();
    }

    private double drift(ToDoubleFunction<Sample.Energy> sum) {
        double first = sum.applyAsDouble(energies.get(0));
        return energies.stream()
                .mapToDouble(energy -> Math.abs(sum.applyAsDouble(energy) / first - 1))
                .max()
                .orElseThrow();
    }

    private double meanKinetic(int from, int count) {
        return energies.subList(from, from + count).stream()
                .mapToDouble(Sample.Energy::kinetic)
                .average()
                .orElseThrow();
    }

    private static double mechanical(Sample.Energy energy) {
        return energy.kinetic() + energy.strain();
    }

    private static double total(Sample.Energy energy) {
        return mechanical(energy) + energy.lattice();
    }
}
