package org.piola.kernel.internal.measure;

/** The first plane of each field that is read from a node. Tensors are by rows. */
public record FieldPlanes(int dimensions) {
    public int displacement() {
        return 0;
    }

    public int velocity() {
        return displacement() + dimensions;
    }

    public int cauchy() {
        return velocity() + dimensions;
    }

    public int gradient() {
        return cauchy() + dimensions * dimensions;
    }

    public int piola() {
        return gradient() + dimensions * dimensions;
    }

    public int jacobian() {
        return piola() + dimensions * dimensions;
    }

    public int outOfPlane() {
        return jacobian() + 1;
    }

    public int count() {
        return outOfPlane() + 1;
    }
}
