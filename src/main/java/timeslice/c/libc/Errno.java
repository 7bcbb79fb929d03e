package timeslice.c.libc;

/** Linux's error numbers. */
public final class Errno {
  public static final int EPERM = 1;
  public static final int ENOENT = 2;
  public static final int ESRCH = 3;
  public static final int EINTR = 4;
  public static final int EBADF = 9;
  public static final int EAGAIN = 11;
  public static final int ENOMEM = 12;
  public static final int EACCES = 13;
  public static final int EBUSY = 16;
  public static final int EEXIST = 17;
  public static final int EINVAL = 22;
  public static final int EMFILE = 24;
  public static final int ESPIPE = 29;
  public static final int ERANGE = 34;
  public static final int EDEADLK = 35;
  public static final int EOVERFLOW = 75;
  public static final int ENOTSUP = 95;
  public static final int ETIMEDOUT = 110;

  private Errno() {}

  static String text(int number) {
    return switch (number) {
      case 0 -> "Success";
      case EPERM -> "Operation not permitted";
      case ENOENT -> "No such file or directory";
      case ESRCH -> "No such process";
      case EINTR -> "Interrupted system call";
      case 5 -> "Input/output error";
      case EBADF -> "Bad file descriptor";
      case EAGAIN -> "Resource temporarily unavailable";
      case ENOMEM -> "Cannot allocate memory";
      case EACCES -> "Permission denied";
      case 14 -> "Bad address";
      case EBUSY -> "Device or resource busy";
      case EEXIST -> "File exists";
      case EINVAL -> "Invalid argument";
      case EMFILE -> "Too many open files";
      case 28 -> "No space left on device";
      case ESPIPE -> "Illegal seek";
      case 32 -> "Broken pipe";
      case 33 -> "Numerical argument out of domain";
      case ERANGE -> "Numerical result out of range";
      case EDEADLK -> "Resource deadlock avoided";
      case 38 -> "Function not implemented";
      case EOVERFLOW -> "Value too large for defined data type";
      case ENOTSUP -> "Operation not supported";
      case ETIMEDOUT -> "Connection timed out";
      default -> "Unknown error " + number;
    };
  }
}
