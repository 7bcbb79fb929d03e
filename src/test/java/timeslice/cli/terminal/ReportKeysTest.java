package timeslice.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.util.PrimitiveIterator;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ReportKeysTest {
  private long nanos;

  /** The keys come a second apart, and Z is an end of input. After them, it ends at once. */
  private int reports(String typed, boolean windowsConsole) {
    PrimitiveIterator.OfInt keys = typed.chars().map(key -> key == 'Z' ? -1 : key).iterator();
    InputStream in =
        new InputStream() {
          @Override
          public int read() {
            if (!keys.hasNext()) {
              return -1;
            }
            nanos += TimeUnit.SECONDS.toNanos(1);
            return keys.nextInt();
          }
        };
    AtomicInteger reports = new AtomicInteger();
    new ReportKeys(in, windowsConsole, () -> nanos).read(reports::incrementAndGet);
    return reports.get();
  }

  @Test
  void onAWindowsConsoleEachCtrlZAsksForAReportAndEnterStillDoes() {
    assertThat(reports("Z".repeat(30) + "\r\n", true)).isEqualTo(31);
  }

  @Test
  void inputFromNulAsksForNothing() {
    assertThat(reports("", true)).isZero();
  }

  @Test
  void elsewhereTheEndOfInputIsFinal() {
    assertThat(reports("a\nZ\n", false)).isOne();
  }
}
