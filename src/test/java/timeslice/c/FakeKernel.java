package timeslice.c;

import java.util.ArrayList;
import java.util.List;
import timeslice.kernel.Request;
import timeslice.kernel.SystemCalls;
import timeslice.kernel.thread.Limits;

/** Notes the calls of a single thread, which never has to wait. */
final class FakeKernel implements SystemCalls {
  final StringBuilder printed = new StringBuilder();
  final List<String> calls = new ArrayList<>();
  long now;
  int releasable;
  boolean marked;
  private boolean ended;

  /** Resumes the thread at the next tick. */
  Request tick(LibraryThread thread) {
    now += Limits.TICK;
    return thread.resume(this);
  }

  /** Runs the thread until it returns or faults. */
  Request finish(LibraryThread thread) {
    for (int i = 0; i < 10_000; i++) {
      Request request = tick(thread);
      if (request instanceof Request.Exit || request instanceof Request.Fault) {
        return request;
      }
    }
    throw new AssertionError("the thread does not end");
  }

  @Override
  public long now() {
    return now;
  }

  @Override
  public int create(String name, String function, String priority, long cancelMode) {
    calls.add("create " + name + " " + function + " " + priority + " " + cancelMode);
    return 7;
  }

  @Override
  public int cancel(String name) {
    calls.add("cancel " + name);
    return -1;
  }

  @Override
  public void testCancel() {
    ended = marked;
  }

  @Override
  public boolean ended() {
    return ended;
  }

  @Override
  public void setEvent(long event) {
    calls.add("set " + event);
  }

  @Override
  public int releaseTerminated() {
    int released = releasable;
    releasable = 0;
    return released;
  }

  @Override
  public void print(String text) {
    printed.append(text);
  }

  @Override
  public void warn(String text) {
    calls.add("warn " + text);
  }
}
