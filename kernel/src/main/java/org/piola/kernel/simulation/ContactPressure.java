package org.piola.kernel.simulation;

import java.util.List;
import org.piola.kernel.geometry.BoxSide;

/**
 * The normal force per present area with which obstacles and the body itself press on an exposed face. In a sheet it is for each
 * unit of the undeformed thickness.
 *
 * @param cell the indices of the face's cell, one for each axis
 */
public record ContactPressure(List<Integer> cell, BoxSide side, double pressure) {}
