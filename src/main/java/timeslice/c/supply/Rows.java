package timeslice.c.supply;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.Function;
import timeslice.c.code.Image;
import timeslice.c.machine.Call;

/** The rows of the supplied functions that one image calls. They are looked up once, by name. */
public final class Rows<C> {
  /** Finds the row of a name that a header declares. */
  public interface Table<C> {
    Row<? super C> row(String header, String name);
  }

  private final List<@Nullable Row<? super C>> byNumber = new ArrayList<>();

  public Rows(Image image, Table<C> table) {
    for (Function function : image.functions) {
      byNumber.add(function.header == null ? null : table.row(function.header, function.word));
    }
  }

  public Row<? super C> of(Call call) {
    return requireNonNull(byNumber.get(call.function().number));
  }

  public boolean include(Footprint footprint) {
    return byNumber.stream().anyMatch(row -> row != null && row.footprint() == footprint);
  }
}
