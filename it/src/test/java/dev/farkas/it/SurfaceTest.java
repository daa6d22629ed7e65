package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each type of {@link Old} has changed in one way in {@link New}. */
public class SurfaceTest {
  @ParameterizedTest
  @CsvSource({
    "GainsConstant, false",
    "GainsCase, false",
    "GainsComponent, false",
    "GainsAbstractMethod, false",
    "LosesMethod, false",
    "ChangesTypeArgument, false",
    "ChangesValue, false",
    "BecomesFinal, false",
    "BecomesHidden, false",
    "GainsDefaultMethod, true",
    "GainsMethod, true"
  })
  void tellsABreakFromAnAddition(String type, boolean compatible) throws Exception {
    assertEquals(compatible, surface("New", type).containsAll(surface("Old", type)));
  }

  private static Set<String> surface(String version, String type) throws Exception {
    return Surface.of(Class.forName(SurfaceTest.class.getName() + "$" + version + "$" + type))
        .stream()
        .map(line -> line.replace("$" + version, ""))
        .collect(Collectors.toSet());
  }

  public interface Old {
    enum GainsConstant {
      FIRST
    }

    sealed interface GainsCase {
      record First() implements GainsCase {}
    }

    record GainsComponent(int first) {}

    interface GainsAbstractMethod {}

    class LosesMethod {
      public void run() {}
    }

    interface ChangesTypeArgument {
      List<String> names();
    }

    interface ChangesValue {
      String NAME = "old";
    }

    class BecomesFinal {}

    class BecomesHidden {
      public BecomesHidden() {}
    }

    interface GainsDefaultMethod {}

    class GainsMethod {}
  }

  public interface New {
    enum GainsConstant {
      FIRST,
      SECOND
    }

    sealed interface GainsCase {
      record First() implements GainsCase {}

      record Second() implements GainsCase {}
    }

    record GainsComponent(int first, int second) {
      public GainsComponent(int first) {
        this(first, 0);
      }
    }

    interface GainsAbstractMethod {
      void run();
    }

    class LosesMethod {}

    interface ChangesTypeArgument {
      List<Object> names();
    }

    interface ChangesValue {
      String NAME = "new";
    }

    final class BecomesFinal {}

    class BecomesHidden {
      BecomesHidden() {}
    }

    interface GainsDefaultMethod {
      default void run() {}
    }

    class GainsMethod {
      public void run() {}
    }
  }
}
