/** Finds the constants of a law from the tables of tests, for {@code piola fit}. */
package org.piola.tools.fit;
