package org.piola.validation.published;

import java.util.List;
import org.piola.validation.study.Study;

/** The studies of shapes, interfaces and loads that run from the example case files. */
public final class PublishedStudies {
    private PublishedStudies() {}

    public static List<Study> all() {
        return List.of(
                new SaggingBarStudy(),
                new SwingingBarStudy(),
                new LambStudy(),
                new BondedLayersStudy(),
                new AbsorbingFaceStudy(),
                new RingStudy());
    }
}
