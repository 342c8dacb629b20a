/** Numbers that are linear in the functions: g2, d2, poles, moments and weighted sums. */
package org.t3op.observable;
