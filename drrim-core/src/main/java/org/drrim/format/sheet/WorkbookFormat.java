package org.drrim.format.sheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.EncryptedDocumentException;
import org.drrim.format.source.Source;
import org.drrim.format.source.SourceFormat;
import org.drrim.table.DataEntry;
import org.drrim.table.EntryKey;
import org.drrim.table.InputException;
import org.drrim.table.Sheet;
import org.drrim.table.SizeLimits;
import org.drrim.text.Names;

/** Reads the sheets of a workbook that are tables, in whichever of Excel's formats it truly is. */
public final class WorkbookFormat extends SourceFormat {

  private static final String UNNAMED = "(Sheet|Tabelle|Feuil|Hoja|Foglio|Blad|Planilha) ?1";
  private static final Pattern ZIP = Pattern.compile("\\APK\\x03\\x04");
  private static final Pattern OLE2 = Pattern.compile("\\A\\xD0\\xCF\\x11\\xE0");

  private final WorkbookLayout foreign;

  public WorkbookFormat(WorkbookLayout foreign) {
    super("an Excel workbook", "xls[xm]?");
    this.foreign = foreign;
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return source.startHolds(ZIP) || source.startHolds(OLE2);
  }

  @Override
  public List<Sheet> read(Source source) throws IOException {
    String key = source.key();
    boolean old = source.startHolds(OLE2) || (source.endsIn("xls") && !source.startHolds(ZIP));
    Path file =
        source.binary(old ? SizeLimits.XLS_BYTES : SizeLimits.WORKBOOK_BYTES, "such a workbook");
    if (!recognises(source)) {
      throw new InputException(
          key
              + ": is not an Excel workbook, whatever its name says (it may be empty, text, or a"
              + " Git LFS pointer); save it as an Excel Workbook (.xlsx)");
    }
    source.entry().refuse("a workbook", EntryKey.ENCODING, EntryKey.SEPARATOR);
    try (Book book = old ? XlsBook.open(file) : OoxmlBook.open(file, key)) {
      Optional<List<Sheet>> converted =
          source.entry().isPlain()
              ? foreign.read(source, book.sheetNames(), name -> cells(book, name))
              : Optional.empty();
      if (converted.isPresent()) {
        return converted.get();
      }
      List<Sheet> sheets = new ArrayList<>();
      for (Map.Entry<Part, Sheet> match : match(source, book).entrySet()) {
        if (!match.getValue().isBroken()) {
          match.getKey().reader().read(match.getValue(), source.units(), source.problems());
        }
        sheets.add(match.getValue());
      }
      return sheets;
    } catch (InputException explained) {
      throw explained;
    } catch (EncryptedDocumentException locked) {
      throw new InputException(key + ": has a password; save a copy without one");
    } catch (IOException | RuntimeException damaged) {
      // POI tells of damage by many unchecked types, in messages that may hold the file's path.
      throw new InputException(
          key
              + ": cannot be read as a workbook: it is damaged, or"
              + " in another format; open it, and save it again as an Excel Workbook (.xlsx)");
    }
  }

  private static List<List<?>> cells(Book book, String name) throws IOException {
    List<List<?>> rows = new ArrayList<>();
    book.read(
        name,
        (number, cells) -> {
          if (!cells.stream().allMatch(""::equals)) {
            rows.add(cells);
          }
        });
    return rows;
  }

  private static Map<Part, Sheet> match(Source source, Book book) {
    List<Part> parts = book.sheetNames().stream().map(name -> part(source, book, name)).toList();
    if (Stream.of(EntryKey.ofOneTable()).anyMatch(source.entry()::has)) {
      Part part = chosen(source, parts);
      return Map.of(part, TableNames.ofFile(source, part));
    }
    Map<Part, Sheet> matches = TableNames.match(source, parts);
    if (parts.stream().noneMatch(Part::described)
        && matches.values().stream().allMatch(sheet -> !sheet.whyPassedOver().isEmpty())) {
      throw new InputException(
          source.key()
              + ": none of its sheets ("
              + Names.list(book.sheetNames())
              + ") is a table"
              + TableNames.hint(source.schema(), parts.get(0)));
    }
    return matches;
  }

  /** The one sheet that an entry speaks of. */
  private static Part chosen(Source source, List<Part> parts) {
    DataEntry entry = source.entry();
    String name = entry.get(entry.has(EntryKey.SHEET) ? EntryKey.SHEET : EntryKey.TABLE);
    List<String> names = parts.stream().map(Part::name).toList();
    return parts.stream()
        .filter(part -> part.name().equals(name))
        .findFirst()
        .or(
            () ->
                parts.stream()
                    .filter(
                        part ->
                            Names.normal(part.name()).equals(Names.normal(name))
                                || (parts.size() == 1 && !entry.has(EntryKey.SHEET)))
                    .findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    source.key()
                        + (entry.has(EntryKey.SHEET)
                            ? ": has no sheet " + Names.quote(name) + Names.hint(name, names)
                            : ": has the sheets "
                                + Names.list(names)
                                + "; say which is meant"
                                + entry
                                    .with(EntryKey.SHEET, names.get(0))
                                    .offer("For the first"))));
  }

  private static Part part(Source source, Book book, String name) {
    DataEntry entry = source.entry();
    boolean only = book.sheetNames().size() == 1;
    // A workbook's only sheet often keeps the name that Excel gave it.
    return new Part(
        name,
        only && name.matches(UNNAMED) ? source.stem() : name,
        source.key() + ", sheet " + Names.oneLine(name),
        only
            ? entry
            : entry.has(EntryKey.SHEET) || entry.has(EntryKey.TABLE)
                ? entry.with(EntryKey.SHEET, name)
                : entry.part(EntryKey.SHEET, name),
        source.isDescribed(name),
        (sheet, units, problems) -> {
          SheetBuilder builder =
              new SheetBuilder(sheet, SheetBuilder.Format.WORKBOOK, units, problems);
          book.read(name, builder);
          builder.finish();
        });
  }
}
