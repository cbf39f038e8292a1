package org.piola.validation.contact;

import java.util.List;
import org.piola.validation.study.Study;

/** The studies of contact, with rigid obstacles and of the body with itself. */
public final class ContactStudies {
    private ContactStudies() {}

    public static List<Study> all() {
        return List.of(
                new HertzStudy(),
                new BarImpactStudy(),
                new BouncingDiscStudy(),
                new SlopeStudy(),
                new RollingDiscStudy(),
                new StackedBlocksStudy(),
                new RoundPairStudy(),
                new TwoBarsStudy(),
                new PinchedHoseStudy());
    }
}
