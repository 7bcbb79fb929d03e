package timeslice.c;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions that a library may call without defining them. */
enum Builtin {
  CREATE("OS2021_ThreadCreate", Kind.INT, "sssl"),
  CANCEL("OS2021_ThreadCancel", Kind.INT, "s"),
  TEST_CANCEL("OS2021_TestCancel", Kind.VOID, ""),
  WAIT_EVENT("OS2021_ThreadWaitEvent", Kind.VOID, "l"),
  SET_EVENT("OS2021_ThreadSetEvent", Kind.VOID, "l"),
  WAIT_TIME("OS2021_ThreadWaitTime", Kind.VOID, "l"),
  DEALLOCATE("OS2021_DeallocateThreadResource", Kind.VOID, ""),
  CPU_BURST("cpu_burst", Kind.VOID, "l"),
  PRINTF("printf", Kind.INT, "%"),
  FPRINTF("fprintf", Kind.INT, "f%"),
  SPRINTF("sprintf", Kind.INT, "b%"),
  SNPRINTF("snprintf", Kind.INT, "bl%"),
  PUTS("puts", Kind.INT, "s"),
  PUTCHAR("putchar", Kind.INT, "i"),
  FFLUSH("fflush", Kind.INT, "f"),
  STRCMP("strcmp", Kind.INT, "ss"),
  STRLEN("strlen", Kind.UNSIGNED_LONG, "s"),
  STRCPY("strcpy", Kind.POINTER, "bs"),
  ABS("abs", Kind.INT, "i"),
  RAND("rand", Kind.INT, ""),
  SRAND("srand", Kind.VOID, "i"),
  TIME("time", Kind.LONG, "0");

  final String spelling;
  private final Kind result;

  /** A letter for each parameter: int, long, string, buffer, file, % for a format, 0 for NULL. */
  private final String signature;

  Builtin(String spelling, Kind result, String signature) {
    this.spelling = spelling;
    this.result = result;
    this.signature = signature;
  }

  static @Nullable Builtin named(String name) {
    for (Builtin builtin : values()) {
      if (builtin.spelling.equals(name)) {
        return builtin;
      }
    }
    return null;
  }

  Type result() {
    return result == Kind.POINTER ? Type.STRING : Type.of(result);
  }

  List<Type> parameters() {
    List<Type> types = new ArrayList<>();
    for (int i = 0; i < signature.length(); i++) {
      types.add(
          switch (signature.charAt(i)) {
            case 'i' -> Type.INT;
            case 'l' -> Type.LONG;
            case 'f' -> Type.STREAM;
            case '0' -> Type.NULL;
            default -> Type.STRING;
          });
    }
    return types;
  }

  /** Which argument is a format, after which any more may follow; -1 if none is. */
  int format() {
    return signature.indexOf('%');
  }

  boolean writesBuffer() {
    return signature.startsWith("b");
  }
}
