/** Runs a case file from start to finish. */
package org.piola.harness.converge;
