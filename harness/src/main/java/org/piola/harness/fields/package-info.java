/** Whole fields, in VTK's XML formats. */
package org.piola.harness.fields;
