/**
 * The exception for input that t3op refuses. Start with {@link org.t3op.evolution.OperatorTable}.
 */
package org.t3op;
