package timeslice.text;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Simulated time. It is counted in microseconds, so that three decimals of a ms are exact. */
public final class Time {
  public static final long MS = 1000;
  public static final long SECOND = 1000 * MS;

  private Time() {}

  /** In ms, as a file has it: 12340, 0.4. */
  public static String plain(long time) {
    return time % MS == 0
        ? Long.toString(time / MS)
        : BigDecimal.valueOf(time, 3).stripTrailingZeros().toPlainString();
  }

  public static Duration toDuration(long time) {
    return Duration.ofSeconds(time / SECOND, time % SECOND * 1000);
  }

  /** Rounds down. A time that would overflow becomes the largest time. */
  public static long of(Duration time) {
    return TimeUnit.MICROSECONDS.convert(time);
  }

  /** The same for a number of ms. */
  public static long ofMs(long millis) {
    return TimeUnit.MILLISECONDS.toMicros(millis);
  }
}
