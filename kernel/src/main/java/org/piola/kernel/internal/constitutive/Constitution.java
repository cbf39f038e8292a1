package org.piola.kernel.internal.constitutive;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Profile;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Matrix;
import org.piola.kernel.internal.expr.Substitution;

/**
 * All that a material is, as expressions in the user's units.
 *
 * @param base the law without the fibres
 * @param isSheet whether it is in plane stress
 * @param isIncompressible whether J is held at 1, whatever the law says
 * @param pressure what a static run puts in place of some of the bulk modulus
 * @param profiles those that it depends on, which take some time to find
 */
public record Constitution(
        Law.Single base,
        Expr density,
        List<FibreFamily> fibres,
        List<PronyTerm> relaxation,
        double viscosity,
        boolean isSheet,
        boolean isIncompressible,
        Optional<IteratedPressure> pressure,
        List<Profile> profiles) {
    public static Constitution of(Law.Single base, Expr density) {
        return new Constitution(base, density, List.of(), List.of(), 0, false, false, Optional.empty(), List.of())
                .withProfilesFound();
    }

    public Constitution withDensity(Expr other) {
        return withInertia(other).withProfilesFound();
    }

    /** The density may depend on no new profile. */
    Constitution withInertia(Expr other) {
        return new Constitution(
                base, other, fibres, relaxation, viscosity, isSheet, isIncompressible, pressure, profiles);
    }

    public Constitution withFibres(FibreFamily family) {
        return new Constitution(
                        base,
                        density,
                        joined(fibres, family),
                        relaxation,
                        viscosity,
                        isSheet,
                        isIncompressible,
                        pressure,
                        List.of())
                .withProfilesFound();
    }

    public Constitution withRelaxation(PronyTerm term) {
        return new Constitution(
                base,
                density,
                fibres,
                joined(relaxation, term),
                viscosity,
                isSheet,
                isIncompressible,
                pressure,
                profiles);
    }

    public Constitution withViscosity(double other) {
        return new Constitution(
                base, density, fibres, relaxation, other, isSheet, isIncompressible, pressure, profiles);
    }

    public Constitution asSheet() {
        return new Constitution(
                base, density, fibres, relaxation, viscosity, true, isIncompressible, pressure, profiles);
    }

    public Constitution asIncompressible() {
        return new Constitution(base, density, fibres, relaxation, viscosity, isSheet, true, pressure, profiles);
    }

    Constitution iterating(Law.Isotropic reduced, IteratedPressure rest) {
        return new Constitution(
                reduced,
                density,
                fibres,
                relaxation,
                viscosity,
                isSheet,
                isIncompressible,
                Optional.of(rest),
                profiles);
    }

    private static <T> List<T> joined(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    public double relaxingShare() {
        return relaxation.stream().mapToDouble(PronyTerm::share).sum();
    }

    /** Returns the law of its instantaneous response. */
    public Law elastic() {
        return isSheet ? new Law.Sheet(solid(), Optional.empty()) : solid();
    }

    Law solid() {
        return solidUnder(Expr.ZERO);
    }

    /** Returns its law at some value of its iterated pressure, if it has one. */
    Law solidUnder(Expr value) {
        Law first = pressure.<Law>map(rest -> rest.addedTo((Law.Isotropic) base, value))
                .orElse(base);
        return Law.Sum.of(Stream.<Law>concat(Stream.of(first), fibres.stream()).toList());
    }

    private Constitution withProfilesFound() {
        int size = base.isPlaneOnly() ? 2 : 3;
        Response response = Response.of(solid(), Matrix.of(size, Expr.loads(0, 0, size * size), 0));
        List<Expr> parts = new ArrayList<>(List.of(density, response.energy(), response.margin()));
        parts.addAll(response.piola(1).entries());

        return new Constitution(
                base,
                density,
                fibres,
                relaxation,
                viscosity,
                isSheet,
                isIncompressible,
                pressure,
                Substitution.profilesOf(parts));
    }

    /** Returns it with something that holds no profile in place of each one. */
    public Constitution with(Function<Profile, Expr> replacement) {
        return new Constitution(
                base.with(replacement),
                Substitution.replace(density, replacement),
                fibres.stream().map(family -> family.with(replacement)).toList(),
                relaxation,
                viscosity,
                isSheet,
                isIncompressible,
                pressure.map(rest -> rest.with(replacement)),
                List.of());
    }

    /** Returns it with its profiles read from some planes of a stream, in their order. */
    public Constitution loadedFrom(int stream, int firstPlane) {
        return loadedFrom(profile -> Expr.load(stream, firstPlane + profile));
    }

    /** Returns it with something in place of the profile with each number. */
    public Constitution loadedFrom(IntFunction<Expr> value) {
        return profiles.isEmpty()
                ? this
                : with(profile -> {
                    if (!profiles.contains(profile)) {
                        throw new IllegalArgumentException(
                                "a law must use the same profiles each time; make them outside it");
                    }
                    return value.apply(profiles.indexOf(profile));
                });
    }

    public double densityAt(Vector position) {
        return Substitution.replace(density, Substitution.valuesAt(position)).value;
    }

    /** Names what it has beyond one uniform elastic law in plane strain or space. */
    public List<String> options() {
        Map<String, Boolean> options = new LinkedHashMap<>();
        options.put("an anisotropic stiffness", base instanceof AnisotropicLaw);
        options.put("fibres", !fibres.isEmpty());
        options.put("relaxation (prony)", !relaxation.isEmpty());
        options.put("viscosity", viscosity > 0);
        options.put("plane stress", isSheet);
        options.put("no compressibility", isIncompressible);
        options.put("graded values", !profiles.isEmpty());
        return options.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Returns whether its stress depends on how long a step is. */
    public boolean fades() {
        return viscosity > 0 || !relaxation.isEmpty();
    }

    public boolean iteratesPressure() {
        return pressure.isPresent();
    }

    public boolean dissipates() {
        return fades() || iteratesPressure();
    }

    /** Returns the values that a node must remember for it. */
    public int memoryPlanes(int dimensions) {
        return (isSheet ? 1 : 0)
                + (iteratesPressure() ? 1 : 0)
                + Remembering.valuesPerTensor(dimensions)
                        * fading(Expr.ONE).stream().mapToInt(Fading::tensors).sum();
    }

    /** With no memory, the gradient has just been put on. */
    public CellResponse respond(Matrix gradient, Interval step, List<Expr> memory) {
        return isSheet || dissipates()
                ? new Remembering(firmedTo(step.firmness()), gradient, step, memory)
                : new CellResponse.Plain(Response.of(solid(), gradient));
    }

    /** Returns what a firmness adds to the modulus of its waves. */
    public Expr firming(Expr firmness) {
        return pressure.map(rest -> rest.firmedTo(firmness).penalty().minus(rest.penalty()))
                .orElse(Expr.ZERO);
    }

    private Constitution firmedTo(Expr firmness) {
        return pressure.map(rest -> iterating((Law.Isotropic) base, rest.firmedTo(firmness)))
                .orElse(this);
    }

    List<Fading> fading(Expr timeStep) {
        List<Fading> parts = new ArrayList<>();
        if (!relaxation.isEmpty()) {
            parts.add(new Relaxation(new RelaxingShape(base), relaxation, timeStep));
            List<FibreFamily> relaxing =
                    fibres.stream().filter(FibreFamily::isDeviatoric).toList();
            for (int first = 0; first < relaxing.size(); first += RelaxingFibres.MOST) {
                parts.add(new Relaxation(
                        new RelaxingFibres(relaxing.stream()
                                .skip(first)
                                .limit(RelaxingFibres.MOST)
                                .toList()),
                        relaxation,
                        timeStep));
            }
        }
        if (viscosity > 0) {
            parts.add(new Viscosity(viscosity / timeStep.value));
        }
        return parts;
    }

    /** Returns about the longest time over which it creeps under a held load. */
    public Expr longestTime(int dimensions) {
        return Expr.of(viscosity).dividedBy(lastingShear(dimensions)).plus(retardationTime());
    }

    /** Returns the same for its Prony terms alone. */
    public double retardationTime() {
        return relaxation.stream().mapToDouble(PronyTerm::time).max().orElse(0) / (1 - relaxingShare());
    }

    /** Returns the shear modulus that is left at rest under a held load, without the fibres. */
    public Expr lastingShear(int dimensions) {
        return Tangent.atRest(base, dimensions).shear().times(1 - relaxingShare());
    }

    /**
     * Returns, times the time step, the most that viscosity adds to the modulus of a wave. A strain that alternates from
     * step to step meets a shear modulus of twice the viscosity over the step, and more across a cell that has been shortened.
     */
    public Expr viscousModulus(Matrix gradient) {
        List<Expr> strains = Eigenvalues.of(new Kinematics(gradient).doubledGreenStrain());
        return Expr.of(2 * viscosity * (isSheet ? 4 : 4.0 / 3))
                .dividedBy(strains.get(strains.size() - 1).plus(1));
    }

    /** Returns whether its law says nothing of z, as one for plane strain may. */
    public boolean isFlat() {
        return base.isPlaneOnly() || Tangent.atRest(base, 3).get(2, 2, 2, 2).is(0);
    }

    /** Returns what is positive, and finite, if the material has mass and every small strain of it takes energy. */
    public Expr soundness(int dimensions) {
        Tangent rest = Tangent.atRest(base, base.isPlaneOnly() ? 2 : 3);
        boolean isFlat = rest.size() == 2 || (dimensions == 2 && !isSheet && isFlat());
        List<Expr> conditions = new ArrayList<>(rest.pivots(isFlat ? 2 : 3, dimensions));
        conditions.add(density);
        fibres.forEach(family -> conditions.addAll(family.conditions()));
        Expr sum = Expr.sum(conditions.size(), conditions::get);
        return conditions.stream().reduce(Expr::min).orElseThrow().plus(sum.minus(sum));
    }
}
