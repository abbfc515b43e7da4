package org.freshet.gateway.limit;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.core.Response.Status;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.freshet.formats.GaugeFiles;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A request's body, received whole: in memory if it is short, and otherwise on disk. Whoever parses
 * it first reserves the heap for that, so a slow sender holds none. Closing it frees both.
 */
public final class Body implements Closeable {
  /** A century of 15-minute readings is some 250 MB as JSON. */
  public static final long LARGEST = 1L << 30;

  private static final int PIECE = 128 << 10;
  private static final int KB = 1 << 10;

  /** A table can spend as few as two bytes on a value. */
  private static final int HEAP_PER_FILE_BYTE = 30;

  private static final Allowance HEAP =
      new Allowance(
          Runtime.getRuntime().maxMemory() / 2 / KB,
          Duration.ofSeconds(5),
          "other large uploads are being read; send this one again after them");
  private static final Allowance DISK =
      new Allowance(
          4 * LARGEST / KB,
          Duration.ZERO,
          "other large uploads are arriving; send this one again after them");

  private final List<Allowance.Share> shares = new ArrayList<>();
  private final byte[] start;
  private @Nullable FileChannel spool;
  private long size;

  private Body(byte[] start) {
    this.start = start;
    this.size = start.length;
  }

  /** Receives a body of up to so many bytes, and refuses a longer one with 413. */
  public static Body receive(InputStream stream, long limit) throws IOException {
    Body body = new Body(piece(stream));
    try {
      if (body.size == PIECE) {
        body.spool(stream, limit);
      }
      return body;
    } catch (IOException | RuntimeException e) {
      body.close();
      throw e;
    }
  }

  static String tooLarge(long limit) {
    return "the body is over the limit of " + (limit >> 20) + " MB";
  }

  public long size() {
    return size;
  }

  /** Refuses the body if it is longer than what it turned out to be may be. */
  public void requireAtMost(long limit) {
    if (size > limit) {
      throw new ClientErrorException(tooLarge(limit), Status.REQUEST_ENTITY_TOO_LARGE);
    }
  }

  /** The content from its start, after reserving so many bytes of heap until the body is closed. */
  public InputStream open(long heap) throws IOException {
    shares.add(HEAP.take(heap / KB));
    if (spool == null) {
      return new ByteArrayInputStream(start);
    }
    return new BufferedInputStream(Channels.newInputStream(spool.position(0))) {
      @Override
      public void close() {
        // The channel stays open for another reading.
      }
    };
  }

  /** As {@link #open}, for a reader of gauge files. What is compressed may hold any amount. */
  public InputStream openAsFile() throws IOException {
    boolean compressed = startsWith(0x1f, 0x8b) || startsWith('P', 'K');
    long most = GaugeFiles.heapNeeded();
    return open(compressed ? most : Math.min(most, HEAP_PER_FILE_BYTE * size + PIECE));
  }

  @Override
  public void close() throws IOException {
    shares.forEach(Allowance.Share::close);
    shares.clear();
    if (spool != null) {
      spool.close();
    }
  }

  private boolean startsWith(int first, int second) {
    return start.length > 1 && start[0] == (byte) first && start[1] == (byte) second;
  }

  private void spool(InputStream stream, long limit) throws IOException {
    spool =
        FileChannel.open(Files.createTempFile("freshet-", ".body"), READ, WRITE, DELETE_ON_CLOSE);
    OutputStream file = Channels.newOutputStream(spool);
    size = 0;
    for (byte[] piece = start; piece.length > 0; piece = piece(stream)) {
      size += piece.length;
      requireAtMost(limit);
      shares.add(DISK.take(PIECE / KB));
      file.write(piece);
    }
  }

  private static byte[] piece(InputStream stream) {
    try {
      return stream.readNBytes(PIECE);
    } catch (IOException e) {
      throw new BadInputException("the body broke off before its end", e);
    }
  }
}
