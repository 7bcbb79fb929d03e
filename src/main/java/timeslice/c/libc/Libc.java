package timeslice.c.libc;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import timeslice.c.lex.Literals;
import timeslice.c.machine.Call;
import timeslice.c.machine.Fault;
import timeslice.c.machine.Host;
import timeslice.c.machine.Memory;
import timeslice.c.supply.Footprint;
import timeslice.c.supply.Row;

/** The C library of one run. */
public final class Libc {
  /** The thread that calls a function of the C library. */
  public interface Caller {
    Libc libc();

    /** Receives what the thread writes to standard output or standard error. */
    void print(boolean error, String bytes);
  }

  /** The files that a program may read. */
  public interface Folder {
    /** Null if there is no such file, or if it may not be read. */
    byte @Nullable [] read(String path);

    /** Whether the path names a folder in which the program may make files. */
    default boolean hasFolder(String path) {
      return USUAL_FOLDERS.matcher(path).matches();
    }
  }

  private static final Pattern USUAL_FOLDERS =
      Pattern.compile("[./]+|/(tmp|var/tmp|dev|dev/shm)/?");

  final boolean strictFormats;
  final Randoms randoms = new Randoms();
  final JsonHeap json = new JsonHeap();

  private final Memory memory;
  private final String input;
  private final @Nullable Folder folder;
  private @Nullable Streams streams;

  /** With {@code strictFormats}, a format that does not match its arguments is a fault. */
  public Libc(Memory memory, String input, @Nullable Folder folder, boolean strictFormats) {
    this.memory = memory;
    this.input = input;
    this.folder = folder;
    this.strictFormats = strictFormats;
  }

  public static Row<Caller> row(String header, String name) {
    return switch (header) {
      case "stdio.h" -> Stdio.row(name.replace("_unlocked", ""));
      case "descriptors" -> Descriptors.row(name);
      case "sys/mman.h" -> Mappings.row(name);
      case "stdlib.h" -> Stdlib.row(name);
      case "string.h" -> StringFunctions.row(name);
      case "ctype.h" -> Characters.row(name);
      case "math.h" -> Mathematics.row(name);
      case "calendar" -> Dates.row(name);
      case "json-c/json.h" -> JsonFunctions.row(name);
      default -> builtin(name);
    };
  }

  private static Row<Caller> builtin(String name) {
    return switch (name) {
      case "__errno_location" -> Row.inMemory(call -> call.stack.threadLocal(0));
      case "__assert_fail" -> Row.inMemory(Libc::failAssertion);
      case "__builtin_alloca" -> Row.inMemory(call -> call.stack.allocateInFrame(call.argument(0)));
      case "__builtin_swap" ->
          Row.of(Footprint.ATOMIC, (caller, call) -> swap(caller, call) ? 1 : 0);
      case "__builtin_popcountl" -> Row.inMemory(call -> Long.bitCount(call.argument(0)));
      case "__builtin_clzl" -> Row.inMemory(call -> Long.numberOfLeadingZeros(call.argument(0)));
      case "__builtin_ctzl" -> Row.inMemory(call -> Long.numberOfTrailingZeros(call.argument(0)));
      case "__builtin_trap" ->
          Row.inMemory(
              call -> {
                throw new Fault("the code says that this place is never reached, but it is");
              });
      default -> throw Row.missing(name);
    };
  }

  private static boolean swap(Caller caller, Call call) {
    return call.memory.swap(
        call.argument(0),
        call.argument(1),
        call.argument(2),
        call.argument(3),
        call.integer(4) != 0,
        () -> call.integer(5) != 0 && caller instanceof Host host && host.failsSpuriously());
  }

  private static long failAssertion(Call call) {
    throw new Fault("the assertion " + Literals.decode(Strings.argument(call, 0)) + " fails", true);
  }

  /** From now on, rand gives the numbers that a library gets with this seed. */
  public void useLibraryRand(long seed) {
    randoms.library = new LibraryRand(seed);
  }

  Streams streams() {
    if (streams == null) {
      streams = new Streams(memory, input, folder);
    }
    return streams;
  }

  /** Throws a fault if the {@code FILE *} is not open. */
  public int descriptorOf(long handle) {
    return streams().descriptorOf(handle);
  }

  /** A hash of the state of the random number generators. */
  public long randomState() {
    return randoms.state();
  }
}
