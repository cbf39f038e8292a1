/**
 * Opens the states that releases 0.1.0 and 0.2.0 saved. {@code docs/formats.md} describes version 3, and this says how the others differ.
 *
 * <h2>Version 2</h2>
 *
 * It has no pace, and its search for rest lacks the two times. The flags 16, 64 and 128 and the count of obstacles are as in version 3. Flag 1 means a plane of work,
 * 2 one of dissipation, 8 the compact lattice, and 32 cut or blended cells, of which the cut ones count as solid. From bit 16 is the count of planes that materials remember.
 *
 * <p>Rows come in the order of the layers. Each has these planes, with a value for every solid node, in the lattice units of its own material:
 *
 * <ol>
 *   <li>2 D^2, or 24 on the paper's lattice: the populations arriving forwards along each axis, and then backwards. Each has the components of the velocity, and on
 *       the paper's lattice then the four of F - I by rows.
 *   <li>D: the displacement, half a step behind.
 *   <li>With flags 1 and 2: the work of loads, and what has been dissipated, half a step behind.
 *   <li>3 D in a search for rest: the velocity a step before the last check, and the displacement and the force at it.
 *   <li>On the compact lattice, D^2 for the population at rest, by rows. Then the stiffness of the hinges, and twice the work that has gone into raising it.
 *   <li>The most memory that any material needs, and then the population of a graded density.
 * </ol>
 *
 * <p>Then come the last traction and the work of each exposed face, by column and then in the order of the directions. With obstacles, each face that they could touch
 * follows, with the step before which it can meet none, the work and the loss of its contacts, how far it is squeezed, the last push of each obstacle, and the mean of each
 * one's last two.
 *
 * <h2>Version 1</h2>
 *
 * It has only the paper's lattice, and lacks the four values for the warnings. Its flag 4 means the filter, whose 18 planes of running means follow the others. Its settings
 * have "filter" in place of "lattice", and its edges are stairs. Its length and checksum of energy.csv leave out the column "lattice".
 *
 * <h2>The conversion</h2>
 *
 * A row does not say which of its cells were cut, so this package keeps the rule that chose them. With f+ and f- the populations that have arrived along axis A, R the one at
 * rest and U the stored displacement:
 *
 * <pre>
 * H e_A = R e_A - D (f+ - f-)          u(+-A) = U + D (f+ + f-) / 2 +- H e_A / 2
 * </pre>
 *
 * A face's velocity is D times the sum of the two populations that it sent back, weighted by mass. For whole cells all this is exact, as {@code SameLatticeTest} shows.
 *
 * <ul>
 *   <li>A fitted face moves with H of the nearest cell that was at least 95% full of its material alone. That cell also gives the memory and the hinges.
 *   <li>A held face is put where its boundary has taken it.
 *   <li>A face of a cut or blended cell, near a pressure, or of release 0.1.0 takes the velocity of the nodes.
 *   <li>A cell that now differs from its old self nudges the faces within three cells until it has its old volume and sags. A nearly incompressible solid would otherwise
 *       start with a blow.
 *   <li>The work and the dissipation are kept. What the new cells hold more or less is taken off the lattice's energy, so the balance goes on from its last inspection.
 * </ul>
 */
package org.piola.kernel.internal.legacy;
