package org.piola.kernel.internal.legacy;

/** The running sums of a whole body, in the solid's units. What obstacles have taken is apart from what else is dissipated. */
public record Accounts(double work, double dissipated, double contactLoss, double stiffening) {
    static final Accounts NONE = new Accounts(0, 0, 0, 0);

    Accounts plus(double moreWork, double moreDissipated, double moreContactLoss, double moreStiffening) {
        return new Accounts(
                work + moreWork,
                dissipated + moreDissipated,
                contactLoss + moreContactLoss,
                stiffening + moreStiffening);
    }
}
