/** Points of the hexagon, flavours, and the names of the correlation functions. */
package org.t3op.hexagon;
