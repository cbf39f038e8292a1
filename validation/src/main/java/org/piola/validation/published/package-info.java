/** Published benchmarks and classical solutions, each run from its case file in the examples. */
package org.piola.validation.published;
