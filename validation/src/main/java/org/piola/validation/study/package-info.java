/** What a case with a known answer is, and what it reports. */
package org.piola.validation.study;
