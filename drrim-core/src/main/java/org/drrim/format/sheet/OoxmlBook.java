package org.drrim.format.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.StreamSupport;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.drrim.table.SizeLimits;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** An .xlsx workbook, transitional or strict, which POI streams row by row. */
final class OoxmlBook implements Book {
  /** As many as a plain zip file can hold. POI's own limit is 1,000. */
  private static final int MOST_PARTS = 65_535;

  private final Parts parts;
  private final Map<String, PackagePart> sheets = new LinkedHashMap<>();
  private final Properties properties = new Properties();
  private final ReadOnlySharedStringsTable strings;

  private OoxmlBook(Parts parts) throws IOException, OpenXML4JException, SAXException {
    this.parts = parts;
    OPCPackage file = OPCPackage.open(parts);
    PackagePart workbook = file.getPart(linksTo("officeDocument", file.getRelationships()).get(0));
    parse(workbook.getInputStream(), properties);
    for (PackageRelationship styles : linksTo("styles", workbook.getRelationships())) {
      parse(workbook.getRelatedPart(styles).getInputStream(), properties);
    }
    // POI passes over the namespace of strict OOXML, but takes an element that has none.
    strings =
        new ReadOnlySharedStringsTable(InputStream.nullInputStream(), false) {
          @Override
          public void startElement(String uri, String name, String tag, Attributes attributes)
              throws SAXException {
            super.startElement(null, name, tag, attributes);
          }

          @Override
          public void endElement(String uri, String name, String tag) throws SAXException {
            super.endElement(null, name, tag);
          }
        };
    for (PackageRelationship texts : linksTo("sharedStrings", workbook.getRelationships())) {
      try (InputStream in = workbook.getRelatedPart(texts).getInputStream()) {
        strings.readFrom(in);
      }
    }
    XSSFReader.SheetIterator listed = new XSSFReader(file, true).getSheetIterator();
    for (XSSFReader.XSSFSheetRef sheet : listed.getSheetRefs()) {
      PackageRelationship link = workbook.getRelationship(sheet.getId());
      if (link != null && link.getRelationshipType().endsWith("/worksheet")) {
        sheets.put(OoxmlSheet.unescaped(sheet.getName()), listed.getSheetPart(sheet));
      }
    }
    if (sheets.isEmpty()) {
      throw new IOException("It has no sheet");
    }
  }

  /** By the last word of their type, since strict OOXML has other addresses. */
  private static List<PackageRelationship> linksTo(String kind, Iterable<PackageRelationship> all) {
    return StreamSupport.stream(all.spliterator(), false)
        .filter(link -> link.getRelationshipType().endsWith("/" + kind))
        .toList();
  }

  static OoxmlBook open(Path file, String key) throws IOException {
    ZipSecureFile.setMaxFileCount(Math.max(ZipSecureFile.getMaxFileCount(), MOST_PARTS));
    Parts parts = new Parts(ZipFile.builder().setPath(file).get());
    try {
      double bytes =
          parts.byName.values().stream().mapToDouble(entry -> (double) entry.getSize()).sum();
      SizeLimits.checkSize(
          key, (long) bytes, SizeLimits.WORKBOOK_UNPACKED_BYTES, "an unpacked workbook");
      return new OoxmlBook(parts);
    } catch (OpenXML4JException | SAXException damaged) {
      parts.close();
      throw new IOException(damaged);
    } catch (IOException | RuntimeException failure) {
      parts.close();
      throw failure;
    }
  }

  @Override
  public List<String> sheetNames() {
    return List.copyOf(sheets.keySet());
  }

  @Override
  public void read(String name, Rows builder) throws IOException {
    parse(
        Objects.requireNonNull(sheets.get(name)).getInputStream(),
        new OoxmlSheet(properties, strings, builder));
  }

  private static void parse(InputStream part, ContentHandler handler) throws IOException {
    try (part) {
      XMLReader xml = XMLHelper.newXMLReader();
      xml.setContentHandler(handler);
      xml.setErrorHandler(new DefaultHandler());
      xml.parse(new InputSource(part));
    } catch (SAXException | ParserConfigurationException damaged) {
      throw new IOException(damaged);
    }
  }

