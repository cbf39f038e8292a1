import java.util.Locale;
import org.piola.kernel.geometry.*;
import org.piola.kernel.material.*;

public class Graded {
    public static void main(String[] arguments) {
        Moduli moduli = Moduli.graded(Profile.constant(4500), Profile.of(at -> 300 - 100 * at.y()));
        Material tissue = Material.of(Laws.neoHookean(moduli), 1000)
                .withFibres(Fibres.of(Vector.of(0, 1), 1000, 2))
                .withRelaxation(0.8, 1.5e-4);

        Tensor shear = Tensor.ofRows(Vector.of(0, 0.4), Vector.of(0, 0));
        double stress = tissue.at(Vector.of(0, -2)).stress(shear).get(0, 1);
        System.out.printf(Locale.ROOT, "shear stress %.2f%n", stress);
    }
}
