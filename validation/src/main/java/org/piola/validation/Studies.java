package org.piola.validation;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.validation.contact.ContactStudies;
import org.piola.validation.elements.ElementStudies;
import org.piola.validation.longruns.LongRunStudies;
import org.piola.validation.manufactured.ManufacturedStudies;
import org.piola.validation.materials.MaterialStudies;
import org.piola.validation.published.PublishedStudies;
import org.piola.validation.response.ResponseStudies;
import org.piola.validation.rest.RestStudies;
import org.piola.validation.shapes.ShapeStudies;
import org.piola.validation.study.Study;
import org.piola.validation.waves.WaveStudies;

/** Every case with a known answer. */
public final class Studies {
    /** These run only on request, which keeps the rest under ten minutes on two cores. */
    private static final Set<String> LONG = Set.of(
            "layer-stability",
            "hertz",
            "true-rest",
            "sleeved-bush",
            "moment-source",
            "hollow-sphere-stl",
            "inflated-tube",
            "artery",
            "elastography");

    private Studies() {}

    public static boolean isLong(Study study) {
        return LONG.contains(study.name());
    }

    /** Returns the studies in the order in which they run. */
    public static List<Study> all() {
        return Stream.of(
                        ManufacturedStudies.all(),
                        ElementStudies.all(),
                        ResponseStudies.all(),
                        LongRunStudies.all(),
                        MaterialStudies.all(),
                        ContactStudies.all(),
                        RestStudies.all(),
                        WaveStudies.all(),
                        ShapeStudies.all(),
                        PublishedStudies.all())
                .flatMap(List::stream)
                .toList();
    }

    /** Returns about how much heap these studies take, one at a time, when they refine to this many cells a side. */
    public static long bytesNeeded(List<Study> studies, int size, Execution execution) {
        return studies.stream()
                .mapToLong(study -> study.bytesNeeded(size, execution))
                .reduce(bytesOfSquare(size, execution), Math::max);
    }

    /** Takes the lattice that stores more. */
    private static long bytesOfSquare(int size, Execution execution) {
        Model square = Model.on(Grid.of(1.0 / size, size, size))
                .material(Material.of(Laws.logNeoHookean(Moduli.lame(1, 1)), 1))
                .load(Load.acceleration(Field.constant(0, 1)))
                .build();
        return Setup.bytesNeeded(square, Scheme.defaults().withLattice(Scheme.Lattice.PAPER), execution);
    }
}
