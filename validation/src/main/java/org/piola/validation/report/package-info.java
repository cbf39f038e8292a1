/** Puts what the studies found into text, CSV and HTML. */
package org.piola.validation.report;
