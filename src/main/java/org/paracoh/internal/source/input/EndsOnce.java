package org.paracoh.internal.source.input;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Remembers the end of a stream, since a terminal that is read again waits for another Ctrl-D. */
final class EndsOnce extends FilterInputStream {
  private boolean ended;

  EndsOnce(InputStream in) {
    super(in);
  }

  @Override
  public int read() throws IOException {
    return ended ? -1 : noted(in.read());
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    return ended ? -1 : noted(in.read(bytes, offset, length));
  }

  private int noted(int result) {
    ended = result < 0;
    return result;
  }
}
