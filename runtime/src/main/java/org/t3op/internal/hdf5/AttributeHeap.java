package org.t3op.internal.hdf5;

import io.jhdf.AttributeImpl;
import io.jhdf.Constants;
import io.jhdf.HdfFile;
import io.jhdf.ObjectHeader;
import io.jhdf.Utils;
import io.jhdf.api.Attribute;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.AttributeNameForIndexedAttributesRecord;
import io.jhdf.btree.record.HugeFractalHeapObjectUnfilteredRecord;
import io.jhdf.object.message.AttributeInfoMessage;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Reads the root's attributes from the "fractal heap" in which HDF5 2 stores them by default. jHDF
 * stops at the first gap in such a heap. t3op itself never writes one.
 */
final class AttributeHeap {
  // Positions in the heap's header, in a file whose addresses have eight bytes.
  private static final int HUGE_OBJECTS = 22;
  private static final int BLOCKS_IN_A_ROW = 110;
  private static final int FIRST_BLOCK_SIZE = 112;
  private static final int OFFSET_BITS = 128;
  private static final int ROOT_BLOCK = 132;
  private static final int ROWS = 140;

  /** A signature, a version and the heap's address start the table of blocks. */
  private static final int TABLE_HEADER_BYTES = 13;

  private static final int IS_HUGE = 0x10;
  private static final int MAX_ATTRIBUTE_BYTES = 1 << 24;

  private final HdfBackingStorage storage;
  private final ByteBuffer header;
  private final int offsetBytes;

  private AttributeHeap(HdfBackingStorage storage, long address) {
    this.storage = storage;
    header = read(address, ROWS + Short.BYTES);
    offsetBytes = (header.getShort(OFFSET_BITS) + 7) / Byte.SIZE;
  }

  /** The root's attributes, however they are stored. */
  static Map<String, Attribute> attributes(HdfFile file) {
    HdfBackingStorage storage = file.getHdfBackingStorage();
    return ObjectHeader.readObjectHeader(storage, file.getAddress())
        .getMessagesOfType(AttributeInfoMessage.class)
        .stream()
        .filter(info -> info.getFractalHeapAddress() != Constants.UNDEFINED_ADDRESS)
        .findFirst()
        .map(
            info ->
                new AttributeHeap(storage, info.getFractalHeapAddress())
                    .attributes(file, info.getAttributeNameBTreeAddress()))
        .orElseGet(file::getAttributes);
  }

  private Map<String, Attribute> attributes(HdfFile file, long index) {
    Map<String, Attribute> attributes = new HashMap<>();
    for (var entry :
        new BTreeV2<AttributeNameForIndexedAttributesRecord>(storage, index).getRecords()) {
      ByteBuffer id = entry.getHeapId().order(ByteOrder.LITTLE_ENDIAN);
      ByteBuffer object = (id.get() & IS_HUGE) == 0 ? inBlock(id) : huge(id);
      AttributeMessage message = new AttributeMessage(object, storage, new BitSet());
      attributes.put(message.getName(), new AttributeImpl(storage, file, message));
    }
    return attributes;
  }

  /** The blocks of the first two rows have one size, and each further row doubles it. */
  private ByteBuffer inBlock(ByteBuffer id) {
    long offset = Utils.readBytesAsUnsignedLong(id, offsetBytes);
    int length = Short.toUnsignedInt(id.getShort());
    long root = header.getLong(ROOT_BLOCK);
    if (header.getShort(ROWS) == 0) {
      return read(root + offset, length);
    }
    int width = header.getShort(BLOCKS_IN_A_ROW);
    for (int block = 0; block < width * header.getShort(ROWS); block++) {
      long size = header.getLong(FIRST_BLOCK_SIZE) << Math.max(0, block / width - 1);
      if (offset < size) {
        long entry = root + TABLE_HEADER_BYTES + offsetBytes + (long) Long.BYTES * block;
        return read(read(entry, Long.BYTES).getLong() + offset, length);
      }
      offset -= size;
    }
    throw new IllegalArgumentException("an attribute lies outside its heap");
  }

  private ByteBuffer huge(ByteBuffer id) {
    long number = Utils.readBytesAsUnsignedLong(id, Integer.BYTES);
    return new BTreeV2<HugeFractalHeapObjectUnfilteredRecord>(storage, header.getLong(HUGE_OBJECTS))
        .getRecords().stream()
            .filter(object -> object.getId() == number)
            .map(object -> read(object.getAddress(), object.getLength()))
            .findFirst()
            .orElseThrow();
  }

  private ByteBuffer read(long address, long length) {
    if (length > MAX_ATTRIBUTE_BYTES) {
      throw new IllegalArgumentException("an attribute claims " + length + " bytes");
    }
    return storage.readBufferFromAddress(address, (int) length).order(ByteOrder.LITTLE_ENDIAN);
  }
}
