package org.freshet.messaging.streams;

import java.util.Map;
import org.apache.kafka.streams.state.RocksDBConfigSetter;
import org.rocksdb.BlockBasedTableConfig;
import org.rocksdb.Cache;
import org.rocksdb.CompressionType;
import org.rocksdb.LRUCache;
import org.rocksdb.Options;
import org.rocksdb.RocksDB;
import org.rocksdb.WriteBufferManager;

/**
 * One memory budget for all the stores of a JVM, where each would otherwise take some 100 MB.
 * Streams makes this class by reflection.
 */
public final class BoundedRocksDb implements RocksDBConfigSetter {
  static {
    RocksDB.loadLibrary();
  }

  private static final Cache CACHE = new LRUCache(64 << 20);
  private static final WriteBufferManager WRITE_BUFFERS = new WriteBufferManager(32 << 20, CACHE);

  /** For Streams. */
  public BoundedRocksDb() {}

  @Override
  public void setConfig(String store, Options options, Map<String, Object> config) {
    BlockBasedTableConfig table = (BlockBasedTableConfig) options.tableFormatConfig();
    options
        .setTableFormatConfig(table.setBlockCache(CACHE).setCacheIndexAndFilterBlocks(true))
        .setWriteBufferManager(WRITE_BUFFERS)
        .setWriteBufferSize(4 << 20)
        .setCompressionType(CompressionType.LZ4_COMPRESSION);
  }

  @Override
  public void close(String store, Options options) {
    // The cache and the write buffers outlive any one store.
  }
}
