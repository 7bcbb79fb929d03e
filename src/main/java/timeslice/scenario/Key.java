package timeslice.scenario;

import java.util.ArrayList;
import java.util.List;

/** A key of the scenario file that holds a value, in the order in which keys are saved. */
public enum Key {
  TITLE("Title", Section.TOP, Kind.TEXT),
  NOTES("Notes", Section.TOP, Kind.TEXT),
  LIBRARY("Library", Section.TOP, Kind.TEXT),
  POLICY("policy", Section.SCHEDULER, Kind.CHOICE),
  QUANTA("quanta", Section.SCHEDULER, Kind.LIST),
  QUANTUM("quantum", Section.SCHEDULER, Kind.NUMBER),
  ALLOTMENTS("allotments", Section.SCHEDULER, Kind.LIST),
  BOOST("boost", Section.SCHEDULER, Kind.NUMBER),
  STAY("stay", Section.SCHEDULER, Kind.FLAG),
  IO_BUMP("io bump", Section.SCHEDULER, Kind.FLAG),
  PREEMPTIVE("preemptive", Section.SCHEDULER, Kind.FLAG),
  TIE("tie", Section.SCHEDULER, Kind.CHOICE),
  HANDOVER("handover", Section.SCHEDULER, Kind.NUMBER),
  RECLAIMER("reclaimer", Section.SCHEDULER, Kind.FLAG),
  SEED("seed", Section.SCHEDULER, Kind.NUMBER),
  NAME("name", Section.THREAD, Kind.TEXT),
  ENTRY_FUNCTION("entry function", Section.THREAD, Kind.TEXT),
  BURSTS("bursts", Section.THREAD, Kind.LIST),
  PRIORITY("priority", Section.THREAD, Kind.CHOICE),
  CANCEL_MODE("cancel mode", Section.THREAD, Kind.CHOICE),
  ARRIVAL("arrival", Section.THREAD, Kind.NUMBER),
  RANK("rank", Section.THREAD, Kind.NUMBER),
  WEIGHT("weight", Section.THREAD, Kind.NUMBER);

  /** The object of the file in which a key belongs. */
  enum Section {
    TOP,
    SCHEDULER,
    THREAD;

    List<Key> keys() {
      List<Key> keys = new ArrayList<>();
      for (Key key : Key.values()) {
        if (key.section == this) {
          keys.add(key);
        }
      }
      return keys;
    }
  }

  /** The sort of value that a key holds. */
  enum Kind {
    TEXT,
    CHOICE,
    FLAG,
    NUMBER,
    LIST
  }

  private final String spelling;
  final Section section;
  final Kind kind;
  final int bit = 1 << ordinal();

  /** The key in its quotes, with its colon. */
  final String asSaved;

  Key(String spelling, Section section, Kind kind) {
    this.spelling = spelling;
    this.section = section;
    this.kind = kind;
    this.asSaved = "\"" + spelling + "\":";
  }

  /** The key as it is saved, such as "entry function". */
  public String spelling() {
    return spelling;
  }
}
