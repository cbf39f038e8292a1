/** Cases with known answers. */
package org.piola.validation;
