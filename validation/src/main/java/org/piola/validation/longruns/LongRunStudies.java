package org.piola.validation.longruns;

import java.util.List;
import org.piola.validation.study.Study;

/** The studies of long runs, all with the default scheme. */
public final class LongRunStudies {
    private LongRunStudies() {}

    /** Returns the held load, the free spin and the energy balance. */
    public static List<Study> all() {
        return List.of(new HeldLoadStudy(), new FreeSpinStudy(), new EnergyBalanceStudy());
    }
}
