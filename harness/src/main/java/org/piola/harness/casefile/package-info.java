/** Reads a case file into a model, keeping the line of each part. */
package org.piola.harness.casefile;
