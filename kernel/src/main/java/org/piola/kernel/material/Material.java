package org.piola.kernel.material;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.piola.kernel.geometry.Profile;
import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.Internal;
import org.piola.kernel.internal.constitutive.Constitution;
import org.piola.kernel.internal.constitutive.PointResponse;
import org.piola.kernel.internal.constitutive.PronyTerm;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Substitution;

/**
 * A law with a density. The methods take the displacement gradient {@code H = F - I}, not F, so that tiny strains keep
 * their digits. One of size 2 means plane strain, or for a sheet plane stress. They run the code that the simulation runs, and give NaN where the law does not hold.
 * They give the instantaneous response, and for a graded material they must be asked {@link #at} a position. Immutable.
 */
public final class Material {
    private final Constitution expressions;
    private final Optional<IsotropicLaw> isotropic;

    // By dimensions. Each is compiled when it is first needed.
    private final Map<Integer, PointResponse> responses = new ConcurrentHashMap<>();
    private final Map<Integer, ToDoubleFunction<Tensor>> moduli = new ConcurrentHashMap<>();

    private Material(Constitution expressions, Optional<IsotropicLaw> isotropic) {
        Expr density = expressions.density();
        if (density.isConstant() && !(density.value > 0 && Double.isFinite(density.value))) {
            throw new IllegalArgumentException("the density must be positive and finite, not " + density.value);
        }
        this.expressions = expressions;
        this.isotropic = isotropic;
    }

    /** Returns the material, after checking that the law is stable and free of stress at rest. A graded one is checked at each node, when a model is laid out. */
    public static Material of(IsotropicLaw law, double density) {
        return new Material(
                        Constitution.of(new RecordedLaw(law, UnaryOperator.identity()), Expr.of(density)),
                        Optional.of(law))
                .checked(2);
    }

    /** Does the same for a law of the three invariants, which must be stable in space. */
    public static Material ofInvariants(InvariantLaw law, double density) {
        return of(new LawOfInvariants(law), density).checked(3);
    }

    /** Does the same for a law of F, and also checks that a rotation gives it no energy. */
    public static Material ofDeformation(DeformationLaw law, double density) {
        return new Material(
                        Constitution.of(new RecordedDeformationLaw(law, UnaryOperator.identity()), Expr.of(density)),
                        Optional.empty())
                .checked(3);
    }

    /** Returns Saint Venant-Kirchhoff's law with any positive definite stiffness. For plane strain, that need say nothing of z. */
    public static Material ofStiffness(Stiffness stiffness, double density) {
        return new Material(Constitution.of(stiffness.law, Expr.of(density)), Optional.empty())
                .soundInAPlane("the stiffness must be positive definite, so that every strain takes energy");
    }

    /** Returns this material with a density that may vary with position. */
    public Material withDensity(Profile density) {
        return new Material(expressions.withDensity(Expr.of(density)), isotropic);
    }

    /** Adds a family of fibres. They stay elastic, unless they are {@link Fibres#deviatoric}. */
    public Material withFibres(Fibres fibres) {
        return new Material(expressions.withFibres(fibres.family), isotropic);
    }

    /**
     * Adds a Prony term. The law's moduli are the instantaneous ones.
     *
     * @param share the part of the resistance to a change of shape that relaxes. The shares must add up to less than 1.
     * @param time in which all but {@code 1/e} of that part relaxes
     */
    public Material withRelaxation(double share, double time) {
        requireLawInSpace("relaxation");
        if (!(share > 0 && time > 0 && Double.isFinite(time))) {
            throw new IllegalArgumentException(
                    "a Prony term needs a positive share and a positive time, not " + share + " and " + time);
        }
        Constitution relaxing = expressions.withRelaxation(new PronyTerm(share, time));
        if (!(relaxing.relaxingShare() < 1)) {
            throw new IllegalArgumentException(
                    "the shares of the Prony terms must add up to less than 1, not " + relaxing.relaxingShare());
        }
        return new Material(relaxing, isotropic);
    }

    /** Sets a Kelvin-Voigt viscosity in shear, as a stress times a time. A large one shortens the time step. */
    public Material withViscosity(double viscosity) {
        if (!(viscosity >= 0 && Double.isFinite(viscosity))) {
            throw new IllegalArgumentException("the viscosity must be finite and not negative, not " + viscosity);
        }
        return new Material(expressions.withViscosity(viscosity), isotropic);
    }

