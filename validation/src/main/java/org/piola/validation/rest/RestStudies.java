package org.piola.validation.rest;

import java.util.List;
import org.piola.validation.study.Study;

/** The studies of static answers, rigid bodies and modes. */
public final class RestStudies {
    private RestStudies() {}

    public static List<Study> all() {
        return List.of(
                new AutomaticDampingStudy(),
                new TrueRestStudy(),
                new ThinPadStudy(),
                new SprungMassStudy(),
                new DroppedBallStudy(),
                new ModesStudy());
    }
}
