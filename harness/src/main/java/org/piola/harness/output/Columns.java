package org.piola.harness.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.harness.casefile.Body;
import org.piola.harness.casefile.Case;
import org.piola.kernel.simulation.Sample;

/**
 * What the {@code probes.csv} of a case holds. The columns that release 0.2.0 had come first.
 *
 * @param parts the named boundaries, obstacles and rigid bodies
 * @param rigid those of them that are rigid bodies
 * @param hasMoments false only for a run that an earlier release began
 * @param canTurn false for a body of revolution, which has neither rotations nor moments
 */
public record Columns(
        List<String> probes,
        List<Body.NamedForce> parts,
        List<Body.NamedForce> rigid,
        int dimensions,
        boolean hasMoments,
        boolean canTurn) {
    private static final String AXES = "xyz";

    /** What a named part records, each by axis. */
    public enum Kind {
        DISPLACEMENT('u'),
        ROTATION('r'),
        FORCE('f'),
        MOMENT('m');

        private final char letter;

        Kind(char letter) {
            this.letter = letter;
        }
    }

    /** One component of what a named part records. */
    public record OfPart(Body.NamedForce part, Kind kind, int axis) {
        public String label() {
            return "" + kind.letter + AXES.charAt(axis);
        }

        public double in(Sample sample) {
            return (switch (kind) {
                        case DISPLACEMENT -> part.motionIn(sample).displacement();
                        case ROTATION -> part.motionIn(sample).rotation();
                        case FORCE -> part.in(sample);
                        case MOMENT -> part.momentIn(sample);
                    })
                    .get(axis);
        }
    }

    public static Columns of(Case definition, boolean hasMoments) {
        Body body = definition.body();
        return new Columns(
                definition.probeNames(),
                body.namedForces(),
                body.namedForces().stream().filter(body::isRigid).toList(),
                body.grid().value().dimensions(),
                hasMoments,
                !body.isAxisymmetric());
    }

    /** What each probe records. */
    public List<Quantity> quantities() {
        return Quantity.in(dimensions);
    }

    /** The columns that follow those of the probes, in order. */
    public List<OfPart> ofParts() {
        List<Body.NamedForce> plain =
                parts.stream().filter(part -> !rigid.contains(part)).toList();
        return Stream.of(
                        plain.stream().flatMap(part -> columns(part, Kind.FORCE)),
                        plain.stream().filter(part -> hasMoments).flatMap(part -> columns(part, Kind.MOMENT)),
                        rigid.stream().flatMap(part -> Stream.of(Kind.values()).flatMap(kind -> columns(part, kind))))
                .flatMap(some -> some)
                .toList();
    }

    private Stream<OfPart> columns(Body.NamedForce part, Kind kind) {
        boolean isTurn = kind == Kind.ROTATION || kind == Kind.MOMENT;
        return IntStream.range(isTurn && dimensions == 2 ? 2 : 0, isTurn ? 3 : dimensions)
                .filter(axis -> canTurn || !isTurn)
                .mapToObj(axis -> new OfPart(part, kind, axis));
    }

    List<String> header() {
        List<String> header = new ArrayList<>(List.of("t"));
        probes.forEach(name -> quantities().forEach(quantity -> header.add(name + "." + quantity.label())));
        ofParts().forEach(column -> header.add(column.part.name() + "." + column.label()));
        return header;
    }

    public int indexOf(int probe, Quantity quantity) {
        return 1 + probe * quantities().size() + quantities().indexOf(quantity);
    }

    public int indexOf(OfPart column) {
        return 1 + probes.size() * quantities().size() + ofParts().indexOf(column);
    }

    public ProbeRow read(double time, Sample sample) {
        List<Double> row = new ArrayList<>(List.of(time));
        List<Quantity> quantities = quantities();
        for (int probe = 0; probe < probes.size(); probe++) {
            Sample.PointState state = sample.probe(probe);
            quantities.forEach(quantity -> row.add(quantity.of(state)));
        }
        ofParts().forEach(column -> row.add(column.in(sample)));
        return new ProbeRow(row);
    }
}
