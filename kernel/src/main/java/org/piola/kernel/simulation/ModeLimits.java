package org.piola.kernel.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.piola.kernel.internal.rigid.Parts;
import org.piola.kernel.material.Material;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.ModelException;
import org.piola.kernel.model.ModelException.Part;
import org.piola.kernel.model.ModelException.Problem;

/** Finds what keeps a model from having modes. */
final class ModeLimits {
    private ModeLimits() {}

    static void check(Setup setup, int vectors) {
        Model model = setup.model();
        List<Problem> problems = new ArrayList<>();
        for (int index = 0; index < model.materials().size(); index++) {
            Material material = model.materials().get(index);
            if (material.isIncompressible()) {
                problems.add(new Problem(
                        Part.MATERIAL,
                        index,
                        "is incompressible, and modes are found from steps of the true motion",
                        "give its true bulk modulus"));
            } else if (material.expressions().dissipates()) {
                problems.add(
                        new Problem(
                                Part.MATERIAL,
                                index,
                                "takes energy out of a motion, and modes are those of an elastic body",
                                "remove its viscosity, Prony terms and softening, and give its moduli at the frequency of interest"));
            }
        }
        for (int index = 0; index < model.boundaries().size(); index++) {
            if (model.boundaries().get(index).type() == Boundary.Type.ABSORBING) {
                problems.add(new Problem(
                        Part.BOUNDARY,
                        index,
                        "absorbs waves, so the body does not ring",
                        "hold these faces, or leave them free"));
            }
        }
        Parts parts = new Parts(model);
        new TreeMap<>(setup.rigidMasses()).forEach((part, mass) -> {
            if (parts.obstacle(part).isPresent() && parts.freeOf(part).length > 0 && mass.mass() == 0) {
                problems.add(parts.problem(
                        part, "is free to move and has no mass, on which the modes depend", "give it a mass"));
            }
        });
        if (setup.solidCells() < vectors) {
            problems.add(new Problem(
                    Part.GRID,
                    0,
                    "has too few solid cells for so many modes",
                    "use a finer grid with at least " + vectors + ", or ask for fewer modes"));
        }
        if (!problems.isEmpty()) {
            throw new ModelException(problems);
        }
    }

    static ModelException notLinear() {
        return new ModelException(List.of(new Problem(
                Part.GRID,
                0,
                "holds a body whose small motions are not linear, so it has no modes. Most likely a contact is only just closed, or is about to slip",
                "press the contact home with a load, move it clear, or bond its faces")));
    }
}
