package org.drrim.format.sheet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.drrim.format.source.TextFile;
import org.drrim.table.EntryKey;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.Sheet.Trait;
import org.drrim.table.SizeLimits;
import org.drrim.table.Units;
import org.drrim.text.Csv;
import org.drrim.text.Names;

/** Reads a CSV file row by row, with whichever separator makes a header of one of its lines. */
public final class CsvReader {

  private static final List<Character> SEPARATORS = List.of('\t', ',', ';', '|');
  private static final int LONG_FILE_ROWS = 1000;
  private static final int HEADER_SEARCH_CHARS = 1 << 18;
  private static final CsvFactory FACTORY =
      CsvFactory.builder()
          .enable(CsvParser.Feature.TRIM_SPACES)
          .streamReadConstraints(StreamReadConstraints.builder().maxStringLength(1 << 20).build())
          .build();

  private CsvReader() {}

  public static Sheet read(TextFile file, Sheet sheet, Units units, Problems problems)
      throws IOException {
    char separator = separator(file, sheet);
    sheet.noteDialect(
        "encoding "
            + file.charset().name().replace("US-ASCII", "UTF-8")
            + ", separator "
            + (separator == '\t' ? "tab" : Names.quote(String.valueOf(separator))));
    SheetBuilder.Format format =
        switch (separator) {
          case ',' -> SheetBuilder.Format.COMMA_CSV;
          case ';' -> SheetBuilder.Format.SEMICOLON_CSV;
          default -> SheetBuilder.Format.OTHER_CSV;
        };
    long lines = sheet.is(Trait.TRIAL) ? 0 : lines(file, separator);
    SheetBuilder builder = new SheetBuilder(sheet, format, units, problems);
    rows(
        file,
        separator,
        sheet.place(),
        (cells, number) -> {
          builder.add(number, cells);
          if (number == LONG_FILE_ROWS) {
            builder.expect(lines);
          }
        },
        builder::takes);
    return builder.finish();
  }

  /** Hands over each row's trimmed cells, with its number. */
  public static void rows(
      TextFile file,
      char separator,
      String place,
      ObjIntConsumer<List<String>> consumer,
      IntPredicate wanted)
      throws IOException {
    int number = 1;
    try (CsvParser parser = FACTORY.createParser(new CommentsWithoutQuotes(file.reader()))) {
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
      List<String> cells = new ArrayList<>();
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.END_ARRAY) {
          consumer.accept(cells, number++);
          cells = new ArrayList<>(cells.size());
          if (!wanted.test(number)) {
            return;
          }
        } else if (token.isScalarValue()) {
          cells.add(Csv.unguarded(Names.trim(TextFile.withLineFeeds(parser.getText()))));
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

  private static boolean isBlankEnd(byte letter, char separator) {
    return letter == separator || letter <= ' ';
  }

  /** About as many as hold data: a spreadsheet may add a million lines of separators alone. */
  private static long lines(TextFile file, char separator) throws IOException {
    long count = 0;
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file.path())) {
      for (int length = in.read(buffer); length > 0; length = in.read(buffer)) {
        for (int at = 0; at < length; at++) {
          if (buffer[at] == '\n'
              && (at < 3
                  || !isBlankEnd(buffer[at - 2], separator)
                  || !isBlankEnd(buffer[at - 3], separator))) {
            count++;
          }
        }
      }
    }
    return count;
  }

  /** The one that makes the best header, or else the one that parts the most lines alike. */
  private static char separator(TextFile file, Sheet sheet) throws IOException {
    if (sheet.entry().has(EntryKey.SEPARATOR)) {
      return sheet.entry().get(EntryKey.SEPARATOR).charAt(0);
    }
    List<String> lines = firstLines(file, sheet.entry().row(EntryKey.HEADER_ROW, 1));
    char best = SEPARATORS.get(0);
    int bestRank = -1;
    List<String> worded =
        lines.stream().filter(line -> line.chars().anyMatch(Character::isLetter)).toList();
    for (char separator : SEPARATORS) {
      for (String line : sheet.entry().has(EntryKey.COLUMNS) ? lines : worded) {
        if (separator != SEPARATORS.get(0) && line.indexOf(separator) < 0) {
          continue;
        }
        List<String> cells = split(line.replace("\"", ""), separator);
        int rank = 2 * HeaderSearch.score(sheet, cells) + (cells.size() > 1 ? 1 : 0);
        if (rank > bestRank) {
          best = separator;
          bestRank = rank;
        }
      }
    }
    // A comma comes last, since it may be the decimal mark as well.
    return bestRank > 1
        ? best
        : Collections.max(
            List.of('\t', ';', '|', ','),
            Comparator.comparingLong(separator -> linesAlike(lines, separator)));
  }

  private static List<String> firstLines(TextFile file, int from) throws IOException {
    char[] start = new char[(int) Math.min(HEADER_SEARCH_CHARS, Files.size(file.path()))];
    try (BufferedReader reader = file.reader()) {
      return TextFile.withLineFeeds(new String(start, 0, Math.max(0, reader.read(start))))
          .lines()
          .skip(from - 1L)
          .filter(line -> line.chars().anyMatch(Character::isLetterOrDigit))
          .limit(SheetBuilder.HEADER_SEARCH_ROWS)
          .toList();
    }
  }

  private static List<String> split(String line, char separator) {
    return Stream.of(line.split("\\" + separator, -1)).map(Names::trim).toList();
  }

  private static long linesAlike(List<String> lines, char separator) {
    List<Integer> widths =
        lines.stream()
            .map(line -> split(line.replaceAll("\"[^\"]*\"", ""), separator).size())
            .toList();
    return widths.stream()
        .filter(width -> width > 1)
        .mapToLong(width -> Collections.frequency(widths, width))
        .max()
        .orElse(0);
  }

  /** Makes the quotes harmless in a line that starts with "# ", such as a download's metadata. */
  private static final class CommentsWithoutQuotes extends FilterReader {
    private boolean lineStart = true;
    private boolean quoted;
    private boolean opening;
    private boolean comment;

    CommentsWithoutQuotes(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      for (int at = offset; at < offset + count; at++) {
        char letter = buffer[at];
        // Nearly every character is a digit or a separator outside a comment.
        if (letter > '#' && !comment && !opening) {
          lineStart = false;
          continue;
        }
        comment =
            letter != '\n'
                && letter != '\r'
                && (comment
                    || (opening
                        && !Character.isLetterOrDigit(letter)
                        && ",;\t|".indexOf(letter) < 0));
        opening = letter == '#' && !quoted && lineStart;
        if (letter == '"') {
          buffer[at] = comment ? '\'' : letter;
          quoted ^= !comment;
        }
        lineStart = letter == '\n' || letter == '\r';
      }
      return count;
    }
  }
}