  @Override
  public void close() throws IOException {
    parts.close();
  }

  /**
   * The XML parts alone, with plain names and one content type: POI would refuse a whole workbook
   * for a stray file, or for an odd date of its last change. A limit on the unpacked size takes the
   * place of POI's limit on how well a part may be compressed.
   */
  private static final class Parts extends ZipFileZipEntrySource {
    private static final String TYPES =
        """
        <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
        <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
        <Default Extension="xml" ContentType="application/xml"/></Types>""";

    private final Map<String, ZipArchiveEntry> byName =
        new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Parts(ZipFile zip) {
      super(zip);
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        byName.put(entry.getName().replace('\\', '/').replaceFirst("^/", ""), entry);
      }
    }

    @Override
    public Enumeration<ZipArchiveEntry> getEntries() {
      return Collections.enumeration(
          byName.keySet().stream()
              .filter(name -> name.matches("(?i).*\\.(xml|rels)"))
              .map(this::getEntry)
              .toList());
    }

    @Override
    public ZipArchiveEntry getEntry(String name) {
      return new ZipArchiveEntry(name);
    }

    /** A part that is longer than it says is cut off, so the limit on the declared sizes holds. */
    @Override
    public InputStream getInputStream(ZipArchiveEntry named) throws IOException {
      if (named.getName().equalsIgnoreCase("[Content_Types].xml")) {
        return new ByteArrayInputStream(TYPES.getBytes(StandardCharsets.UTF_8));
      }
      ZipArchiveEntry entry = Objects.requireNonNull(byName.get(named.getName()));
      InputStream part =
          BoundedInputStream.builder()
              .setInputStream(super.getInputStream(entry))
              .setMaxCount(entry.getSize())
              .get();
      return named.getName().equalsIgnoreCase("_rels/.rels") ? withoutProperties(part) : part;
    }

    /** POI refuses a second link to the document's properties, which some programs write. */
    private static InputStream withoutProperties(InputStream links) throws IOException {
      try (links) {
        String text = new String(links.readAllBytes(), StandardCharsets.ISO_8859_1);
        return IOUtils.toInputStream(
            text.replace("/core-properties", "/unread"), StandardCharsets.ISO_8859_1);
      }
    }
  }

  /** What decides a cell's meaning. POI's table of styles cannot read strict OOXML. */
  static final class Properties extends DefaultHandler {
    private final Map<Integer, String> formats = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final Map<String, Look> lookOfStyle = new HashMap<>();
    private String list = "";
    private boolean from1904;
    private boolean awaitsCalculation;

    @Override
    public void startElement(String uri, String name, String tag, Attributes attributes) {
      int format = Integer.parseInt(OoxmlSheet.value(attributes, "numFmtId", "0"));
      switch (name) {
        case "workbookPr" ->
            from1904 |= OoxmlSheet.value(attributes, "date1904", "").matches("1|true");
        case "calcPr" ->
            awaitsCalculation =
                OoxmlSheet.value(attributes, "fullCalcOnLoad", "").matches("1|true");
        case "numFmts", "cellStyleXfs", "cellXfs", "dxfs" -> list = name;
        default -> {}
      }
      if (name.equals("numFmt") && list.equals("numFmts")) {
        formats.put(format, OoxmlSheet.value(attributes, "formatCode", ""));
      } else if (name.equals("xf") && list.equals("cellXfs")) {
        formatOfStyle.add(format);
      }
    }

    /** A script that writes formulas saves 0 for each, and asks Excel to calculate on opening. */
    boolean awaitsCalculation() {
      return awaitsCalculation;
    }

    Look look(String style) {
      return lookOfStyle.computeIfAbsent(
          style,
          unused -> {
            int index = Integer.parseInt(style);
            int format = index < formatOfStyle.size() ? formatOfStyle.get(index) : 0;
            return Look.of(format, formats.get(format), from1904);
          });
    }
  }
}
