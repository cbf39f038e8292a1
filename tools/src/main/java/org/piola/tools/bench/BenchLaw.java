package org.piola.tools.bench;

import org.piola.kernel.material.IsotropicLaw;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Moduli;

/** The built-in laws, with extra parameters that leave none of their terms idle. */
public enum BenchLaw {
    SAINT_VENANT_KIRCHHOFF,
    NEO_HOOKEAN,
    LOG_NEO_HOOKEAN,
    MOONEY_RIVLIN,
    YEOH,
    GENT;

    IsotropicLaw with(Moduli moduli) {
        return switch (this) {
            case SAINT_VENANT_KIRCHHOFF -> Laws.saintVenantKirchhoff(moduli);
            case NEO_HOOKEAN -> Laws.neoHookean(moduli);
            case LOG_NEO_HOOKEAN -> Laws.logNeoHookean(moduli);
            case MOONEY_RIVLIN -> Laws.mooneyRivlin(moduli, 0.1 * moduli.shear());
            case YEOH -> Laws.yeoh(moduli, -0.02 * moduli.shear(), 0.01 * moduli.shear());
            case GENT -> Laws.gent(moduli, 50);
        };
    }
}
