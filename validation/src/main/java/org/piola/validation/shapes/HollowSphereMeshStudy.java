package org.piola.validation.shapes;

import java.util.List;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** The sphere of {@link HollowSphereStudy}, from an STL file. */
final class HollowSphereMeshStudy implements Study {
    private static final String NOTE =
            "This is hollow-sphere on a shifted grid, with its shape from a binary STL file that is drawn 1000 times too large and scaled down. The file holds both whole spheres, each in 128 bands of latitude.";

    @Override
    public String name() {
        return "hollow-sphere-stl";
    }

    @Override
    public String title() {
        return "The hollow sphere, from an STL file";
    }

    @Override
    public Findings run(Effort effort) {
        List<Check> checks = HollowSphereStudy.SPHERE.fromStl(4, HollowSphereStudy.ERROR, effort);
        return new Findings(List.of(NOTE), checks, List.of(), List.of());
    }
}
