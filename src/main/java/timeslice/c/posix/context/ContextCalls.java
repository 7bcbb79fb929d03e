package timeslice.c.posix.context;

import timeslice.c.machine.Call;
import timeslice.c.posix.Pthread;
import timeslice.c.supply.Footprint;
import timeslice.c.supply.Row;
import timeslice.c.type.Kind;

/** The rows of ucontext.h and setjmp.h. */
public final class ContextCalls {
  // Where a jmp_buf has its mask, behind the saved place.
  private static final int HAS_MASK = 64;
  private static final int MASK = 72;

  private ContextCalls() {}

  public static Row<Pthread> row(String name) {
    return Row.doing(
        Footprint.CONTEXTS,
        switch (name) {
          case "getcontext" -> ContextCalls::save;
          case "setcontext" -> (thread, call) -> switchTo(thread, call, call.argument(0));
          case "swapcontext" ->
              (thread, call) -> {
                save(thread, call);
                switchTo(thread, call, call.argument(1));
              };
          case "makecontext" -> (thread, call) -> Contexts.of(thread.process).make(thread, call);
          case "setjmp", "_setjmp" -> (thread, call) -> setJump(thread, call, false);
          case "sigsetjmp", "__sigsetjmp" ->
              (thread, call) -> setJump(thread, call, call.integer(1) != 0);
          case "longjmp", "_longjmp", "siglongjmp" -> ContextCalls::jump;
          default -> throw Row.missing(name);
        });
  }

  private static void save(Pthread thread, Call call) {
    Contexts.of(thread.process)
        .save(thread, call.argument(0), call.returnPoint(), thread.mask.get());
  }

  private static void switchTo(Pthread thread, Call call, long context) {
    call.neverReturn();
    Contexts.of(thread.process).switchTo(thread, context, call.name(), thread.line());
  }

  private static void setJump(Pthread thread, Call call, boolean savesMask) {
    long buffer = call.argument(0);
    Contexts.of(thread.process).savePoint(thread, buffer, call.returnPoint());
    call.memory.store(buffer + HAS_MASK, Kind.LONG, savesMask ? 1 : 0);
    call.memory.store(buffer + MASK, Kind.LONG, thread.mask.get());
  }

  private static void jump(Pthread thread, Call call) {
    long buffer = call.argument(0);
    long mask =
        call.memory.load(buffer + HAS_MASK, Kind.LONG) != 0
            ? call.memory.load(buffer + MASK, Kind.LONG)
            : thread.mask.get();
    call.neverReturn();
    Contexts.of(thread.process)
        .jumpTo(thread, buffer, call.integer(1) == 0 ? 1 : call.integer(1), call.name());
    thread.mask.set(mask);
  }
}
