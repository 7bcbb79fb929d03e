package timeslice.simulation.record;

import timeslice.kernel.event.Event;
import timeslice.text.Text;

/**
 * The history of a CPU or a device.
 *
 * @param track each event with which a thread took it, followed by the one with which that let go
 */
public record Resource(String name, boolean isCpu, Track<Event.Transition> track) {
  /** Whether the thread holds it from this event on, or at least is being switched to. */
  public boolean isTakenBy(Event.Transition event) {
    return isCpu
        ? event instanceof Event.Dispatched || event instanceof Event.SwitchBegan
        : event instanceof Event.Slept io
            && io.device() != null
            && Text.foldCase(name).equals(Text.foldCase(io.device()));
  }
}
