import java.util.Locale;
import org.piola.kernel.geometry.*;
import org.piola.kernel.material.*;
import org.piola.kernel.model.*;
import org.piola.kernel.simulation.*;

public class Standing {
    public static void main(String[] arguments) {
        Model model = Model.on(Grid.of(0.0125, 8, 8))
                .material(Material.of(Laws.neoHookean(Moduli.lame(2e6, 1e6)), 1000))
                .load(Load.acceleration(Field.constant(0, -9.81)))
                .obstacle(Obstacle.of((x, y, z, time) -> y).withFriction(0.5).reportingForce())
                .build();
        Scheme scheme = Scheme.defaults().withAutomaticDamping().untilRest(1);
        try (Simulation simulation = Simulation.start(model, scheme)) {
            simulation.advance(10_000); // It returns early, at rest.
            boolean settled = simulation.settling().orElseThrow().isAtRest();
            System.out.printf(Locale.ROOT, "%b, %.1f%n", settled, simulation.sample().obstacleForce(0).y());
        }
    }
}
