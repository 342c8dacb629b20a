/** How messages spell options for the shell and for Python. */
package org.t3op.generator.message;
