package org.piola.harness.casefile;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.piola.kernel.material.IsotropicLaw;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.material.OgdenConvention;

/** The laws that users can name. Case files, {@code piola bench} and JMH all take them from here. */
@SuppressWarnings("ImmutableEnumChecker") // The lists cannot be changed, and the functions hold no state.
public enum Law {
    SAINT_VENANT_KIRCHHOFF(
            List.of("svk", "stvk", "st-venant-kirchhoff"), (moduli, values) -> Laws.saintVenantKirchhoff(moduli)),
    NEO_HOOKEAN(List.of("nh"), (moduli, values) -> Laws.neoHookean(moduli)),
    LOG_NEO_HOOKEAN(List.of("log-nh"), (moduli, values) -> Laws.logNeoHookean(moduli)),
    MOONEY_RIVLIN(
            List.of("mr"),
            (moduli, values) -> Laws.mooneyRivlin(moduli, values[0]),
            new Extra("c01", Sign.ANY, shear -> shear / 10, shear -> 0.1 * shear)),
    YEOH(
            List.of(),
            (moduli, values) -> Laws.yeoh(moduli, values[0], values[1]),
            new Extra("c2", Sign.ANY, shear -> -shear / 20, shear -> -0.02 * shear),
            new Extra("c3", Sign.ANY, shear -> shear / 200, shear -> 0.01 * shear)),
    GENT(
            List.of(),
            (moduli, values) -> Laws.gent(moduli, values[0]),
            new Extra("jm", Sign.POSITIVE, shear -> 100, shear -> 50)),
    /** These two have constants of their own, which {@link ChainReader} reads. Benchmarks take Ogden's for natural rubber. */
    OGDEN(
            List.of(),
            (moduli, values) -> Laws.ogden(
                    OgdenConvention.OGDEN,
                    Stream.of(0.63, 0.0012, -0.01)
                            .map(mu -> mu * moduli.shear() / 0.4225)
                            .toList(),
                    List.of(1.3, 5.0, -2.0),
                    moduli.bulk())),
    ARRUDA_BOYCE(
            List.of(),
            (moduli, values) -> Laws.arrudaBoyce(moduli.shear() / ChainReader.shearOfChains(1, 5), 5, moduli.bulk()));

    enum Sign {
        ANY,
        POSITIVE
    }

    /**
     * A parameter beyond the moduli. Its two values are functions of the shear modulus.
     *
     * @param typical for a case that gives none
     * @param benchmarked one that leaves no term of the law idle
     */
    record Extra(String key, Sign sign, DoubleUnaryOperator typical, DoubleUnaryOperator benchmarked) {}

    final List<String> aliases;
    final List<Extra> extras;
    private final BiFunction<Moduli, double[], IsotropicLaw> construction;

    /** The construction gets the values of the extras, in their order. */
    Law(List<String> aliases, BiFunction<Moduli, double[], IsotropicLaw> construction, Extra... extras) {
        this.aliases = aliases;
        this.construction = construction;
        this.extras = List.of(extras);
    }

    IsotropicLaw with(Moduli moduli, ToDoubleFunction<Extra> valueOf) {
        return construction.apply(moduli, extras.stream().mapToDouble(valueOf).toArray());
    }

    public List<String> shortNames() {
        return aliases;
    }

    public IsotropicLaw forBenchmarks(Moduli moduli) {
        return with(moduli, extra -> extra.benchmarked().applyAsDouble(moduli.shear()));
    }

    /** The name that users write. */
    @Override
    public String toString() {
        return Choices.word(this);
    }
}
