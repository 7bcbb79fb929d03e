package timeslice.simulation.record;

import timeslice.kernel.event.Event;
import timeslice.text.Text;

/**
 * The history of a CPU or a device.
 *
 * @param track each event with which a thread took it, followed by the event with which it left
 */
public record Resource(String name, boolean isCpu, Track<Event.Transition> track) {
  /** Whether this event gives the resource to its thread, or begins a switch to that thread. */
  public boolean isTakenBy(Event.Transition event) {
    return isCpu
        ? event instanceof Event.Dispatched || event instanceof Event.SwitchBegan
        : event instanceof Event.Slept io
            && io.device() != null
            && Text.foldCase(name).equals(Text.foldCase(io.device()));
  }
}
