package timeslice.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Signals, timers and contexts at their edges, and the mistakes that are made with them. */
class SignalsTest {
  private static final String TOP =
      """
      #include <errno.h>
      #include <setjmp.h>
      #include <signal.h>
      #include <sys/time.h>
      #include <time.h>
      #include <ucontext.h>
      ucontext_t home, other;
      volatile int count;
      void tick(int n) { count++; }
      void make(ucontext_t *c, void *f, int size) {
        getcontext(c); c->uc_stack.ss_sp = malloc(size); c->uc_stack.ss_size = size; c->uc_link = &home;
        makecontext(c, f, 0);
      }
      #line 1
      """;

  private static TestProgram run(String functions, String main) {
    return TestProgram.of(TOP + functions + "\nint main(void) { " + main + " }").toEnd();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          | setcontext(&other); | never saved or made
          | getcontext(&other); memset(&other.uc_mcontext, 7, 9); setcontext(&other); | written over
          void f(void) {} | make(&other, f, 20000); free(other.uc_stack.ss_sp); setcontext(&other); | stack has been freed
          void f(void) {} | getcontext(&other); makecontext(&other, f, 0); | has no stack
          void f(void) {} | other.uc_stack.ss_sp = malloc(99); other.uc_stack.ss_size = 99; makecontext(&other, f, 0); setcontext(&other); | without getcontext
          void f(void) {} | getcontext(&other); other.uc_stack.ss_sp = malloc(99); other.uc_stack.ss_size = 999; makecontext(&other, f, 0); | out of range
          void f(void) { char big[9000]; big[0] = 0; } | make(&other, f, 8192); setcontext(&other); | the stack overflows in f
          void f(void) { f(); } | make(&other, f, 65536); setcontext(&other); | f (a context of main)
          jmp_buf b; | longjmp(b, 1); | setjmp never filled in
          void h(int n) { raise(n); } | sigaction(SIGINT, &(struct sigaction) {.sa_handler = h, .sa_flags = SA_NODEFER}, 0); raise(SIGINT); | nested more than 1,000 deep
          | signal(SIGSEGV, tick); *(int *) 0 = 1; | NULL
          """)
  void aMistakeEndsTheProgram(String functions, String main, String words) {
    TestProgram run = run(Objects.requireNonNullElse(functions, ""), main);
    assertThat(run.findings()).singleElement().asString().startsWith("FAULT").contains(words);
    assertThat(run.code.exitStatus()).isEqualTo(139);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
              | signal(SIGALRM, tick); ualarm(10, 10); while (count < 5); printf("%ld", clock() / 1000); | 5
              void f(void) { while (!count); printf("%ld", clock() / 1000); } | signal(SIGALRM, tick); ualarm(2000, 0); for (int i = 0; i < 7000; i++); make(&other, f, 20000); swapcontext(&home, &other); | 9
              | make(&other, tick, 20000); signal(SIGALRM, tick); ualarm(2000, 0); while (!count); printf("%ld", clock() / 1000); | 102
              | alarm(7); sleep(2); printf("%d", alarm(0)); | 5
              | struct timespec left; signal(SIGALRM, tick); alarm(1); printf("%d", nanosleep(&(struct timespec) {3, 5e8}, &left)); printf(" %d %ld", errno, left.tv_sec); | -1 4 2
              sem_t s; void h(int n) { if (++count == 3) sem_post(&s); } | sem_init(&s, 0, 0); signal(SIGALRM, h); ualarm(1000, 1000); printf("%d", sem_wait(&s)); printf(" %d", count); | 0 3
              void h(int n, siginfo_t *i, void *c) { printf("%d %d %d", i->si_signo, i->si_code, i->si_value.sival_int); } | timer_t t; sigaction(SIGRTMIN, &(struct sigaction) {.sa_sigaction = h, .sa_flags = SA_SIGINFO}, 0); timer_create(CLOCK_MONOTONIC, &(struct sigevent) {.sigev_signo = SIGRTMIN, .sigev_value.sival_int = 8}, &t); timer_settime(t, 0, &(struct itimerspec) {.it_value.tv_sec = 1}, 0); pause(); | 34 -2 8
              void h(int n, siginfo_t *i, void *c) { other = *(ucontext_t *) c; count = 1; setcontext(&other); } | sigaction(SIGALRM, &(struct sigaction) {.sa_sigaction = h, .sa_flags = SA_SIGINFO}, 0); alarm(1); while (!count); printf("back"); | back
              sigset_t s; void *w(void *p) { int n; sigwait(&s, &n); printf("%d", n); return 0; } | pthread_t t; sigfillset(&s); pthread_sigmask(SIG_BLOCK, &s, 0); pthread_create(&t, 0, w, 0); alarm(1); pthread_join(t, 0); | 14
              void h(int n) { printf("%lu", pthread_self()); } void *w(void *p) { pause(); return 0; } | pthread_t t; signal(SIGUSR1, h); pthread_create(&t, 0, w, 0); sleep(1); pthread_kill(t, SIGUSR1); pthread_join(t, 0); | 2
              pthread_mutex_t m; pthread_cond_t c; pthread_barrier_t b; void *w(void *p) { sleep(1); pthread_cond_signal(&c); sleep(1); pthread_barrier_wait(&b); return 0; } | pthread_t t; pthread_barrier_init(&b, 0, 2); signal(SIGALRM, tick); ualarm(300000, 300000); pthread_create(&t, 0, w, 0); pthread_mutex_lock(&m); pthread_cond_wait(&c, &m); printf("%d", count); pthread_barrier_wait(&b); printf(" %d", count); pthread_join(t, 0); | 3 6
              void f(void) { printf("copy"); } ucontext_t made(void) { ucontext_t c; make(&c, f, 20000); return c; } | other = made(); swapcontext(&home, &other); | copy
              sigset_t s; void h(int n) { sigpending(&s); printf("%d", sigismember(&s, n)); } | sigaddset(&s, SIGURG); sigprocmask(SIG_BLOCK, &s, 0); sigaction(SIGURG, &(struct sigaction) {.sa_handler = h, .sa_flags = SA_RESETHAND}, 0); kill(getpid(), SIGURG); raise(SIGURG); sigprocmask(SIG_UNBLOCK, &s, 0); | 1
              jmp_buf b; int got[2]; | got[1] = setjmp(b); printf("%d", got[1] + count * 2); if (!got[1]) longjmp(b, 5); | 05
          void f(void) { errno = 9; } | make(&other, f, 20000); swapcontext(&home, &other); printf("%d", errno); | 9
          """)
  void itPrintsWhatLinuxWould(String functions, String main, String output) {
    TestProgram run = run(Objects.requireNonNullElse(functions, ""), main);
    assertThat(run.findings()).isEmpty();
    assertThat(run.code.output()).isEqualTo(output);
  }

