package timeslice.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BrushTest {
  @Test
  void aSignalWithNoWaiterIsNotDrawnAsAnError() {
    List<Object> arguments = new ArrayList<>();
    Painter painter =
        (Painter)
            Proxy.newProxyInstance(
                Painter.class.getClassLoader(),
                new Class<?>[] {Painter.class},
                (self, method, given) -> arguments.addAll(List.of(given)));
    new Brush(painter, Palette.LIGHT).noWaiter(0, 0);
    assertThat(arguments).contains(Palette.LIGHT.muted()).doesNotContain(Palette.LIGHT.danger());
  }
}
