package org.drrim.format.sheet;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.drrim.format.source.Source;
import org.drrim.format.source.SourceFormat;
import org.drrim.format.source.TextFile;
import org.drrim.table.EntryKey;
import org.drrim.table.InputException;
import org.drrim.table.Sheet;
import org.drrim.table.Sheet.Trait;
import org.drrim.table.SizeLimits;

/** A CSV file that is named after its table, or a folder of them. */
public final class CsvFormat extends SourceFormat {

  public CsvFormat() {
    super("CSV files", "csv|tsv|txt");
  }

  @Override
  public boolean recognises(Source source) {
    return Files.isDirectory(source.path());
  }

  @Override
  public List<Sheet> read(Source source) throws IOException {
    if (!recognises(source)) {
      source.entry().refuse("a CSV file", EntryKey.SHEET);
      return List.of(read(source, TableNames.ofFile(source, part(source))));
    }
    source.entry().refuse("a folder", EntryKey.ofOneTable());
    Map<String, Source> files = new LinkedHashMap<>();
    source.entries().stream()
        .filter(file -> file.endsIn("csv|tsv"))
        .forEach(file -> files.put(file.name(), file));
    if (files.isEmpty()) {
      source
          .problems()
          .warn(source.key().isEmpty() ? "." : source.key(), "the folder holds no CSV file");
    }

    return TableNames.match(source, files.values().stream().map(CsvFormat::part).toList())
        .entrySet()
        .stream()
        .map(
            match ->
                read(Objects.requireNonNull(files.get(match.getKey().name())), match.getValue()))
        .toList();
  }

  private static Part part(Source file) {
    List<TextFile> opened = new ArrayList<>();
    return new Part(
        file.name(),
        file.stem(),
        file.key(),
        file.entry(),
        file.isDescribed(""),
        (sheet, units, problems) -> {
          if (Files.isRegularFile(file.path()) && Files.size(file.path()) <= SizeLimits.CSV_BYTES) {
            if (opened.isEmpty()) {
              opened.add(file.open());
            }
            CsvReader.read(opened.get(0), sheet, units, problems);
          }
        });
  }

  /** A fault in a CSV file spoils its own table alone, so the others are still checked. */
  private static Sheet read(Source file, Sheet sheet) {
    try {
      if (sheet.isBroken()) {
        return sheet;
      }
      TextFile text = file.text(SizeLimits.CSV_BYTES, "a CSV file");
      if (text.warnIfGarbled(file.key(), sheet.entry(), file.problems())) {
        sheet.mark(Trait.GARBLED);
      }
      return CsvReader.read(text, sheet, file.units(), file.problems());
    } catch (IOException failure) {
      file.problems().error(file.key(), Source.whyUnreadable(failure));
    } catch (InputException failure) {
      file.problems().error(failure);
    }
    sheet.markBroken();
    return sheet;
  }
}