    /** Returns this material as a thin sheet, whose thickness changes freely. It serves only a grid in the plane. */
    public Material inPlaneStress() {
        requireLawInSpace("plane stress");
        return new Material(expressions.asSheet(), isotropic)
                .soundInAPlane("plane stress needs a stiffness across the sheet; give c33, c13 and c23 too");
    }

    /**
     * Returns this material with its volume held fixed, whatever the bulk modulus of its law. It serves only a scheme that is
     * {@link org.piola.kernel.simulation.Scheme#forStatics for statics}. The methods that take a gradient still give the law's
     * own response, since the pressure is then no function of the strain.
     */
    public Material incompressible() {
        if (isotropic.isEmpty()) {
            throw new IllegalArgumentException("only an IsotropicLaw or an InvariantLaw can be made incompressible");
        }
        return new Material(expressions.asIncompressible(), isotropic);
    }

    public boolean isIncompressible() {
        return expressions.isIncompressible();
    }

    /** Returns whether any of its values varies with position. */
    public boolean isGraded() {
        return !expressions.profiles().isEmpty();
    }

    /** Returns the uniform material that this one is at a position. */
    public Material at(Vector position) {
        return isGraded() ? new Material(expressions.with(Substitution.valuesAt(position)), isotropic) : this;
    }

    private Material checked(int dimensions) {
        if (!isGraded()) {
            response(dimensions).checkRestState();
        }
        return this;
    }

    private Material soundInAPlane(String otherwise) {
        if (!isGraded() && !(expressions.soundness(2).value > 0)) {
            throw new IllegalArgumentException(otherwise);
        }
        return this;
    }

    private void requireLawInSpace(String option) {
        if (expressions.base().isPlaneOnly()) {
            throw new IllegalArgumentException(
                    option + " needs a law that holds in space; write it as an InvariantLaw");
        }
    }

    /**
     * Returns the law as it was given, for plane strain and without fibres.
     *
     * @throws IllegalStateException if the material was made from a {@link DeformationLaw} or a {@link Stiffness}
     */
    public IsotropicLaw law() {
        return isotropic.orElseThrow(() -> new IllegalStateException("this material has no IsotropicLaw"));
    }

    /** Not part of the API: only Piola may call this. */
    @Internal
    public Constitution expressions() {
        return expressions;
    }

    public double density() {
        if (!expressions.density().isConstant()) {
            throw new IllegalStateException("the density varies; ask for the material at a position");
        }
        return expressions.density().value;
    }

    /** Returns the strain energy per undeformed volume. */
    public double energy(Tensor gradient) {
        return response(gradient.dimensions()).energy(gradient);
    }

    /** Returns the first Piola-Kirchhoff stress. */
    public Tensor stress(Tensor gradient) {
        return response(gradient.dimensions()).stress(gradient);
    }

    /** Returns the derivative of the stress along a change of the gradient. */
    public Tensor tangent(Tensor gradient, Tensor change) {
        if (change.dimensions() != gradient.dimensions()) {
            throw new IllegalArgumentException("a gradient and its change must have the same size");
        }
        return response(gradient.dimensions()).tangent(gradient, change);
    }

    /** Returns the small waves that travel along a direction of the undeformed body, slowest first. */
    public List<Wave> waves(Tensor gradient, Vector direction) {
        return AcousticTensor.of(this, gradient, direction).waves();
    }

    /**
     * Returns the speed of the fastest wave in any direction. In space, the directions that are tried are those in the
     * principal planes of the strain. For a sheet, or a law that may not be isotropic, they are the axes and the diagonals.
     */
    public double largestWaveSpeed(Tensor gradient) {
        ToDoubleFunction<Tensor> modulus = moduli.computeIfAbsent(
                gradient.dimensions(), size -> response(size).largestModulus());
        return Math.sqrt(modulus.applyAsDouble(gradient) / density());
    }

    private PointResponse response(int dimensions) {
        if (isGraded()) {
            throw new IllegalStateException("the material is graded; ask for it at a position");
        }
        if (dimensions > 2 && expressions.base().isPlaneOnly()) {
            throw new IllegalArgumentException("an IsotropicLaw is 2D only; write the law as an InvariantLaw");
        }
        return responses.computeIfAbsent(dimensions, size -> new PointResponse(expressions.elastic(), size));
    }

    /**
     * An eigenpair of the acoustic tensor.
     *
     * @param speed in undeformed length per time; NaN where the material has lost ellipticity
     * @param polarization the unit direction of the motion
     */
    public record Wave(double speed, Vector polarization) {}
}
