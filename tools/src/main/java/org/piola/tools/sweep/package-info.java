/** Runs a case for every combination of some values, for {@code piola sweep}. */
package org.piola.tools.sweep;
