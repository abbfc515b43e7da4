package org.freshet.gateway.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.freshet.gateway.view.Unavailable;
import org.rocksdb.CompressionType;
import org.rocksdb.Options;
import org.rocksdb.RocksDB;
import org.rocksdb.RocksDBException;
import org.rocksdb.RocksIterator;
import org.rocksdb.WriteOptions;

/** A sorted map in a temporary folder, for what may not fit in memory. */
final class Scratch implements AutoCloseable {
  static {
    RocksDB.loadLibrary();
  }

  private final Path folder = Files.createTempDirectory("freshet-transfer");
  private final Options options = new Options();
  private final WriteOptions unlogged = new WriteOptions();
  private final RocksDB map;

  Scratch() throws IOException {
    options
        .setCreateIfMissing(true)
        .setWriteBufferSize(8 << 20)
        .setCompressionType(CompressionType.LZ4_COMPRESSION)
        .setAvoidFlushDuringShutdown(true);
    unlogged.setDisableWAL(true);
    try {
      map = RocksDB.open(options, folder.toString());
    } catch (RocksDBException e) {
      throw failure(e);
    }
  }

  void put(String key, byte[] value) {
    try {
      map.put(unlogged, key.getBytes(UTF_8), value);
    } catch (RocksDBException e) {
      throw failure(e);
    }
  }

  /** Deletes the keys from one up to, but without, another. */
  void delete(String from, String to) {
    try {
      map.deleteRange(unlogged, from.getBytes(UTF_8), to.getBytes(UTF_8));
    } catch (RocksDBException e) {
      throw failure(e);
    }
  }

  /** Adds to the count under a key, and gives the new count. */
  long add(String key, long amount) {
    try {
      byte[] stored = map.get(key.getBytes(UTF_8));
      long count = amount + (stored == null ? 0 : ByteBuffer.wrap(stored).getLong());
      put(key, ByteBuffer.allocate(Long.BYTES).putLong(count).array());
      return count;
    } catch (RocksDBException e) {
      throw failure(e);
    }
  }

  /** Visits the entries in the order of their keys. */
  void forEach(BiConsumer<String, byte[]> visitor) {
    try (RocksIterator entries = map.newIterator()) {
      for (entries.seekToFirst(); entries.isValid(); entries.next()) {
        visitor.accept(new String(entries.key(), UTF_8), entries.value());
      }
      entries.status();
    } catch (RocksDBException e) {
      throw failure(e);
    }
  }

  private Unavailable failure(RocksDBException cause) {
    return new Unavailable("the gateway's temporary folder failed: " + cause.getMessage(), cause);
  }

  @Override
  public void close() throws IOException {
    map.close();
    unlogged.close();
    options.close();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