  @Test
  void aJumpIntoAReturnedFunctionFindsItsLocalsEvenMuchLater() {
    TestProgram run =
        run(
            "void save(void) { int kept[] = {7}; getcontext(&other); if (count) { printf(\"%d\","
                + " kept[0]); exit(0); } } void often(void) { char own[64] = \"\";"
                + " getcontext(&home); }",
            "save(); for (int i = 0; i < 5000; i++) often(); count = 1; setcontext(&other);");
    assertThat(run.code.output()).isEqualTo("7");
    assertThat(run.findings())
        .singleElement()
        .asString()
        .contains("call of save that has returned");
  }

  @Test
  void memoryStaysLevelThroughManySwitches() {
    String functions =
        "ucontext_t start; void f(void) { char a[99] = \"\"; ucontext_t c; getcontext(&c);"
            + " setcontext(&home); } void turn(void) { char b[99] = \"\"; make(&other, f, 20000);"
            + " swapcontext(&home, &other); swapcontext(&home, &start); free(other.uc_stack.ss_sp);"
            + " }";
    TestProgram run =
        run(functions, "make(&start, f, 20000); for (int i = 0; i < 20000; i++) turn();");
    assertThat(run.findings()).isEmpty();
    assertThat(run.code.bytesInUse()).isLessThan(4 << 20);
    assertThat(run.code.contexts()).hasSize(2);
  }

