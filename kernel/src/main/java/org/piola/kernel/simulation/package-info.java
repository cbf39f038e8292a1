/** Running a model and reading its results. */
package org.piola.kernel.simulation;
