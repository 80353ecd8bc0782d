package org.paracoh.internal.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paracoh.internal.report.Names;

/** A summary as a tabular, which needs no package. */
final class LatexTable {
  private static final String RULE = "\\hline\n";

  private LatexTable() {}

  static String total(Summary summary) {
    return tabular("l", Summary.HEADS, List.of(summary.rows()));
  }

  static String byDomain(Summary summary) {
    List<List<List<String>>> blocks = new ArrayList<>();
    summary
        .rowsByDomain()
        .forEach(
            (domain, rows) ->
                blocks.add(
                    IntStream.range(0, rows.size())
                        .mapToObj(i -> after(i == 0 ? domain : "", rows.get(i)))
                        .toList()));
    return tabular("ll", after("domain", Summary.HEADS), blocks);
  }

  private static List<String> after(String first, List<String> cells) {
    return Stream.concat(Stream.of(first), cells.stream()).toList();
  }

  private static String tabular(String names, List<String> heads, List<List<List<String>>> blocks) {
    StringBuilder text =
        new StringBuilder(
            """
            % The seconds and the mean gap are those of the solved runs. The last column counts the
            % instances on which no configuration of the same semantics proved a smaller gap.
            """);
    text.append("\\begin{tabular}{" + names + "r".repeat(heads.size() - names.length()) + "}\n");
    text.append(
        RULE + line(heads.stream().map(head -> head.replace("their ", "")).toList()) + RULE);
    for (List<List<String>> block : blocks) {
      block.forEach(row -> text.append(line(row)));
      text.append(RULE);
    }
    return text.append("\\end{tabular}\n").toString();
  }

  private static String line(List<String> cells) {
    return cells.stream().map(LatexTable::escaped).collect(Collectors.joining(" & ")) + " \\\\\n";
  }

  private static String escaped(String cell) {
    StringBuilder text = new StringBuilder();
    for (char c : Names.oneLine(cell).toCharArray()) {
      text.append(
          switch (c) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            default -> String.valueOf(c);
          });
    }
    return cell.equals("-") ? "--" : text.toString();
  }
}
