package timeslice.c;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import timeslice.c.lex.CompileWarning;
import timeslice.c.libc.Libc;
import timeslice.c.posix.Environment;
import timeslice.c.posix.Ranking;
import timeslice.c.posix.Stepper;
import timeslice.c.posix.UnixProcess;
import timeslice.c.posix.signal.Signals;
import timeslice.c.schedule.DirectedPolicy;
import timeslice.c.schedule.DirectedStepper;
import timeslice.kernel.Kernel;
import timeslice.kernel.event.OutsideSignal;

/**
 * A program that is ready to start.
 *
 * @param arguments the arguments after the program's name
 * @param folder null if the program may not read files
 * @param signals those that are sent from outside
 * @param keepGoing whether the program goes on after a memory error
 * @param stepper makes what takes the steps of each run; null for the usual one
 * @param librarySeed if it is set, rand and time give what a library gets with this seed
 */
public record Launch(
    Executable executable,
    List<String> arguments,
    String input,
    Libc.@Nullable Folder folder,
    List<OutsideSignal> signals,
    boolean keepGoing,
    @Nullable Function<UnixProcess, Stepper> stepper,
    @Nullable Long librarySeed) {
  /** Puts the signals in the order of their times. */
  public Launch {
    signals = signals.stream().sorted(Comparator.comparingLong(OutsideSignal::time)).toList();
  }

  /** A program with glibc's rand and a calendar. */
  public Launch(
      Executable executable,
      List<String> arguments,
      String input,
      Libc.@Nullable Folder folder,
      List<OutsideSignal> signals,
      boolean keepGoing,
      @Nullable Function<UnixProcess, Stepper> stepper) {
    this(executable, arguments, input, folder, signals, keepGoing, stepper, null);
  }

  /** The same program, with the rand and the time of a library that has this seed. */
  public Launch withLibrarySeed(long seed) {
    return new Launch(executable, arguments, input, folder, signals, keepGoing, stepper, seed);
  }

  /** The same program, with these signals instead of its own. */
  public Launch withSignals(List<OutsideSignal> sent) {
    return new Launch(executable, arguments, input, folder, sent, keepGoing, stepper, librarySeed);
  }

  /** The same program, which reads its files from there. */
  public Launch withFolder(Libc.Folder another) {
    return new Launch(
        executable, arguments, input, another, signals, keepGoing, stepper, librarySeed);
  }

  /** Whether the program can get a signal, from itself or from outside. */
  public boolean usesSignals() {
    return executable.sendsSignals() || !signals.isEmpty();
  }

  /** Begins a run, with {@code main} as the first thread of a kernel that has none yet. */
  public ProgramRun start(Kernel kernel, long seed, Ranking ranking) {
    List<String> words = new ArrayList<>(List.of("./" + executable.name()));
    words.addAll(arguments);
    List<String> warnings = new ArrayList<>();
    for (CompileWarning warning : executable.warnings()) {
      warnings.add(warning.message());
    }
    UnixProcess process =
        executable.start(
            kernel,
            new Environment(
                words,
                input,
                folder,
                warnings,
                seed,
                kernel.cpus().size(),
                ranking,
                signals,
                keepGoing,
                librarySeed));
    if (kernel.policy() instanceof DirectedPolicy policy) {
      process.stepper = new DirectedStepper(process, policy, usesSignals());
    } else if (stepper != null) {
      process.stepper = stepper.apply(process);
    }
    if (!signals.isEmpty()) {
      Signals.of(process).timers.setAlarm();
    }
    return new ProgramRun(process);
  }
}
