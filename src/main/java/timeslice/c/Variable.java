package timeslice.c;

/** A variable as a debugger shows it. The value of a long array or string is cut short. */
public record Variable(String name, String type, String value) {}
