package timeslice.c;

import static org.assertj.core.api.Assertions.assertThat;
import static timeslice.c.Runs.output;

import org.junit.jupiter.api.Test;

/**
 * Integer types, literals and operators. Each expected text is what gcc 12 builds print on x86-64.
 */
class IntegersTest {
  @Test
  void eachTypeHasItsSizeOnX86() {
    String body =
        """
        printf("%zu %zu %zu %zu ", sizeof(char), sizeof(short), sizeof(int), sizeof(long));
        printf("%zu %zu ", sizeof(long long int), sizeof(unsigned));
        printf("%zu %zu %zu", sizeof(bool), sizeof(size_t), sizeof(time_t));
        """;
    assertThat(output(body)).isEqualTo("1 2 4 8 8 4 1 8 8");
  }

  @Test
  void valuesWrapAroundInTheirType() {
    String body =
        """
        char c = 127; unsigned char u = 255; short s = 32767; unsigned short w = 0;
        int i = INT_MAX; unsigned n = 0; unsigned long long big = 0; bool b = 256;
        c++; u++; s += 1; w--; i++; n--; big--;
        printf("%d %d %d %d %d %u %llu %d", c, u, s, w, i, n, big, b);
        """;
    assertThat(output(body))
        .isEqualTo("-128 0 -32768 65535 -2147483648 4294967295 18446744073709551615 1");
  }

  @Test
  void smallTypesArePromotedAndMixedSignsBecomeUnsigned() {
    String body =
        """
        unsigned char a = 200, b = 100; int minus = -1; unsigned one = 1; long wide = -1;
        printf("%d %d %d %d ", a + b, ~a, minus < one, wide < one);
        printf("%u %ld %d", minus / 2u, minus + 0u + 1L, wide < sizeof a);
        """;
    assertThat(output(body)).isEqualTo("300 -201 0 1 2147483647 4294967296 0");
  }

  @Test
  void literalsTakeTheFirstTypeThatHoldsThem() {
    String body =
        """
        printf("%d %d %d %d ", 052, 0x2A, 0b101, 0);
        printf("%zu %zu %zu ", sizeof 2147483647, sizeof 2147483648, sizeof 0xFFFFFFFF);
        printf("%d %lu %lld", -1 < 0xFFFFFFFF, 18446744073709551615UL, 1LL << 40);
        """;
    assertThat(output(body)).isEqualTo("42 42 5 0 4 8 4 0 18446744073709551615 1099511627776");
  }

  @Test
  void characterConstantsKnowTheirEscapes() {
    String body =
        """
        printf("%d %d %d %d %d %d %zu", 'a', '\\n', '\\0', '\\x41', '\\377', '\\'', sizeof 'a');
        """;
    assertThat(output(body)).isEqualTo("97 10 0 65 -1 39 4");
  }

  @Test
  void everyIntegerOperatorWorks() {
    String body =
        """
        int a = -17, b = 5;
        printf("%d %d %d %d %d ", a + b, a - b, a * b, a / b, a % b);
        printf("%d %d %u %d %d %d ", b << 2, a >> 2, (unsigned) a >> 28, a & b, a | b, a ^ b);
        printf("%d%d%d%d%d%d ", a < b, a <= b, a > b, a >= b, a == b, a != b);
        printf("%d %d %d %d %d", -a, +a, !a, ~a, 1 + 2 * 3 << 1 | 1 == 1);
        """;
    assertThat(output(body))
        .isEqualTo("-12 -22 -85 -3 -2 20 -5 15 5 -17 -22 110001 17 -17 0 16 15");
  }

  @Test
  void compoundAssignmentsConvertBackToTheirVariable() {
    String body =
        """
        int a[1] = {7}, i = 3; unsigned char c = 250;
        a[0] += i; a[0] *= i; a[0] -= 2; a[0] /= i; a[0] %= 5; a[0] <<= i; a[0] >>= 1;
        a[0] |= 3; a[0] &= 30; a[0] ^= i; c += 10;
        printf("%d %d ", a[0], c);
        printf("%d ", a[0]++); printf("%d ", --a[0]); printf("%d", i = c = 257);
        """;
    assertThat(output(body)).isEqualTo("17 4 17 17 1");
  }

  @Test
  void logicalOperatorsStopAsSoonAsTheyKnow() {
    String body =
        """
        int n = 0, zero = 0;
        zero && n++; !zero || n++; !zero && n++; zero || (n += 10);
        printf("%d %d %d", n, n && 7, zero || zero);
        """;
    assertThat(output(body)).isEqualTo("11 1 0");
  }

  @Test
  void castsAndTheCommaWork() {
    String body =
        """
        int i, j = (i = 3, i + 1);
        (void) j;
        printf("%d %d %ld %d", (char) 300, (unsigned short) -1, (long) INT_MAX + 1, j);
        """;
    assertThat(output(body)).isEqualTo("44 65535 2147483648 4");
  }

  @Test
  void sizeofDoesNotEvaluateItsOperand() {
    String body =
        """
        int n = 0, a[10];
        printf("%zu %zu %zu ", sizeof n++, sizeof a / sizeof a[0], sizeof "abc");
        printf("%d", n);
        """;
    assertThat(output(body)).isEqualTo("4 10 4 0");
  }

  @Test
  void anEnumCountsOnAndIsUnsignedWithoutNegativeValues() {
    String top =
        """
        enum color { RED, GREEN = 5, BLUE, };
        typedef enum { DOWN = -1, LEVEL } slope;
        typedef unsigned char byte;
        """;
    String body =
        """
        enum color c = RED; slope s = LEVEL; byte b = 300; uint16_t w = -1;
        printf("%d %d %d %d %d", BLUE, c - 1 < 0, s - 1 < 0, b, w);
        """;
    assertThat(output(top, body)).isEqualTo("6 0 1 44 65535");
  }
}
