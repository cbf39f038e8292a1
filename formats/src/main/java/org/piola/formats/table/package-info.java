/** Tables of a value against time or position, from a list of points or a file. */
package org.piola.formats.table;
