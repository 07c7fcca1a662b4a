package org.drrim.format.matlab;

import java.util.Set;
import org.drrim.text.Names;

/** Walks through a case file one token at a time, passing over comments and continuations. */
public final class MatlabTokens {
  public enum Kind {
    NUMBER,
    /** A number with letters after it, such as 2i. */
    COMPLEX,
    NAME,
    STRING,
    SYMBOL,
    END_OF_FILE
  }

  private static final String PAIRS = " .* ./ .^ .' == ~= <= >= && || ";

  private static final Set<String> KEYWORDS =
      Set.of(
          "if",
          "elseif",
          "else",
          "for",
          "parfor",
          "while",
          "switch",
          "case",
          "otherwise",
          "try",
          "catch",
          "end",
          "endif",
          "endfor",
          "endwhile",
          "endswitch",
          "end_try_catch",
          "endfunction",
          "function",
          "break",
          "continue",
          "return");

  private final String source;
  private int at;
  private int lineAhead = 1;
  private Kind kind = Kind.SYMBOL;
  private String text = "\n";
  private int line = 1;
  private boolean spaceBefore;
  private boolean afterDot;

  /** Starts at a line's end that stands before the text. */
  public MatlabTokens(String source) {
    this.source = source;
  }

  private MatlabTokens(MatlabTokens other) {
    source = other.source;
    moveTo(other);
  }

  /** This place, to come back to. */
  MatlabTokens mark() {
    return new MatlabTokens(this);
  }

  void moveTo(MatlabTokens mark) {
    at = mark.at;
    lineAhead = mark.lineAhead;
    kind = mark.kind;
    text = mark.text;
    line = mark.line;
    spaceBefore = mark.spaceBefore;
    afterDot = mark.afterDot;
  }

  int charactersSince(MatlabTokens mark) {
    return at - mark.at;
  }

  /** A field may have any name, as mpc.switch has. */
  boolean isKeyword() {
    return kind == Kind.NAME && !afterDot && KEYWORDS.contains(text);
  }

  boolean endsStatement() {
    return is(";") || is(",") || is("\n") || isKeyword() || kind == Kind.END_OF_FILE;
  }

  /**
   * Moves past an expression without evaluating it: up to the statement's end, an equals sign, a
   * bracket that it did not open, or another symbol.
   *
   * @return false if it leaves a bracket open, so that its end is in doubt
   */
  boolean skipExpression(String until) {
    int depth = 0;
    for (; depth > 0 || !(endsStatement() || is("=") || is(until) || nesting() < 0); next()) {
      depth += nesting();
      if (kind == Kind.END_OF_FILE || is("=")) {
        return false;
      }
    }
    return true;
  }

  private int nesting() {
    return is("(") || is("[") || is("{") ? 1 : is(")") || is("]") || is("}") ? -1 : 0;
  }

  public Kind kind() {
    return kind;
  }

  /** A line's end is the symbol "\n". */
  public String text() {
    return text;
  }

  public int line() {
    return line;
  }

  /** Spaces matter between brackets, where [1 -2] has two elements and [1 - 2] has one. */
  public boolean spaceBefore() {
    return spaceBefore;
  }

  boolean spaceAfter() {
    return isSpace(peek(0)) || source.startsWith("...", at);
  }

  /** Whether the bracket here holds one subscript, which decides what "end" means in it. */
  boolean opensOneArgument() {
    MatlabTokens ahead = new MatlabTokens(this);
    return ahead.skipGroup() == 0;
  }

  /** Whether an equals sign follows the bracket that closes this one. */
  boolean opensAssignedPart() {
    MatlabTokens ahead = new MatlabTokens(this);
    ahead.skipGroup();
    return ahead.is("=");
  }

  /** Whether a name, with any fields, and an equals sign come next. */
  boolean startsAssignment() {
    if (kind != Kind.NAME) {
      return false;
    }
    MatlabTokens ahead = new MatlabTokens(this);
    do {
      ahead.next();
    } while (ahead.take(".") && ahead.kind == Kind.NAME);
    return ahead.is("=");
  }

  /** Moves past a pair of brackets, and counts the commas directly between them. */
  private int skipGroup() {
    int commas = 0;
    int depth = 0;
    do {
      depth += nesting();
      commas += depth == 1 && is(",") ? 1 : 0;
      next();
    } while (depth > 0 && kind != Kind.END_OF_FILE && !(depth == 1 && is("\n")));
    return commas;
  }

