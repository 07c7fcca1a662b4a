package org.drrim.format.sheet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drrim.format.source.TextFile;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.SizeLimits;
import org.drrim.table.TableKind;
import org.drrim.table.Units;
import org.drrim.text.Names;

/** Reads a CSV file row by row, with whichever separator makes a header of one of its lines. */
public final class CsvReader {
  /** Text that a spreadsheet would take for a formula. It is written after an apostrophe. */
  public static final Pattern NEEDS_GUARD = Pattern.compile("(?s)'*[=+\\-@].*");

  private static final List<Character> SEPARATORS = List.of('\t', ',', ';', '|');
  private static final int HEADER_SEARCH_CHARS = 1 << 18;
  private static final CsvFactory FACTORY =
      CsvFactory.builder()
          .enable(CsvParser.Feature.TRIM_SPACES)
          .streamReadConstraints(StreamReadConstraints.builder().maxStringLength(1 << 20).build())
          .build();

  private CsvReader() {}

  public static Sheet read(TextFile file, Sheet sheet, Units units, Problems problems)
      throws IOException {
    char separator = separator(file, sheet.kind());
    SheetBuilder.Format format =
        switch (separator) {
          case ',' -> SheetBuilder.Format.COMMA_CSV;
          case ';' -> SheetBuilder.Format.SEMICOLON_CSV;
          default -> SheetBuilder.Format.OTHER_CSV;
        };
    SheetBuilder builder = new SheetBuilder(sheet, format, units, problems);
    rows(file, separator, sheet.place(), (cells, number) -> builder.add(number, cells));
    return builder.finish();
  }

  /** Hands over each row's trimmed cells, with its number. */
  public static void rows(
      TextFile file, char separator, String place, ObjIntConsumer<List<String>> consumer)
      throws IOException {
    int number = 1;
    try (CsvParser parser = FACTORY.createParser(file.reader())) {
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
      List<String> cells = new ArrayList<>();
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.END_ARRAY) {
          consumer.accept(cells, number++);
          cells = new ArrayList<>(cells.size());
        } else if (token.isScalarValue()) {
          cells.add(unguarded(Names.trim(TextFile.withLineFeeds(parser.getText()))));
        }
        if (cells.size() > SizeLimits.COLUMNS) {
          throw new InputException(
              place
                  + ", row "
                  + number
                  + ": is above the limit of "
                  + SizeLimits.COLUMNS
                  + " columns; check that the file is a table");
        }
      }
    } catch (JsonProcessingException malformed) {
      throw new InputException(
          place
              + ", row "
              + number
              + ": is not valid CSV ("
              + Names.oneLine(malformed.getOriginalMessage())
              + "); close each double quote, and write one inside a quoted cell twice");
    }
  }

  private static String unguarded(String text) {
    return text.startsWith("'") && NEEDS_GUARD.matcher(text).matches() ? text.substring(1) : text;
  }

  /** Where no separator makes a better header than another, the file has one column. */
  private static char separator(TextFile file, TableKind kind) throws IOException {
    char[] start = new char[HEADER_SEARCH_CHARS];
    int length;
    try (BufferedReader reader = file.reader()) {
      length = Math.max(0, reader.read(start));
    }
    List<String> lines =
        new String(start, 0, length)
            .lines()
            .filter(line -> line.chars().anyMatch(Character::isLetterOrDigit))
            .limit(SheetBuilder.HEADER_SEARCH_ROWS)
            .toList();
    char best = SEPARATORS.get(0);
    int bestRank = -1;
    for (char separator : SEPARATORS) {
      for (String line : lines) {
        List<String> cells =
            Stream.of(line.split(Pattern.quote(String.valueOf(separator)), -1))
                .map(cell -> Names.trim(cell.replace("\"", "")))
                .toList();
        int rank = 2 * Header.score(kind, cells) + (cells.size() > 1 ? 1 : 0);
        if (rank > bestRank) {
          best = separator;
          bestRank = rank;
        }
      }
    }
    return best;
  }
}
