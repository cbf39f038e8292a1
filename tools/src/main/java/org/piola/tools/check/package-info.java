/** Says what a case would take before it runs, and tests its materials by themselves in tension, compression and shear. */
package org.piola.tools.check;
