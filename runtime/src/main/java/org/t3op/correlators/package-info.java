/** Correlation functions on a grid: from formulas, from node values, or from any other grid. */
package org.t3op.correlators;
