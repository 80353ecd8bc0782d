package org.paracoh.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Brings text, as people save it, into UTF-8. */
public final class Text {
  private Text() {}

  /** The same array if it is UTF-8, and otherwise its reading as Windows-1252. */
  public static byte[] asUtf8(byte[] bytes) {
    int ascii = 0;
    while (ascii < bytes.length && bytes[ascii] >= 0) {
      ascii++;
    }
    if (ascii == bytes.length) {
      return bytes;
    }
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer rest = ByteBuffer.wrap(bytes, ascii, bytes.length - ascii);
    CharBuffer discarded = CharBuffer.allocate(Math.min(bytes.length + 2, 1 << 14));
    CoderResult result;
    do {
      result = decoder.decode(rest, discarded.clear(), true);
    } while (result.isOverflow());
    return result.isError()
        ? new String(bytes, Charset.forName("windows-1252")).getBytes(UTF_8)
        : bytes;
  }

  /** Decodes a string that holds one UTF-8 byte in each char. */
  public static String fromBytes(String bytes) {
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  public static String toBytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }
}
