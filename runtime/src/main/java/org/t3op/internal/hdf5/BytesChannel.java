package org.t3op.internal.hdf5;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/** Lets jHDF read bytes that it doesn't own, so that it can neither leak nor close them. */
final class BytesChannel implements SeekableByteChannel {
  private final Bytes bytes;
  private long position;

  BytesChannel(Bytes bytes) {
    this.bytes = bytes;
  }

  @Override
  public int read(ByteBuffer target) throws IOException {
    if (position >= bytes.size()) {
      return -1;
    }
    byte[] piece = new byte[(int) Math.min(target.remaining(), bytes.size() - position)];
    bytes.read(position, piece, 0, piece.length);
    ObjectHeaders.check(bytes, position, piece);
    target.put(piece);
    position += piece.length;
    return piece.length;
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public SeekableByteChannel position(long newPosition) {
    position = newPosition;
    return this;
  }

  @Override
  public long size() {
    return bytes.size();
  }

  @Override
  public int write(ByteBuffer source) {
    throw new NonWritableChannelException();
  }

  @Override
  public SeekableByteChannel truncate(long size) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return true;
  }

  @Override
  public void close() {}
}
