package timeslice.c;

import java.util.List;
import java.util.Random;

/** Writes a random valid library, rich in busy loops and in things that disturb them. */
final class RandomLibrary {
  static final int RUNS = Integer.getInteger("timeslice.runs", 1);
  static final List<String> THREADS = List.of("a", "b", "c");

  private static final String TOP =
      """
      #define PERIOD 7
      int g, h = 1; char text[8] = "abc"; enum { LAST = 2 };
      int same(int n) { return n; }
      int sum(int n) { int s = 0; for (int k = 0; k < n; k++) s += k; return s; }
      int deep(int n) { char pad[4]; return n ? deep(n - 1) : pad[1]; }
      void poll(void) { while (g == 0) same(1); }
      void child(void) { OS2021_ThreadWaitTime(3); g = !g; OS2021_ThreadSetEvent(LAST); }
      void ResourceReclaim(void) { while (1) OS2021_DeallocateThreadResource(); }
      """;

  private static final List<String> QUIET =
      List.of(
          ";",
          "i = (i + 1) % PERIOD;",
          "j = !j;",
          "j = same(g);",
          "j = sum(5);",
          "deep(2);",
          "h = 1;",
          "j = text[i % 3];",
          "j = strlen(text);",
          "srand(time(NULL)); j = rand() % 3;",
          "srand(4);",
          "j = time(NULL) % 2;",
          "if (i < 1500) i++;",
          "switch (i % 3) { case 0: same(0); case 1: break; default: sum(2); }",
          "OS2021_TestCancel();",
          "OS2021_DeallocateThreadResource();",
          "OS2021_ThreadCancel(\"kid\");");

  private static final List<String> LOUD =
      List.of(
          "g = !g;",
          "h++;",
          "j = rand() % 5;",
          "j = 6 / g;",
          "text[1] ^= 1;",
          "poll();",
          "printf(\"%d %d %s\\n\", i, j, text);",
          "cpu_burst(15);",
          "cpu_burst(0);",
          "OS2021_ThreadWaitTime(0);",
          "OS2021_ThreadWaitTime(37);",
          "OS2021_ThreadWaitEvent(1);",
          "OS2021_ThreadWaitEvent(LAST);",
          "OS2021_ThreadSetEvent(1);",
          "OS2021_ThreadSetEvent(j);",
          "OS2021_ThreadCancel(\"t2\");",
          "OS2021_ThreadCreate(\"kid\", \"child\", \"H\", 0);");

  private static final List<String> CONDITIONS =
      List.of("1", "!g", "g", "j != 2", "time(NULL) % 3", "text[1] == 'b'", "h < 2");

  private final Random random;

  RandomLibrary(Random random) {
    this.random = random;
  }

  String source() {
    StringBuilder source = new StringBuilder(TOP);
    for (String name : THREADS) {
      source.append("void ").append(name).append("(void) {\nint i = 0, j = 0;\n");
      for (int parts = 1 + random.nextInt(6); parts > 0; parts--) {
        source.append(random.nextInt(3) == 0 ? loop() : pick(LOUD));
      }
      source.append("}\n");
    }
    return source.toString();
  }

  private String loop() {
    StringBuilder body = new StringBuilder("{\n");
    for (int parts = random.nextInt(4); parts > 0; parts--) {
      body.append(pick(QUIET));
    }
    if (random.nextInt(4) == 0) {
      body.append("if (i == 3 && j) { i++; ").append(pick(LOUD)).append("j = 0; }\n");
    }
    String test = "while (" + pick(CONDITIONS) + ")";
    return random.nextBoolean() ? test + body + "}\n" : "do " + body + "} " + test + ";\n";
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size())) + "\n";
  }
}
