package org.paracoh.internal.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.paracoh.internal.report.Names;

/**
 * An SVG plot with a legend on its right. Series differ in shape as well as in colour, for print.
 * Java's chart libraries all measure text through AWT, which a headless Java without fonts lacks.
 */
final class Chart {
  /** {@code share} says how far along the axis a value lies, from 0 to 1. */
  record Axis(String label, List<Double> ticks, DoubleUnaryOperator share) {
    static Axis counting(String label, int most) {
      int step = 1;
      for (int round = 0; most > 10 * step; round++) {
        step = round % 3 == 1 ? step * 5 / 2 : step * 2;
      }
      int stride = step;
      return new Axis(
          label,
          IntStream.rangeClosed(0, most / step).mapToObj(i -> (double) i * stride).toList(),
          value -> value / (most + 0.5));
    }

    /** Whole decades below, and a little air above. */
    static Axis logarithmic(String label, double least, double most) {
      int low = (int) Math.floor(Math.log10(Math.min(least, most / 10)));
      double high = Math.log10(most * 1.3);
      return new Axis(
          label,
          IntStream.rangeClosed(low, (int) Math.floor(high))
              .mapToObj(i -> Math.pow(10, i))
              .toList(),
          value -> (Math.log10(value) - low) / (high - low));
    }
  }

  /** {@code name} is shown when it is pointed at. */
  record Point(double x, double y, String name) {}

  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");
  private static final List<String> SHAPES =
      List.of(
          "m-3.5,0a3.5,3.5 0 1 0 7,0a3.5,3.5 0 1 0 -7,0",
          "m-3,-3h6v6h-6z",
          "m0,-4l4,7h-8z",
          "m0,-4.5l4.5,4.5l-4.5,4.5l-4.5,-4.5z",
          "m-3.5,-3.5l7,7m0,-7l-7,7",
          "m0,4l4,-7h-8z");
  private static final int LEFT = 60;
  private static final int TOP = 12;
  private static final int HEIGHT = 320;
  private static final int BELOW = 46;
  private static final int LEGEND_LINE = 18;
  private static final int CHARACTER_WIDTH = 7;

  private final Axis across;
  private final Axis up;
  private final int width;
  private final StringBuilder body = new StringBuilder();
  private int series;
  private int longestName;

  Chart(Axis across, Axis up, boolean square) {
    this.across = across;
    this.up = up;
    width = square ? HEIGHT : HEIGHT * 3 / 2;
    for (double tick : across.ticks()) {
      add("<path d='M%.1f,%dv%d' stroke='#ddd'/>", x(tick), TOP, HEIGHT);
      text(x(tick), TOP + HEIGHT + 16, "text-anchor='middle'", number(tick));
    }
    for (double tick : up.ticks()) {
      add("<path d='M%d,%.1fh%d' stroke='#ddd'/>", LEFT, y(tick), width);
      text(LEFT - 6, y(tick) + 4, "text-anchor='end'", number(tick));
    }
    add("<path d='M%d,%dh%dv%dh%dz' fill='none' stroke='#000'/>", LEFT, TOP, width, HEIGHT, -width);
    text(LEFT + width / 2.0, TOP + HEIGHT + 36, "text-anchor='middle'", across.label());
    text(-TOP - HEIGHT / 2.0, 16, "text-anchor='middle' transform='rotate(-90)'", up.label());
  }

  void dashes(double fromX, double fromY, double toX, double toY) {
    add(
        "<path d='M%.1f,%.1fL%.1f,%.1f' stroke='#777' stroke-dasharray='5 4'/>",
        x(fromX), y(fromY), x(toX), y(toY));
  }

  void series(String name, List<Point> points, boolean joined) {
    String shape = SHAPES.get(series % SHAPES.size());
    add("<g fill='none' stroke='%s' stroke-width='1.3'>", COLOURS.get(series % COLOURS.size()));
    if (joined && !points.isEmpty()) {
      StringJoiner line = new StringJoiner(" ");
      points.forEach(
          point -> line.add(String.format(Locale.ROOT, "%.1f,%.1f", x(point.x()), y(point.y()))));
      add("<polyline points='%s'/>", line);
    }
    for (Point point : points) {
      add(
          "<path d='M%.1f,%.1f%s'><title>%s</title></path>",
          x(point.x()), y(point.y()), shape, escaped(point.name()));
    }
    int line = TOP + 8 + LEGEND_LINE * series++;
    add("<path d='M%d,%d%s'/></g>", LEFT + width + 18, line, shape);
    text(LEFT + width + 30, line + 4, "", name);
    longestName = Math.max(longestName, name.length());
  }

  String svg() {
    return String.format(
        Locale.ROOT,
        "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d'"
            + " font-family='Helvetica, Arial, sans-serif' font-size='12'>\n"
            + "<rect width='%1$d' height='%2$d' fill='#fff'/>\n%3$s</svg>\n",
        LEFT + width + 40 + CHARACTER_WIDTH * longestName,
        TOP + Math.max(HEIGHT + BELOW, LEGEND_LINE * series),
        body);
  }

  private double x(double value) {
    return LEFT + width * across.share().applyAsDouble(value);
  }

  private double y(double value) {
    return TOP + HEIGHT * (1 - up.share().applyAsDouble(value));
  }

  private void text(double x, double y, String attributes, String text) {
    add("<text x='%.1f' y='%.1f' %s>%s</text>", x, y, attributes, escaped(text));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... values) {
    body.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String escaped(String text) {
    return StringEscapeUtils.escapeXml10(Names.oneLine(text));
  }

  private static String number(double tick) {
    return BigDecimal.valueOf(tick)
        .round(MathContext.DECIMAL32)
        .stripTrailingZeros()
        .toPlainString();
  }
}
