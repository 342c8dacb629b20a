/** The nodes at which a table knows its functions. */
package org.t3op.grid;
