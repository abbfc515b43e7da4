package org.freshet.ingest.stream;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.kafka.common.utils.ByteUtils;
import org.freshet.ingest.Span;
import org.freshet.messages.reading.Arrival;

/** The layout that all of this service's state shares: a version byte, then varints and doubles. */
final class Binary {
  private static final byte VERSION = 1;

  private ByteBuffer buffer;

  private Binary(ByteBuffer buffer) {
    this.buffer = buffer;
  }

  static Binary writer() {
    return new Binary(ByteBuffer.allocate(256).put(VERSION));
  }

  static Binary reader(byte[] bytes) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    byte version = buffer.get();
    if (version != VERSION) {
      throw new IllegalStateException(
          "found state of version " + version + ", which a newer Freshet must have written");
    }
    return new Binary(buffer);
  }

  byte[] toBytes() {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  Binary putLong(long value) {
    ByteUtils.writeVarlong(value, room(10));
    return this;
  }

  long getLong() {
    return ByteUtils.readVarlong(buffer);
  }

  int getInt() {
    return Math.toIntExact(getLong());
  }

  Binary putFlag(boolean value) {
    return putLong(value ? 1 : 0);
  }

  boolean getFlag() {
    return getLong() != 0;
  }

  Binary putDouble(double value) {
    room(Double.BYTES).putDouble(value);
    return this;
  }

  double getDouble() {
    return buffer.getDouble();
  }

  Binary putBytes(byte[] bytes) {
    putLong(bytes.length).room(bytes.length).put(bytes);
    return this;
  }

  byte[] getBytes() {
    byte[] bytes = new byte[getInt()];
    buffer.get(bytes);
    return bytes;
  }

  Binary putSpan(Span span) {
    return putLong(span.first()).putLong(span.last());
  }

  Span getSpan() {
    return new Span(getLong(), getLong());
  }

  /** Writes an arrival as its difference from another, which is short where the two are close. */
  Binary putArrival(Arrival arrival, Arrival from) {
    return putLong(arrival.appendTime() - from.appendTime())
        .putLong(arrival.partition())
        .putLong(arrival.offset() - from.offset());
  }

  Arrival getArrival(Arrival from) {
    return new Arrival(from.appendTime() + getLong(), getInt(), from.offset() + getLong());
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer = ByteBuffer.allocate(2 * buffer.capacity() + bytes).put(buffer.flip());
    }
    return buffer;
  }
}
