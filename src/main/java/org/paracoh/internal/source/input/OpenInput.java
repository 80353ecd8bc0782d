package org.paracoh.internal.source.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Limit;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.program.Text;
import org.tukaani.xz.XZInputStream;

/** An input that is unpacked, freed of UTF-16 and byte order marks, and whose format is known. */
public final class OpenInput implements AutoCloseable {
  /** The languages that a program may come in. */
  public enum Format {
    SOURCE,
    ASPIF,
    SMODELS
  }

  static final String UTF8_MARK = "\u00ef\u00bb\u00bf";
  private static final int PEEKED = 1024;
  private static final int XZ_MEMORY_KIB = 1 << 20;

  private final String name;
  private final InputStream stream;
  private final Format format;
  private final Optional<String> wrapping;

  private OpenInput(String name, InputStream raw) throws IOException {
    this.name = name;
    InputStream saved = peekable(new EndsOnce(raw));
    InputStream unpacked = unpacked(saved);
    stream = decoded(unpacked);
    wrapping =
        !unpacked.equals(saved)
            ? Optional.of("compressed")
            : stream.equals(saved) ? Optional.empty() : Optional.of("in UTF-16 or UTF-32");
    String start = peek(stream);
    if (start.startsWith("PK\003\004")
        || (start.startsWith("ustar", 257) && start.indexOf(0) >= 0)) {
      throw new InputException(
          InputException.Kind.UNREADABLE, name + ": this is a tar or zip archive; unpack it first");
    }
    if (start.indexOf(0) >= 0) {
      throw new InputException(
          InputException.Kind.UNREADABLE, name + ": this is a binary file, not a logic program");
    }
    format = detect(start.stripLeading());
  }

  public static OpenInput of(Input input) {
    InputStream raw = open(input);
    boolean handedOver = false;
    try {
      OpenInput opened = new OpenInput(input.name(), raw);
      handedOver = true;
      return opened;
    } catch (IOException e) {
      throw unreadable(input.name(), e);
    } finally {
      if (!handedOver) {
        release(raw);
      }
    }
  }

  public static InputException unreadable(String name, IOException cause) {
    String why =
        cause instanceof CharacterCodingException
            ? "it starts as UTF-16 or UTF-32, but is cut off or goes on in another encoding"
            : cause instanceof EOFException || cause.getMessage() == null
                ? "it is cut off"
                : "it is damaged or cut off (" + cause.getMessage() + ")";
    return new InputException(
        InputException.Kind.UNREADABLE, name + ": cannot be read: " + why, null, cause);
  }

  public String name() {
    return name;
  }

  public Format format() {
    return format;
  }

  /** What had to be undone to get at the text, in words, such as "compressed". */
  public Optional<String> wrapping() {
    return wrapping;
  }

  public InputStream stream() {
    return stream;
  }

  /** All of the text, one UTF-8 byte in each char, with every line ended by a line feed. */
  public String readSource(long mostBytes) {
    try {
      byte[] bytes = stream.readNBytes((int) mostBytes);
      if (stream.read() >= 0) {
        throw new LimitReached(
            new Limit(
                Limit.Kind.SIZE,
                name + " holds over " + mostBytes + " bytes of source; raise --max-source-size"));
      }
      String text = new String(Text.asUtf8(bytes), ISO_8859_1);
      // Files joined by cat bring their byte order marks along.
      return text.replace("\r\n", "\n").replace('\r', '\n').replace("\n" + UTF8_MARK, "\n");
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static InputStream open(Input input) {
    if (input instanceof Input.FromText text) {
      return new ByteArrayInputStream(text.text().getBytes(UTF_8));
    }
    if (input instanceof Input.FromStream given) {
      return CloseShieldInputStream.wrap(given.stream());
    }
    File file = ((Input.FromFile) input).path().toFile();
    try {
      return new FileInputStream(file);
    } catch (FileNotFoundException e) {
      String why =
          file.isDirectory()
              ? "this is a folder, not a file"
              : file.exists() ? "no permission to read it" : "no such file";
      throw new InputException(InputException.Kind.UNREADABLE, input.name() + ": " + why, null, e);
    }
  }

  private static InputStream peekable(InputStream in) {
    return new BufferedInputStream(in, 1 << 13);
  }

  private static String peek(InputStream in) throws IOException {
    in.mark(PEEKED);
    byte[] start = in.readNBytes(PEEKED);
    in.reset();
    return new String(start, ISO_8859_1);
  }

  private static InputStream unpacked(InputStream in) throws IOException {
    String start = peek(in);
    if (start.startsWith("\u001f\u008b")) {
      return peekable(
          GzipCompressorInputStream.builder()
              .setInputStream(in)
              .setDecompressConcatenated(true)
              .get());
    }
    if (start.startsWith("BZh")
        && (start.startsWith("1AY&SY", 4) || start.startsWith("\u0017rE8", 4))) {
      return peekable(new BZip2CompressorInputStream(in, true));
    }
    return start.startsWith("\u00fd7zXZ") ? peekable(new XZInputStream(in, XZ_MEMORY_KIB)) : in;
  }

  private static InputStream decoded(InputStream in) throws IOException {
    String start = peek(in);
    if (start.startsWith(UTF8_MARK)) {
      in.skipNBytes(3);
      return in;
    }
    if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
      return narrowed(in, Charset.forName("UTF-32"));
    }
    boolean little = start.startsWith("\u00ff\u00fe");
    if (little || start.startsWith("\u00fe\u00ff")) {
      in.skipNBytes(2);
    } else if (isWideAscii(start, 0) || isWideAscii(start, 1)) {
      little = isWideAscii(start, 0);
    } else {
      return in;
    }
    return narrowed(in, little ? UTF_16LE : UTF_16BE);
  }

  private static InputStream narrowed(InputStream in, Charset charset) throws IOException {
    Reader wide = new InputStreamReader(in, charset.newDecoder());
    return peekable(ReaderInputStream.builder().setReader(wide).setCharset(UTF_8).get());
  }

  /** Whether the text starts with two ASCII characters of two bytes each. */
  private static boolean isWideAscii(String start, int low) {
    return start.length() >= 4
        && start.charAt(1 - low) == 0
        && start.charAt(3 - low) == 0
        && start.charAt(low) >= '\t'
        && start.charAt(2 + low) >= '\t';
  }

  private static Format detect(String start) {
    if (start.startsWith("asp ") && start.length() > 4 && Character.isDigit(start.charAt(4))) {
      return Format.ASPIF;
    }
    // No source starts with two numbers in a row.
    int at = 0;
    while (at < start.length() && Character.isDigit(start.charAt(at))) {
      at++;
    }
    String rest = start.substring(at).stripLeading();
    return at > 0 && !rest.isEmpty() && Character.isDigit(rest.charAt(0))
        ? Format.SMODELS
        : Format.SOURCE;
  }

  private static void release(InputStream in) {
    try {
      in.close();
    } catch (IOException e) {
      // Nothing was written, so nothing is lost.
    }
  }

  @Override
  public void close() {
    release(stream);
  }
}
