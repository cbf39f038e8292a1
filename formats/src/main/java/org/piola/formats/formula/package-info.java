/** Formulas in position and time: parsed once, differentiated exactly and evaluated a row at a time. */
package org.piola.formats.formula;