  public boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  public boolean take(String symbol) {
    boolean found = is(symbol);
    if (found) {
      next();
    }
    return found;
  }

  void expect(String symbol) {
    if (!take(symbol)) {
      throw unexpected(Names.quote(symbol));
    }
  }

  String name() {
    if (kind != Kind.NAME) {
      throw unexpected("a name");
    }
    String name = text;
    next();
    return name;
  }

  MatlabFault unexpected(String wanted) {
    String found =
        kind == Kind.END_OF_FILE
            ? "the end of the file"
            : is("\n") ? "the end of the line" : Names.quote(text);
    return new MatlabFault("expected " + wanted + ", but found " + found);
  }

  public void next() {
    boolean afterValue = kind != Kind.SYMBOL || ")]}'".contains(text) || text.equals(".'");
    afterDot = is(".");
    spaceBefore = skipBlanks();
    line = lineAhead;
    int start = at;
    char first = peek(0);
    if (at >= source.length()) {
      kind = Kind.END_OF_FILE;
    } else if (isDigit(first) || (first == '.' && isDigit(peek(1)))) {
      scanNumber();
    } else if (isLetter(first)) {
      kind = Kind.NAME;
      skipWord();
    } else if (first == '"' || (first == '\'' && (spaceBefore || !afterValue))) {
      scanString(first);
    } else {
      kind = Kind.SYMBOL;
      at += PAIRS.contains(" " + first + peek(1) + " ") ? 2 : 1;
      lineAhead += first == '\n' ? 1 : 0;
    }
    text = source.substring(start, at);
  }

  private boolean skipBlanks() {
    int start = at;
    while (at < source.length()) {
      if (isSpace(peek(0))) {
        at++;
      } else if (source.startsWith("...", at)) {
        skipLine();
        // Lines of comment may stand between the two halves of a continued line.
        while (at < source.length() && restOfLine().strip().startsWith("%")) {
          skipComment();
          skipLine();
        }
      } else if (peek(0) == '%' || peek(0) == '#') {
        skipComment();
      } else {
        break;
      }
    }
    return at > start;
  }

  /** Stops at the line's end. A block opens and closes with marks that are alone on their lines. */
  private void skipComment() {
    int opened = lineAhead;
    at = source.lastIndexOf('\n', at - 1) + 1;
    for (int depth = 0; ; skipLine()) {
      String mark = restOfLine().strip().replace('#', '%');
      depth += mark.equals("%{") ? 1 : mark.equals("%}") ? -1 : 0;
      if (depth <= 0) {
        at += restOfLine().length();
        return;
      } else if (at >= source.length()) {
        throw new MatlabFault("this block comment is never closed; end it with a line %}", opened);
      }
    }
  }

  private String restOfLine() {
    int end = source.indexOf('\n', at);
    return source.substring(at, end < 0 ? source.length() : end);
  }

  private void skipLine() {
    at = Math.min(source.length(), at + restOfLine().length() + 1);
    lineAhead++;
  }

  private void scanNumber() {
    kind = Kind.NUMBER;
    skipDigits();
    if (peek(0) == '.' && "*/^'".indexOf(peek(1)) < 0 && !source.startsWith("...", at)) {
      at++;
      skipDigits();
    }
    int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
    if ("eEdD".indexOf(peek(0)) >= 0 && isDigit(peek(1 + sign))) {
      at += 1 + sign;
      skipDigits();
    }
    if (isLetter(peek(0))) {
      skipWord();
      kind = Kind.COMPLEX;
    }
  }

  private void scanString(char quote) {
    kind = Kind.STRING;
    for (at++; peek(0) != quote || peek(1) == quote; at += peek(0) == quote ? 2 : 1) {
      if (at >= source.length() || peek(0) == '\n') {
        throw new MatlabFault("a text is not closed; end it with " + quote, line);
      }
    }
    at++;
  }

  private void skipDigits() {
    while (isDigit(peek(0))) {
      at++;
    }
  }

  private void skipWord() {
    while (isLetter(peek(0)) || isDigit(peek(0)) || peek(0) == '_') {
      at++;
    }
  }

  private char peek(int ahead) {
    return at + ahead < source.length() ? source.charAt(at + ahead) : '\0';
  }

  private static boolean isSpace(char letter) {
    return letter == ' ' || letter == '\t' || letter == '\f' || letter == 0xA0 || letter == 0x1A;
  }

  private static boolean isDigit(char letter) {
    return letter >= '0' && letter <= '9';
  }

  private static boolean isLetter(char letter) {
    return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z');
  }
}