  @Test
  void aSignalWithNoHandlerEndsTheProgramAndSaysWhy() {
    TestProgram run = run("", "raise(SIGTSTP); raise(SIGCHLD); alarm(1); pause();");
    assertThat(run.code.exitStatus()).isEqualTo(142);
    assertThat(run.warnings())
        .satisfiesExactly(
            stop -> assertThat(stop).contains("SIGTSTP", "ignored"),
            end -> assertThat(end).contains("SIGALRM", "no handler"));
  }

  @Test
  void aHandlerThatNeverEndsStopsWithItsTimer() {
    TestProgram run =
        run("void h(int n) { for (;;); }", "signal(SIGALRM, h); ualarm(1000, 1000); for (;;);");
    assertThat(run.simulation.now()).isEqualTo(Simulation.LATEST_END);
    assertThat(run.simulation.isCutWithTimer()).isTrue();
  }

  @Test
  void anUnsafeCallAndASmallStackEachDrawOneWarning() {
    TestProgram run =
        run(
            "void h(int n) { printf(\"x\"); free(malloc(1)); } void f(void) { raise(SIGINT);"
                + " raise(SIGINT); }",
            "signal(SIGINT, h); make(&other, f, 8192); swapcontext(&home, &other);");
    assertThat(run.warnings())
        .satisfiesExactly(
            stack -> assertThat(stack).contains("8,192 bytes"),
            unsafe -> assertThat(unsafe).contains("h calls printf"));
    assertThat(run.findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          signal(SIGINT, tick); pause(); | false
          signal(SIGINT, quit); pause(); | false
          sigset_t set; int n; sigfillset(&set); sigprocmask(SIG_BLOCK, &set, 0); sigwait(&set, &n); | false
          signal(SIGINT, post); sem_wait(&s); | false
          signal(SIGINT, post); sem_wait(&t); | true
          signal(SIGINT, quit); sem_wait(&s); | true
          signal(SIGINT, quit); signal(SIGALRM, tick); alarm(1); pause(); pause(); | true
          signal(SIGVTALRM, tick); setitimer(ITIMER_VIRTUAL, &(struct itimerval) {{1}, {1}}, 0); sem_wait(&s); | true
          """)
  void onlyAWaitForTheOutsideIsNoDeadlock(String main, boolean deadlock) {
    TestProgram run =
        run(
            "sem_t s, t; void quit(int n) { _exit(1); } void post(int n) { sem_post(&s); }",
            "sem_init(&s, 0, 0); sem_init(&t, 0, 0); " + main);
    assertThat(run.findings().toString().contains("DEADLOCK")).isEqualTo(deadlock);
    assertThat(run.warnings().toString().contains("only the outside")).isEqualTo(!deadlock);
  }

  @Test
  void lanesAreNamedByTheCourseOrByWhatAWrapperCalls() {
    TestProgram run =
        run(
            "ucontext_t c[4]; void work(void) {} void (*volatile pointer)(void) = work; void"
                + " wrapper(void) { pointer(); } void OS2021_ThreadCreate(char *name) { make(&c[0],"
                + " wrapper, 20000); }",
            "OS2021_ThreadCreate(\"f1\"); make(&c[1], wrapper, 20000); make(&c[2], work, 20000);"
                + " make(&c[3], tick, 20000); for (int i = 0; i < 4; i++) swapcontext(&home,"
                + " &c[i]);");
    assertThat(run.code.contexts())
        .extracting(view -> view.context().name())
        .containsExactly("main", "f1", "work_2", "work", "tick");
  }

  @Test
  void writingToRegistersIsRefusedWithTheWayThatWorks() {
    assertThatThrownBy(() -> run("", "other.uc_mcontext.gregs[16] = 0;"))
        .hasMessageContaining("makecontext");
  }
}
