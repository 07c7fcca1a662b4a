package org.drrim.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.drrim.result.Verdict;

/** Writes a gate's verdicts as a JUnit test suite, which CI servers display. */
public final class JunitXml {
  private JunitXml() {}

  public static void write(String suite, List<Verdict> verdicts, OutputStream out)
      throws IOException {
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", suite);
      xml.writeAttribute("tests", Integer.toString(verdicts.size()));
      xml.writeAttribute(
          "failures", Long.toString(verdicts.stream().filter(v -> !v.passed()).count()));
      xml.writeAttribute("errors", "0");
      xml.writeAttribute("skipped", "0");
      xml.writeAttribute("time", "0");
      for (Verdict verdict : verdicts) {
        writeCase(xml, suite, verdict);
      }
      xml.writeCharacters("\n");
      xml.writeEndElement();
      xml.writeCharacters("\n");
      xml.flush();
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  private static void writeCase(XMLStreamWriter xml, String suite, Verdict verdict)
      throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeStartElement("testcase");
    xml.writeAttribute(
        "classname", legal(verdict.study().isEmpty() ? suite : suite + "." + verdict.study()));
    xml.writeAttribute("name", legal(verdict.subject()));
    xml.writeAttribute("time", "0");
    if (verdict.passed()) {
      xml.writeStartElement("system-out");
    } else {
      xml.writeStartElement("failure");
      xml.writeAttribute("message", legal(verdict.message()));
    }
    xml.writeCharacters(legal(verdict.message()));
    xml.writeEndElement();
    xml.writeEndElement();
  }

  /** XML 1.0 has no way to write these characters. */
  private static String legal(String text) {
    return text.replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]", "?");
  }
}
