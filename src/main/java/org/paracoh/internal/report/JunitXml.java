package org.paracoh.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** JUnit XML, with one test case a program. */
final class JunitXml {
  private JunitXml() {}

  static void write(List<Checked> programs, boolean verbose, OutputStream out) throws IOException {
    long failures =
        programs.stream().filter(program -> program.outcome() == Checked.Outcome.FAILED).count();
    long passes =
        programs.stream().filter(program -> program.outcome() == Checked.Outcome.PASSED).count();
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeStartElement("testsuites");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", "paracoh check");
      xml.writeAttribute("tests", String.valueOf(programs.size()));
      xml.writeAttribute("failures", String.valueOf(failures));
      xml.writeAttribute("errors", String.valueOf(programs.size() - failures - passes));
      for (Checked program : programs) {
        testCase(program, verbose, xml);
      }
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
    out.write((text + "\n").getBytes(UTF_8));
  }

  private static void testCase(Checked program, boolean verbose, XMLStreamWriter xml)
      throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", "paracoh");
    xml.writeAttribute("name", legal(Names.oneLine(program.name())));
    xml.writeAttribute(
        "time", String.format(Locale.ROOT, "%.3f", program.time().toMillis() / 1000.0));
    if (program.outcome() != Checked.Outcome.PASSED) {
      xml.writeStartElement(program.outcome() == Checked.Outcome.FAILED ? "failure" : "error");
      xml.writeAttribute("message", legal(Names.oneLine(program.headline())));
      xml.writeAttribute("type", Names.of(program.outcome()));
      xml.writeCharacters(
          legal(program.details(false, verbose) + Names.printable(program.error())));
      xml.writeEndElement();
    } else if (!program.remarks().isEmpty()) {
      xml.writeStartElement("system-err");
      for (Remark warning : program.remarks()) {
        xml.writeCharacters(
            legal(
                Names.printable(
                    warning.place().position() + ": warning: " + warning.message() + "\n")));
      }
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  /** XML has no way to write the two non-characters, or half a surrogate pair. */
  private static String legal(String text) {
    return text.replaceAll("[\\x{FFFE}\\x{FFFF}\\p{Cs}]", "?");
  }
}
