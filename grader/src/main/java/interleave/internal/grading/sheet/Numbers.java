package interleave.internal.grading.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** Points as people and platforms write them. */
public final class Numbers {
  private Numbers() {}

  /** 7.5 or 7,5; also 1,000.5 and 1.000,5, where the last sign is the decimal one. */
  public static Optional<BigDecimal> parse(String text) {
    String number = text.replace('\u2212', '-').replaceAll("\\h", "");
    if (number.matches("[+-]?\\d{1,3}((,\\d{3})+\\.|(\\.\\d{3})+,)\\d+")) {
      number = number.replaceAll("[.,](?=.*[.,])", "");
    }
    return number.matches("[+-]?(\\d+([.,]\\d+)?|[.,]\\d+)")
        ? Optional.of(new BigDecimal(number.replace(',', '.')))
        : Optional.empty();
  }

  /** Whether it is a number like 7,5. */
  static boolean hasDecimalComma(String text) {
    return text.matches(".*,\\d+") && parse(text).isPresent();
  }

  /** With a decimal point and at most two places, or with none if it is whole. */
  public static String text(BigDecimal number) {
    return number.setScale(2, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString();
  }
}
