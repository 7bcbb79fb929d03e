package timeslice.homework.trace;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import timeslice.kernel.thread.State;

class PrintedReportTest {
  private static PrintedReport.Row row(String report) {
    return requireNonNull(new PrintedReport(report).row("f2"), report);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "* TID Name State B_Priority C_Priority Q_Time W_Time *\n* 7 f2 WAITING L M 120 30 *",
        "*\tTID\tNAME\tSTATE\tB_PRIORITY\tC_PRIORITY\tQ_TIME\tW_TIME **\t7\tf2\tWAITING\tL\tM\t120"
            + "\t30*",
        "Name | Waiting time | Queueing time | Current | Base | State | ID\n"
            + "f2|30|120|M|L|Waiting|7",
        "TID Name State Base Current QueueTime WaitTime\n7 f2 kThreadWaiting Low Medium 120.0 30.0",
        "tid=7 f2 is WAITTING, base L, now M, q=120ms w=30ms",
        "Current threads and their waiting time\nID Name State Base Cur Q W\n7 f2 WAIT L M 120 30",
        "f1 changes the status of f2 to READY\n"
            + "f2 is READY in 10 ms\n"
            + "[id 7] f2 BLOCKED L->M q 120 w 30"
      })
  void aRowIsReadWhateverItsFrame(String report) {
    assertThat(row(report))
        .usingRecursiveComparison()
        .ignoringFields("first")
        .isEqualTo(
            new PrintedReport.Row(
                "f2", State.WAITING, "7", List.of("L", "M"), List.of(120.0, 30.0), ""));
  }

  @Test
  void prioritiesThatAreNumbersAreLeftUnreadButDoNotHideTheTimes() {
    PrintedReport.Row row =
        row("TID Name State B_Priority C_Priority Q_Time W_Time\n7 f2 READY 1 2 120 30");
    assertThat(row.priorities()).isEmpty();
    assertThat(row.times()).containsExactly(120.0, 30.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TID Name State B C Q_Time(ticks) W_Time(ticks)\n7 f2 READY L M 12 3",
        "TID Name State B C Q_Time W_Time\n7 f2 READY L M 0.12s 0.03s",
        "f2 READY L M 120 30 7",
        "TID Name State B C Q_Time W_Time CPU\n7 f2 READY L M 120 30 50"
      })
  void timesInDoubtAreLeftUnread(String report) {
    assertThat(row(report).times()).isEmpty();
  }

  @Test
  void theReclaimersNameMayBeCutOrRunIntoItsState() {
    assertThat(new PrintedReport("1 Reclaime READY L L 0 0").row("reclaimer")).isNotNull();
    assertThat(new PrintedReport("1 reclaimerREADY L L 0 0").row("reclaimer")).isNotNull();
  }
}
