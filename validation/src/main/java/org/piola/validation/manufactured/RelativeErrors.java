package org.piola.validation.manufactured;

import org.piola.kernel.geometry.Axis;
import org.piola.kernel.simulation.Row;
import org.piola.kernel.simulation.Simulation;

/** The L2 norms over all nodes of a simulation's errors, each over the norm of the exact field. */
record RelativeErrors(double displacement, double piolaStress, double cauchyStress) {
    static RelativeErrors of(Simulation simulation) {
        double time = simulation.time();
        Sums total = new Sums();
        simulation.mapRows(row -> sumRow(row, time)).forEach(total::add);
        return new RelativeErrors(total.displacement.ratio(), total.piola.ratio(), total.cauchy.ratio());
    }

    private static Sums sumRow(Row row, double time) {
        Axis[] axes = Axis.values();
        ExactState exact = new ExactState(row.points());
        exact.setTime(time);
        Sums sums = new Sums();
        for (int node = 0; node < row.points().count(); node++) {
            exact.moveTo(node);
            for (Axis i : axes) {
                sums.displacement.compare(row.displacement(i)[node], exact.displacement(i));
                for (Axis k : axes) {
                    sums.piola.compare(row.piolaStress(i, k)[node], exact.piolaStress(i, k));
                    sums.cauchy.compare(row.cauchyStress(i, k)[node], exact.cauchyStress(i, k));
                }
            }
        }
        return sums;
    }

    private record Sums(Squares displacement, Squares piola, Squares cauchy) {
        Sums() {
            this(new Squares(), new Squares(), new Squares());
        }

        void add(Sums other) {
            displacement.add(other.displacement);
            piola.add(other.piola);
            cauchy.add(other.cauchy);
        }
    }

    private static final class Squares {
        private double error;
        private double size;

        void compare(double computed, double exact) {
            error += (computed - exact) * (computed - exact);
            size += exact * exact;
        }

        void add(Squares other) {
            error += other.error;
            size += other.size;
        }

        double ratio() {
            return Math.sqrt(error / size);
        }
    }
}
