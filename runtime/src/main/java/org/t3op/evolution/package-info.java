/** Operator tables, and the prepared evolutions and folded tables that are made from them. */
package org.t3op.evolution;
