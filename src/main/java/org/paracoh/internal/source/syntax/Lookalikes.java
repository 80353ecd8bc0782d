package org.paracoh.internal.source.syntax;

import java.util.Locale;

/** Characters that word processors and PDFs put in place of those that clingo reads. */
final class Lookalikes {
  private Lookalikes() {}

  static String advice(int character) {
    String replacement =
        switch (character) {
          case '“', '”', '„', '«', '»', '″' -> "type \" instead";
          case '‘', '’', '′', '´' -> "type ' in a name, or \" around a string, instead";
          case '←', '⟵', '⇐' -> "type :- instead";
          case '−', '–', '—', '‐', '‑' -> "type - instead";
          case '¬', '∼' -> "type not (or - for strong negation) instead";
          case '∨' -> "type | instead";
          case '∧', '，' -> "type , instead";
          case '≤' -> "type <= instead";
          case '≥' -> "type >= instead";
          case '≠' -> "type != instead";
          case '…' -> "type .. instead";
          case '×', '∗' -> "type * instead";
          case 'ﬁ' -> "type fi instead";
          case 'ﬂ' -> "type fl instead";
          default -> general(character);
        };
    String shown =
        Character.getType(character) == Character.FORMAT
            ? ""
            : "'" + Character.toString(character) + "' ";
    return String.format(
        Locale.ROOT, "clingo cannot read %s(U+%04X) here; %s", shown, character, replacement);
  }

  private static String general(int character) {
    if (Character.isSpaceChar(character)) {
      return "it is a no-break or special space, so type a plain space instead";
    }
    return Character.getType(character) == Character.FORMAT
        ? "it is invisible, so delete it"
        : "outside strings and comments, only ASCII is allowed";
  }
}
