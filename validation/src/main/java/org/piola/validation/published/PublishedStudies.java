package org.piola.validation.published;

import java.util.List;
import org.piola.validation.study.Study;

/** The studies of shapes, interfaces and loads, most of which run the example case files. */
public final class PublishedStudies {
    private PublishedStudies() {}

    public static List<Study> all() {
        return List.of(
                new AbsorbingFaceStudy(),
                new BondedLayersStudy(),
                new RubberBarStudy(),
                new SqueezedPadStudy(),
                new KirschStudy(),
                new SlantedRollerStudy(),
                new TurnedBarStudy(),
                new SlidingDiscStudy(),
                new RoundInsertStudy(),
                new SlabStudy(),
                new TorsionStudy(),
                new SwingingBeamStudy(),
                new InflatedRingStudy(),
                new InflatedTubeStudy(),
                new ArteryStudy(),
                new ElastographyStudy(),
                new RingStudy(),
                new LambStudy(),
                new SaggingBarStudy(),
                new SwingingBarStudy());
    }
}
