/** References that were recorded from other programs, which the tests run again. */
package org.piola.validation.recorded;
