import java.util.Locale;
import org.piola.kernel.geometry.*;
import org.piola.kernel.material.*;
import org.piola.kernel.model.*;
import org.piola.kernel.simulation.*;

public class Fibres {
    public static void main(String[] arguments) {
        double mu = 500, lambda = 4500, k = 1000;
        DeformationLaw law = f -> f.greenStrain(0, 0).plus(f.greenStrain(1, 1)).plus(f.greenStrain(2, 2))
                .minus(f.dilation().log1p()).times(mu)
                .plus(f.dilation().squared().times(lambda / 2))
                .plus(f.greenStrain(2, 2).squared().times(k / 2));

        Model model = Model.on(Grid.of(0.001, 4, 4, 8).periodicAlong(0, 1))
                .material(Material.ofDeformation(law, 1000))
                .initialDisplacement(Field.of(3, (at, time) -> Vector.of(0.4 * at.z(), 0, 0)))
                .boundary(Boundary.clamped().onBox(BoxSide.BACK, BoxSide.FRONT))
                .probe(Vector.of(0.002, 0.002, 0.004))
                .build();

        try (Simulation simulation = Simulation.start(model, Scheme.defaults())) {
            simulation.advance(20);
            double stress = simulation.sample().probe(0).cauchyStress().get(0, 2);
            System.out.printf(Locale.ROOT, "shear stress %.2f%n", stress);
        }
    }
}
