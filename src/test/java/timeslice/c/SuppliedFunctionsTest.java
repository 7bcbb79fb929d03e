package timeslice.c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import timeslice.c.course.LibraryCalls;
import timeslice.c.lex.Headers;
import timeslice.c.posix.calls.PosixCalls;
import timeslice.c.supply.Footprint;
import timeslice.c.supply.Row;

/** Holds the rows against the declarations in supplied.h. */
class SuppliedFunctionsTest {
  private static final Pattern FUNCTION =
      Pattern.compile(
          "^(?!extern|typedef|struct \\w+ \\{|#|//)[^=(\\n]*?(\\w+)\\(.*\\);$", Pattern.MULTILINE);

  private static List<String> declared() {
    return FUNCTION
        .matcher(Headers.resource("supplied.h"))
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  private static Row<?> rowOf(String name) {
    String header = Headers.declaration(name).header();
    return header.equals("course") ? LibraryCalls.row(header, name) : PosixCalls.row(header, name);
  }

  @Test
  void everyDeclaredFunctionHasARowWithAFootprint() {
    assertThat(declared())
        .hasSizeGreaterThan(300)
        .allSatisfy(name -> assertThat(rowOf(name).footprint()).isNotNull());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stdio.h",
        "stdlib.h",
        "string.h",
        "math.h",
        "mutexes",
        "attributes",
        "pthread.h",
        "time.h",
        "sys/socket.h"
      })
  void aFunctionWithNoRowIsNeverTakenAsUnshared(String header) {
    assertThatThrownBy(() -> PosixCalls.row(header, "pthread_brand_new"))
        .hasMessageContaining("has no row");
  }

  @Test
  void whatUsesALockOrAStreamSaysSo() {
    assertThat(declared())
        .filteredOn(
            name ->
                name.matches(
                    "(sem|pthread_(mutex|cond|rwlock|spin|barrier))_.*|f?(put|get)[sc]|v?f?(print|scan)f"))
        .hasSizeGreaterThan(40)
        .allSatisfy(
            name -> assertThat(rowOf(name).footprint()).as(name).isNotEqualTo(Footprint.MEMORY));
  }
}
