package org.paracoh.internal.program;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Brings text, as people save it, into UTF-8. */
public final class Text {
  private static final String LEGACY = "windows-1252";

  private Text() {}

  public static Charset charsetOfLine(byte[] line) {
    return isUtf8(line, 0, line.length) ? UTF_8 : Charset.forName(LEGACY);
  }

  /**
   * The same array if it is UTF-8. Otherwise each line that is not is read as Windows-1252, so that
   * one old comment does not garble the strings on other lines.
   */
  public static byte[] asUtf8(byte[] bytes) {
    if (isUtf8(bytes, 0, bytes.length)) {
      return bytes;
    }
    Charset legacy = Charset.forName(LEGACY);
    ByteArrayOutputStream converted = new ByteArrayOutputStream(bytes.length);
    for (int start = 0; start < bytes.length; ) {
      int end = start + 1;
      while (end < bytes.length && bytes[end] != '\n' && bytes[end] != '\r') {
        end++;
      }
      if (isUtf8(bytes, start, end)) {
        converted.write(bytes, start, end - start);
      } else {
        converted.writeBytes(new String(bytes, start, end - start, legacy).getBytes(UTF_8));
      }
      start = end;
    }
    return converted.toByteArray();
  }

  private static boolean isUtf8(byte[] bytes, int start, int end) {
    int ascii = start;
    while (ascii < end && bytes[ascii] >= 0) {
      ascii++;
    }
    if (ascii == end) {
      return true;
    }
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer rest = ByteBuffer.wrap(bytes, ascii, end - ascii);
    CharBuffer discarded = CharBuffer.allocate(Math.min(end - ascii + 2, 1 << 14));
    CoderResult result;
    do {
      result = decoder.decode(rest, discarded.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }

  /** Decodes a string that holds one UTF-8 byte in each char. */
  public static String fromBytes(String bytes) {
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  public static String toBytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }
}
