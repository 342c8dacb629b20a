package org.t3op.internal.flow;

/**
 * One combination of flavours: read takes it out of the node values, and the transpose of write
 * puts it back.
 */
record Route(Mixing read, Mixing write) {
  Route transposed() {
    return new Route(write, read);
  }
}
