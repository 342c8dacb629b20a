/** Scales, the strong coupling, and the evolution time between two scales. */
package org.t3op.coupling;
