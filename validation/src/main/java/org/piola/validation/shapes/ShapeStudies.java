package org.piola.validation.shapes;

import java.util.List;
import org.piola.validation.study.Study;

/** The studies of curved and slanted bodies that need no case file. */
public final class ShapeStudies {
    private ShapeStudies() {}

    public static List<Study> all() {
        return List.of(
                new AxisymmetryStudy(),
                new TurnedCantileverStudy(),
                new FlattenedPadStudy(),
                new AwkwardShapesStudy(),
                new RingingShapesStudy(),
                new LongBushStudy(),
                new ShortBushStudy(),
                new SleevedBushStudy(),
                new HollowSphereStudy(),
                new HollowSphereMeshStudy());
    }
}
