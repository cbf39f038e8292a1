package org.piola.harness.casefile;

/**
 * Whether a material asks to keep its volume, with {@code poisson_ratio = 0.5} or {@code d1 = 0}, in a case that allows it.
 *
 * @param isAllowed whether the case asks for a static answer
 */
record Incompressibility(boolean isAllowed, boolean isAsked) {
    /** In shear moduli: the bulk modulus that its law is given. No run uses that, but the curves of {@code piola check} do. */
    static final double NOMINAL_BULK = 1e6;

    static Incompressibility of(Section section, PropertyReader properties, boolean isStatic) {
        return new Incompressibility(
                isStatic,
                isStatic
                        && (section.optional("poisson_ratio")
                                        .filter(value -> properties.isExactly(value, 0.5))
                                        .isPresent()
                                || section.optional("d1")
                                        .filter(value -> properties.isExactly(value, 0))
                                        .isPresent()));
    }

    /** What to do about a value at that limit or past it. */
    String cure(String limit, String instead) {
        return isAllowed
                ? "Give " + limit + " for the whole of an incompressible material, or " + instead + "."
                : "With " + limit
                        + " pressure waves are infinitely fast, so no step of a true motion is stable. For a static"
                        + " answer, add 'stages' under [time], or until = \"rest\" with automatic damping. For a motion, give "
                        + instead + ". A bonded or confined part needs its true bulk modulus.";
    }
}
