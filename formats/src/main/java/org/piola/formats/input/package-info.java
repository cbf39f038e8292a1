/** What every reader of a user's files shares: decoding, spelling and the report of mistakes. */
package org.piola.formats.input;
