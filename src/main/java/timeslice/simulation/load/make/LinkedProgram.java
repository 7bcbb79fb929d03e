package timeslice.simulation.load.make;

import java.util.List;

/**
 * A program that a makefile links.
 *
 * @param name the name of the file that the linker writes
 * @param target the target whose recipe links it
 */
public record LinkedProgram(String name, String target, List<Compilation> sources) {}
