package timeslice.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.TKClipboard;
import java.lang.reflect.Proxy;
import java.util.Set;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.PickResult;
import javafx.scene.input.TransferMode;
import javafx.scene.input.ZoomEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import timeslice.ui.dialog.Credit;

/** What the window does with each system's gestures. */
class DesktopTest extends WindowFixture {
  @Test
  void aFileThatIsOfferedForMovingIsOnlyCopied() {
    TKClipboard files =
        (TKClipboard)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {TKClipboard.class},
                (self, method, arguments) ->
                    method.getName().equals("getTransferModes") ? Set.of(TransferMode.ANY) : true);
    interact(
        () -> {
          DragEvent offer =
              new DragEvent(
                  DragEvent.DRAG_OVER,
                  DragboardHelper.createDragboard(files),
                  0,
                  0,
                  0,
                  0,
                  TransferMode.MOVE,
                  null,
                  null,
                  null);
          stage.getScene().getOnDragOver().handle(offer);
          assertThat(offer.getAcceptedTransferMode()).isEqualTo(TransferMode.COPY);
        });
  }

  @Test
  void aPinchZoomsTheChart() {
    goTo(3700);
    long before = timeLeftOfTheMiddle();
    pinch(Double.NaN);
    assertThat(timeLeftOfTheMiddle()).isEqualTo(before);
    pinch(4);
    assertThat(timeLeftOfTheMiddle()).isGreaterThan(before + 300);
  }

  @ParameterizedTest
  @EnumSource(names = {"CONTROL", "COMMAND"})
  void theWheelZoomsTheChartWith(KeyCode key) {
    goTo(3700);
    long before = timeLeftOfTheMiddle();
    moveTo(canvas()).press(key).scroll(6).release(key);
    assertThat(timeLeftOfTheMiddle()).isGreaterThan(before + 20);
  }

  @Test
  void aboutListsEveryLibraryWithItsLicence() {
    menu("About");
    for (Credit credit : Credit.all()) {
      assertThat(texts(".help")).contains(credit.works(), credit.licence(), credit.address());
    }
    clickOn("Close");
  }

  private Node canvas() {
    return window.panes.chart.getChildrenUnmodifiable().get(0);
  }

  private void pinch(double factor) {
    Point2D at = canvas().localToScene(window.panes.chart.getWidth() / 2, 27);
    PickResult pick = new PickResult(canvas(), at.getX(), at.getY());
    interact(
        () ->
            Event.fireEvent(
                canvas(),
                new ZoomEvent(
                    ZoomEvent.ZOOM,
                    at.getX(),
                    at.getY(),
                    0,
                    0,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    factor,
                    factor,
                    pick)));
  }

  /** Zooming in on the middle brings this nearer to it. */
  private long timeLeftOfTheMiddle() {
    settle();
    clickOn(canvas().localToScreen(window.panes.chart.getWidth() / 4, 27));
    return workspace.player().now();
  }
}
