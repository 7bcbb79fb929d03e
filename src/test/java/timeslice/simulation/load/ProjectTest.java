package timeslice.simulation.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import timeslice.simulation.load.make.Compilation;

class ProjectTest {
  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private Project read(String makefile, String target) throws Exception {
    for (String name : List.of("a.c", "b.c", "src/c.c", "src/d.c", "lib/e.c")) {
      write(name, "");
    }
    write("lib/Makefile", "CFLAGS = -DLIB$(V)\nlibe.a: e.o\n\t$(AR) $(ARFLAGS) $@ $?\n");
    write("flags.mk", "CFLAGS += -DINCLUDED\n");
    write("Makefile", makefile);
    return Project.read(folder, target);
  }

  /** Each source, followed by its -I and -D. */
  private String describe(Project project) {
    List<String> words = new ArrayList<>();
    for (Compilation source : project.sources()) {
      words.add(folder.relativize(source.file()).toString());
      source.includes().forEach(each -> words.add("-I" + folder.relativize(each)));
      source.options().stream()
          .filter(option -> option.matches("-(D|U|std).*"))
          .forEach(words::add);
    }
    return String.join(" ", words).replace('\\', '/');
  }

  static Stream<Arguments> makefiles() {
    return Stream.of(
        arguments("a: b.o", "a.c b.c"),
        arguments("CPPFLAGS = -I src\nall: a\na: a.o b.o", "a.c -Isrc b.c -Isrc"),
        arguments("x: ; cc b.c\nsimulator: a.c ; cc -o $@ $<", "a.c"),
        arguments("all:\n\tcc -o x b.c\n\tcc -o simulator a.c", "a.c"),
        arguments("clean:\n\trm x\nx:\n\t@gcc b.c 2>&1 >log && ./x # a.c\ny: ; cc a.c", "b.c"),
        arguments(
            "A = $(B)\nC := $(B)\nB ?= 1\nB ?= 2\nA += $(D)\nD = -DZ\nx: ; cc -DA$(A) -DC$(C) a.c",
            "a.c -DA1 -DZ -DC"),
        arguments(
            "S = $(wildcard src/*.c)\n"
                + "x: $(S:src/%.c=o/%.o)\n"
                + "\tcc $^\n"
                + "o/%.o: src/%.c | o\n"
                + "\tcc -D$* -c $< -o $@",
            "src/c.c -Dc src/d.c -Dd"),
        arguments(
            "O = $(addsuffix .o,$(filter-out b,a b))\n"
                + "x: $(O) ; cc $+\n"
                + "$(O): %.o: %.c ; cc -UX -c $<",
            "a.c -UX"),
        arguments(
            ".c.o:\n\tcc -std=c99 -c $<\nx: a.o \\\n  b.o\n\tcc \\\n\t $^",
            "a.c -std=c99 b.c -std=c99"),
        arguments("VPATH = src\nvpath %.c lib\nx: c.o e.o ; cc $^", "src/c.c lib/e.c"),
        arguments("include flags.mk\n-include none\na:", "a.c -DINCLUDED"),
        arguments(
            "ifdef N\n"
                + "F = 1\n"
                + "else ifeq ($(shell uname),Linux)\n"
                + "F = 2\n"
                + "else\n"
                + "F = 3\n"
                + "endif\n"
                + "x:\n"
                + "ifneq '$F' '2'\n"
                + "\tcc b.c\n"
                + "endif\n"
                + "\tcc -DF=$F a.c",
            "a.c -DF=2"),
        arguments(
            "define P\n$1: $1.c\n\tcc -D$1 $$<\nendef\n$(foreach p,b a,$(eval $(call P,$p)))",
            "b.c -Db"),
        arguments("x: CFLAGS += -DX\nb.o: CFLAGS = -DB\nx: a.o b.o ; cc $^", "a.c -DX b.c -DB"),
        arguments("x: a.o\n\t$(MAKE) -C lib V=2\n\tcc $< -Llib -le -lm", "a.c lib/e.c -DLIB2"),
        arguments("x: ; (cd lib && make); cc a.c lib/libe.a", "a.c lib/e.c -DLIB"),
        arguments("x: ; cc $(shell find src -name '*.c') `pkg-config --libs z`", "src/c.c src/d.c"),
        arguments("x: ; cc -c *.c\n\tcc *.o", "a.c b.c"),
        arguments(
            "x: ; cc b.c\nx: ; cc -I/usr/include -DS=\\\"s\\\" '-DT=1 + 2' a.c\r\n",
            "a.c -DS=\"s\" -DT=1 + 2"));
  }

  @ParameterizedTest
  @MethodSource("makefiles")
  void theSourcesAndOptionsAreThoseOfMake(String makefile, String expected) throws Exception {
    Project project = read(makefile, "");
    assertThat(project.notes()).isEmpty();
    assertThat(describe(project)).isEqualTo(expected);
  }

  static Stream<Arguments> badMakefiles() {
    String doubling = "A := 0123456789\n" + "A := $A $A\n".repeat(60);
    return Stream.of(
        arguments("include Makefile", "Makefile includes itself"),
        arguments("A = $(B)\nB = $(A)\nx: $(A)", "\"A\" refers to itself"),
        arguments("F = $(call F)\nx: $(call F)", "nested more than 100 deep"),
        arguments("x: ; $(MAKE) x", "nested more than 100 deep"),
        arguments(doubling, "more than 50 million characters"),
        arguments("x: $(A", "is not closed"),
        arguments("ifdef A", "an endif is missing"),
        arguments("x:\n    cc a.c", "a recipe begins with a tab"),
        arguments("x: ; cc gone.c", "gone.c, which is not there"),
        arguments("x: ; cc $(shell sh list.sh)", "it links no program"));
  }

  @ParameterizedTest
  @MethodSource("badMakefiles")
  void everyFileIsTakenIfTheMakefileCannotBeFollowed(String makefile, String why) throws Exception {
    Project project = read(makefile, "");
    assertThat(project.files()).containsExactly(folder.resolve("a.c"), folder.resolve("b.c"));
    assertThat(project.notes()).singleElement().asString().contains(why, "every .c file");
  }

  @Test
  void aTargetIsFoundByItsNameOrByItsProgram() throws Exception {
    String makefile = "one: ; cc -o first a.c\ntwo: ; cc -o second b.c\nclean: ; rm first";
    assertThat(describe(read(makefile, "two"))).isEqualTo("b.c");
    assertThat(describe(read(makefile, "second"))).isEqualTo("b.c");
    assertThat(Project.targets(folder)).containsExactly("one", "two");
    assertThatThrownBy(() -> read(makefile, "clean")).hasMessageContaining("use one of one, two");
  }

  @Test
  void aShellCommandIsNeverRun() throws Exception {
    Path sign = folder.resolve("sign");
    read("A := $(shell touch " + sign + ")\nx: ; touch " + sign + "; cc a.c", "");
    assertThat(sign).doesNotExist();
  }
}
