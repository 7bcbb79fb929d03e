package timeslice.c;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.posix.signal.Timers;
import timeslice.kernel.event.Signal;

/**
 * One signal, as it stands for one thread.
 *
 * @param handler the function's name; null if it has none
 * @param timers the running timers that will send it
 */
public record SignalView(
    Signal signal,
    @Nullable String handler,
    boolean ignored,
    boolean blocked,
    boolean pending,
    List<Timers.View> timers) {}
