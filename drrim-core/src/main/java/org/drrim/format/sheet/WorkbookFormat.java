package org.drrim.format.sheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.poi.EncryptedDocumentException;
import org.drrim.format.source.Source;
import org.drrim.format.source.SourceFormat;
import org.drrim.table.InputException;
import org.drrim.table.Sheet;
import org.drrim.table.SizeLimits;
import org.drrim.text.Names;

/** Reads the sheets of a workbook that are tables, in whichever of Excel's formats it truly is. */
public final class WorkbookFormat implements SourceFormat {

  private static final String UNNAMED = "(Sheet|Tabelle|Feuil|Hoja|Foglio|Blad|Planilha) ?1";
  private static final Pattern ZIP = Pattern.compile("\\APK\\x03\\x04");
  private static final Pattern OLE2 = Pattern.compile("\\A\\xD0\\xCF\\x11\\xE0");

  @Override
  public String name() {
    return "an Excel workbook";
  }

  @Override
  public String endings() {
    return "xls[xm]?";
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
              + ": is no Excel workbook, whatever its name says (it may be empty, text, or a"
              + " Git LFS pointer); save it as an Excel Workbook (.xlsx)");
    }
    UnaryOperator<String> place = name -> key + ", sheet " + Names.oneLine(name);
    try (Book book = old ? XlsBook.open(file) : OoxmlBook.open(file, key)) {
      TableNames.Trial reader =
          (name, sheet, units, problems) -> {
            SheetBuilder builder =
                new SheetBuilder(sheet, SheetBuilder.Format.WORKBOOK, units, problems);
            book.read(name, builder);
            builder.finish();
          };
      // A workbook's only sheet often keeps the name that Excel gave it.
      UnaryOperator<String> stem =
          name -> book.sheetNames().size() == 1 && name.matches(UNNAMED) ? source.stem() : name;
      Map<String, TableNames.Match> matches =
          TableNames.match(source, book.sheetNames(), stem, place, reader);
      if (matches.isEmpty()) {
        throw new InputException(
            key
                + ": none of its sheets ("
                + Names.list(book.sheetNames())
                + ") is a table; name each after one of "
                + String.join(", ", source.schema().tableNames()));
      }
      List<Sheet> sheets = new ArrayList<>();
      for (Map.Entry<String, TableNames.Match> match : matches.entrySet()) {
        Sheet sheet = new Sheet(match.getValue().kind(), place.apply(match.getKey()));
        if (match.getValue().misspelt()) {
          sheet.markBroken();
        } else {
          reader.read(match.getKey(), sheet, source.units(), source.problems());
        }
        sheets.add(sheet);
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
}
