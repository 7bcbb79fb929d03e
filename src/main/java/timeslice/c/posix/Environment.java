package timeslice.c.posix;

import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.libc.Libc;
import timeslice.kernel.event.OutsideSignal;

/**
 * What a process is given from outside.
 *
 * @param arguments with the program's name first
 * @param folder null if the program may not read files
 * @param warnings the compiler's warnings, which are shown at the start
 * @param librarySeed if it is set, rand and time give what a library gets with this seed
 */
public record Environment(
    List<String> arguments,
    String input,
    Libc.@Nullable Folder folder,
    List<String> warnings,
    long seed,
    int cpus,
    Ranking ranking,
    List<OutsideSignal> signals,
    boolean keepGoing,
    @Nullable Long librarySeed) {}
