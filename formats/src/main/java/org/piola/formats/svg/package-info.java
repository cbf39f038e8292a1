/** Draws SVG pictures and plots. The viewer sets their text, so drawing needs no fonts and no display. */
package org.piola.formats.svg;
