package timeslice.simulation;

import java.util.Random;

/** Seeded programs that switch contexts, jump, mask and raise. What each prints is well defined. */
final class RandomSwitches {
  private static final String[] SIGNALS = {"SIGUSR1", "SIGUSR2", "SIGURG", "SIGWINCH", "SIGRTMIN"};

  /**
   * glibc sets the new mask just before a switch, so no handler may switch while one is under way.
   */
  private static final String RUNTIME =
      """
      #include <setjmp.h>
      #include <signal.h>
      #include <ucontext.h>
      #define GUARDED(save, ...) if (!sigsetjmp(places[me], save)) { armed[me] = 1; __VA_ARGS__ } armed[me] = switching = 0;
      ucontext_t contexts[4];
      sigjmp_buf places[4];
      char stacks[4][1 << 20];
      volatile int me, fuel, switching, alive[4], armed[4];
      int number(int i) { int all[] = {SIGUSR1, SIGUSR2, SIGURG, SIGWINCH, SIGRTMIN}; return all[i]; }
      sigset_t set(int bits) {
        sigset_t made;
        sigemptyset(&made);
        for (int i = 0; i < 5; i++) if (bits >> i & 1) sigaddset(&made, number(i));
        return made;
      }
      void note(int n) {
        sigset_t mask, pending;
        int blocked = 0, waiting = 0;
        sigprocmask(SIG_BLOCK, NULL, &mask);
        sigpending(&pending);
        for (int i = 0; i < 5; i++) {
          blocked |= sigismember(&mask, number(i)) << i;
          waiting |= sigismember(&pending, number(i)) << i;
        }
        printf("%d:%d/%x/%x ", me, n, blocked, waiting);
      }
      void mask(int how, int bits) { sigset_t some = set(bits); sigprocmask(how, &some, NULL); }
      void handle(int signal, void (*handler)(int), int bits, int flags) {
        struct sigaction action = {.sa_handler = handler, .sa_mask = set(bits), .sa_flags = flags}, old;
        sigaction(signal, &action, &old);
        printf("%d%d ", old.sa_handler == SIG_DFL, old.sa_handler != SIG_DFL && sigismember(&old.sa_mask, SIGURG));
      }
      void go(int to, int depth) {
        int from = me, kept = depth;
        if (depth > 0) go(to, depth - 1);
        else if (alive[to] && to != me && !switching && fuel-- > 0) {
          switching = 1, me = to;
          swapcontext(&contexts[from], &contexts[to]);
          switching = 0;
        }
        printf("%d ", kept);
      }
      void jump(void) {
        if (armed[me] && !switching && fuel-- > 0) switching = 1, siglongjmp(places[me], 1);
      }
      void wrapper(void (*body)(void), int n) {
        switching = 0;
        note(n);
        body();
        switching = 1, alive[me] = 0, me = 0;
      }
      void make(int i, void (*body)(void)) {
        getcontext(&contexts[i]);
        contexts[i].uc_stack.ss_sp = stacks[i];
        contexts[i].uc_stack.ss_size = sizeof stacks[i];
        contexts[i].uc_link = &contexts[0];
        makecontext(&contexts[i], (void (*)(void)) wrapper, 2, body, -i);
        alive[i] = 1;
      }
      void reset(void) {
        switching = 1;
        for (int i = 0; i < 5; i++) signal(number(i), SIG_IGN);
        mask(SIG_SETMASK, 0);
        for (int i = 0; i < 4; i++) alive[i] = i == 0, armed[i] = 0;
        fuel = 60, switching = 0;
        puts("");
      }
      """;

  private final Random random;
  private final int seed;

  private RandomSwitches(int seed) {
    this.seed = seed;
    random = new Random(seed * 7919L);
  }

  /** One source that runs these programs in turn. Each prints one line. */
  static String batch(int first, int count) {
    StringBuilder source = new StringBuilder(RUNTIME);
    StringBuilder main = new StringBuilder("int main(void) { reset();");
    for (int seed = first; seed < first + count; seed++) {
      source.append(new RandomSwitches(seed).program());
      main.append(" run" + seed + "(); reset();");
    }
    return source + main.toString() + " }\n";
  }

  private String program() {
    StringBuilder text = new StringBuilder();
    StringBuilder start = new StringBuilder();
    for (int i = 0; i < 3; i++) {
      text.append(
          "void handler"
              + seed
              + "_"
              + i
              + "(int n) { note(n); "
              + statements(2, false)
              + " note(-n); }\n");
    }
    for (String signal : SIGNALS) {
      start.append(handle(signal));
    }
    for (int i = 1; i < 4; i++) {
      text.append("void body" + seed + "_" + i + "(void) { " + statements(8, true) + " }\n");
      start.append("make(" + i + ", body" + seed + "_" + i + "); ");
    }
    return text + "void run" + seed + "(void) { " + start + statements(14, true) + " }\n";
  }

  /** Only a signal that is ignored by default may lose its handler. */
  private String handle(String signal) {
    String flags =
        pick(
            "0",
            "0",
            "SA_NODEFER",
            signal.matches("SIG(URG|WINCH)") ? "SA_RESETHAND" : "SA_RESTART");
    String handler =
        random.nextInt(8) == 0 ? "SIG_IGN" : "handler" + seed + "_" + random.nextInt(3);
    return "handle(" + signal + ", " + handler + ", " + random.nextInt(32) + ", " + flags + "); ";
  }

  private String statements(int most, boolean mayGuard) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(most + 1); i > 0; i--) {
      text.append(
          switch (random.nextInt(mayGuard ? 11 : 9)) {
            case 0, 1 -> "if (fuel-- > 0) raise(" + pick(SIGNALS) + "); ";
            case 2 -> "if (fuel-- > 0) kill(getpid(), " + pick(SIGNALS) + "); ";
            case 3, 4 ->
                "mask("
                    + pick("SIG_BLOCK", "SIG_UNBLOCK", "SIG_SETMASK")
                    + ", "
                    + random.nextInt(32)
                    + "); ";
            case 5, 6 -> "go(" + random.nextInt(4) + ", " + random.nextInt(3) + "); ";
            case 7 -> "note(" + (100 + i) + "); ";
            case 8 -> "jump(); ";
            case 9 -> handle(pick(SIGNALS));
            default -> "GUARDED(" + random.nextInt(2) + ", " + statements(5, false) + ") ";
          });
    }
    return text.toString();
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
