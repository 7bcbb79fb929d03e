package timeslice.c.libc;

/** Takes from a stream all that may belong to a number, as scanf does. It never goes back. */
final class NumberTaker {
  private static final String DIGITS = "0123456789abcdef";

  private final Stream stream;
  private final int most;
  private final StringBuilder taken = new StringBuilder();

  NumberTaker(Stream stream, int most) {
    this.stream = stream;
    this.most = most;
  }

  private boolean oneOf(String characters) {
    boolean fits =
        taken.length() < most && characters.indexOf(Characters.lower(stream.peek())) >= 0;
    if (fits) {
      taken.append((char) stream.take());
    }
    return fits;
  }

  private boolean word(String word) {
    return word.chars().allMatch(c -> oneOf(Character.toString(c)));
  }

  /** Returns whether there were any. */
  private boolean digits(int radix) {
    boolean any = false;
    while (oneOf(DIGITS.substring(0, radix))) {
      any = true;
    }
    return any;
  }

  /** With radix 0, the number's own prefix decides. */
  String integer(int radix) {
    oneOf("+-");
    boolean zero = oneOf("0");
    boolean hex = zero && (radix == 0 || radix == 16) && oneOf("x");
    digits(hex ? 16 : radix != 0 ? radix : zero ? 8 : 10);
    return taken.toString();
  }

  String pointer() {
    return stream.peek() != '(' ? integer(16) : word("(nil)") ? "0" : "";
  }

  String real() {
    oneOf("+-");
    if (oneOf("n")) {
      return word("an") ? taken.toString() : "";
    } else if (oneOf("i")) {
      return word("nf") && (!oneOf("i") || word("nity")) ? taken.toString() : "";
    }
    boolean any = oneOf("0");
    int radix = any && oneOf("x") ? 16 : 10;
    any |= digits(radix);
    any |= oneOf(".") && digits(radix);
    if (any && oneOf(radix == 16 ? "p" : "e")) {
      oneOf("+-");
      digits(10);
    }
    return taken.toString();
  }
}
