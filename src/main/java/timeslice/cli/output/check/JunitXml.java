package timeslice.cli.output.check;

import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import timeslice.homework.Assessment;
import timeslice.homework.ProbeResult;
import timeslice.homework.build.Remark;
import timeslice.text.Words;

/** A check's results by the schema of Ant's JUnit reports: a suite for each project. */
final class JunitXml {
  /** A test case. Its outcome is the name of its element, or empty if it passed. */
  private record Case(String name, String outcome, String type, String message, String text) {}

  private static final DateTimeFormatter TIMESTAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final StringBuilder xml =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

  private JunitXml() {}

  static String of(List<CheckedProject> all) {
    JunitXml report = new JunitXml();
    report.xml.append("<testsuites>\n");
    for (int id = 0; id < all.size(); id++) {
      report.suite(id, all.get(id));
    }
    return report.xml + "</testsuites>\n";
  }

  private void suite(int id, CheckedProject project) {
    List<Case> cases = cases(project);
    String name = project.name().isBlank() ? "." : project.name();
    xml.append("  <testsuite")
        .append(attribute("name", name))
        .append(attribute("package", "timeslice"))
        .append(attribute("id", id))
        .append(attribute("timestamp", TIMESTAMP.format(project.began())))
        .append(attribute("hostname", "localhost"))
        .append(attribute("tests", cases.size()))
        .append(attribute("failures", count(cases, "failure")))
        .append(attribute("errors", count(cases, "error")))
        .append(attribute("skipped", count(cases, "skipped")))
        .append(attribute("time", BigDecimal.valueOf(project.took().toMillis(), 3)))
        .append(">\n    <properties/>\n");
    cases.forEach(each -> testCase(name, each));
    xml.append("    <system-out>" + escaped(output(project)) + "</system-out>\n");
    xml.append("    <system-err/>\n  </testsuite>\n");
  }

  private void testCase(String suite, Case test) {
    xml.append(
        "    <testcase"
            + attribute("name", test.name())
            + attribute("classname", suite)
            + attribute("time", 0));
    if (test.outcome().isEmpty()) {
      xml.append("/>\n");
      return;
    }
    xml.append(">\n      <" + test.outcome() + attribute("message", test.message()))
        .append(test.type().isEmpty() ? "" : attribute("type", test.type()))
        .append(">" + escaped(test.text()) + "</" + test.outcome() + ">\n    </testcase>\n");
  }

  private static List<Case> cases(CheckedProject project) {
    Assessment assessment = project.assessment();
    if (assessment == null) {
      return List.of(
          new Case(
              "build", "error", "not built", "The project could not be checked.", project.error()));
    }
    List<Case> cases = new ArrayList<>();
    for (ProbeResult finding : assessment.findings()) {
      String name = finding.probe().name();
      String type = finding.verdict().word();
      cases.add(
          switch (finding.verdict()) {
            case PASS -> new Case(name, "", "", "", "");
            case DEPARTS -> new Case(name, "failure", type, finding.rule(), finding.text());
            case CRASHED -> new Case(name, "error", type, finding.rule(), finding.text());
            case SKIPPED -> new Case(name, "skipped", "", finding.text(), "");
          });
    }
    for (Remark error : assessment.memory()) {
      cases.add(
          new Case(
              "memory at " + error.place(),
              "failure",
              "memory error",
              error.text(),
              error.told("Memory error")));
    }
    return cases;
  }

  private static String output(CheckedProject project) {
    Assessment assessment = project.assessment();
    return assessment == null
        ? ""
        : Stream.concat(assessment.remarks().stream(), assessment.notes().stream())
            .collect(Collectors.joining("\n"));
  }

  private static long count(List<Case> cases, String outcome) {
    return cases.stream().filter(each -> each.outcome().equals(outcome)).count();
  }

  private static String attribute(String name, Object value) {
    return " " + name + "=\"" + escaped(value.toString()).replace("\"", "&quot;") + "\"";
  }

  /** It is all ASCII, so the encoding of the terminal does not matter. */
  private static String escaped(String text) {
    return text.lines()
        .map(Words::markup)
        .collect(Collectors.joining("\n"))
        .codePoints()
        .map(point -> isLegal(point) ? point : '?')
        .mapToObj(point -> point <= '~' ? Character.toString(point) : "&#" + point + ";")
        .collect(Collectors.joining());
  }

  private static boolean isLegal(int point) {
    return Character.getType(point) != Character.SURROGATE && point != 0xfffe && point != 0xffff;
  }
}
