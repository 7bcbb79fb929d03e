package timeslice.simulation.realtime;

import java.lang.reflect.Proxy;

/** SIGTSTP, which Ctrl+Z sends and the course uses to ask for the report; and SIGINT. */
public final class StopSignal {
  private StopSignal() {}

  /** From now on, SIGTSTP runs the action on its own thread, and does not suspend the program. */
  public static void handle(Runnable action) {
    handle("TSTP", action);
  }

  /** The same for SIGINT, which Ctrl+C sends. */
  public static void handleInterrupt(Runnable action) {
    handle("INT", action);
  }

  private static void handle(String name, Runnable action) {
    // By reflection, since javac's warning about sun.misc cannot be switched off.
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Object proxy =
          Proxy.newProxyInstance(
              StopSignal.class.getClassLoader(),
              new Class<?>[] {handler},
              (self, method, arguments) -> {
                if (method.getDeclaringClass() == Object.class) {
                  return method.invoke(action, arguments);
                }
                action.run();
                return null;
              });
      signal
          .getMethod("handle", signal, handler)
          .invoke(null, signal.getConstructor(String.class).newInstance(name), proxy);
    } catch (ReflectiveOperationException e) {
      // Windows has no such signal. Its Ctrl+Z arrives as input, and the window has F5.
    }
  }
}
