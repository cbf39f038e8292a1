package org.piola.kernel.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.internal.constitutive.Constitution;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Matrix;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.ModelException;

/**
 * How a plane model stands for a body of revolution round x = 0. Every area, volume and mass is weighted by its radius. In any other
 * model that weight is 1.
 *
 * @param firstRadius in cells, of the first node
 */
public record Revolution(boolean isOn, double firstRadius, double spacing) {
    public static Revolution of(Model model) {
        Grid grid = model.grid();
        return new Revolution(model.isAxisymmetric(), grid.coordinate(0, 0) / grid.spacing(), grid.spacing());
    }

    /** Returns the weight at a place along x. Both are in cells. */
    public double weight(double x) {
        return isOn ? Math.max(0, firstRadius + x) : 1;
    }

    /** Returns the length round the axis that a weight of 1 stands for. */
    public double girth() {
        return isOn ? 2 * Math.PI * spacing : 1;
    }

    /** Returns the length round the axis at a position along x. Both are in the user's units. */
    public double girthAt(double x) {
        return isOn ? 2 * Math.PI * Math.max(0, x) : 1;
    }

    /** Returns what the hoop strain of a cell at some place makes of the square of its highest frequency. */
    public double quickness(double x) {
        return isOn ? 1 + 0.25 / (weight(x) * weight(x)) : 1;
    }

    /** Returns the rows of the gradient that a law is given. The third is that of the hoop. */
    public int lawSize(int dimensions) {
        return isOn ? 3 : dimensions;
    }

    /** Returns that gradient. */
    public Matrix withHoop(Matrix gradient, Supplier<Expr> hoop) {
        return isOn
                ? Matrix.of(
                        3,
                        (row, column) -> row < 2 && column < 2
                                ? gradient.get(row, column)
                                : row == column ? hoop.get() : Expr.ZERO)
                : gradient;
    }

    /** Returns the reasons why a model cannot be revolved. */
    public static List<ModelException.Problem> objections(Model model) {
        List<ModelException.Problem> problems = new ArrayList<>();
        if (model.grid().origin().x() < 0 || model.grid().isPeriodic(0)) {
            problems.add(new ModelException.Problem(
                    ModelException.Part.GRID,
                    0,
                    "is axisymmetric, so x is the radius, which can be neither negative nor periodic",
                    "let the box start at x = 0 or beyond, and give only the half of the section that lies there"));
        }
        for (int index = 0; index < model.materials().size(); index++) {
            Constitution material = model.materials().get(index).expressions();
            if (material.isSheet() || material.isFlat()) {
                problems.add(new ModelException.Problem(
                        ModelException.Part.MATERIAL,
                        index,
                        "says nothing of a strain round the axis",
                        "use a solid material whose law holds in 3D"));
            }
        }
        for (int index = 0; index < model.loads().size(); index++) {
            if (model.loads().get(index).isMoment()) {
                problems.add(new ModelException.Problem(
                        ModelException.Part.LOAD,
                        index,
                        "is a seismic moment, which an axisymmetric body cannot take",
                        "use a pressure in a small hole, or a case in 3D"));
            }
        }
        return problems;
    }
}
