package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.farkas.api.IntegerProgram;
import dev.farkas.engine.Farkas;
import dev.farkas.engine.Pipeline;
import dev.farkas.formats.Vipr;
import dev.farkas.formats.ViprRecorder;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What lazy rows throw is theirs, whoever has asked them and whatever its kind. */
class ThrowingCallbackTest {
  @SuppressWarnings("unchecked") // As Kotlin does, which has no checked exceptions.
  private static <T extends Throwable> void sneak(Throwable any) throws T {
    throw (T) any;
  }

  @Test
  void aCheckedExceptionReachesTheCallerOfASolveAndOfACheck(@TempDir Path folder)
      throws IOException {
    var ip = IntegerProgram.builder();
    IntegerProgram plain = ip.maximize(ip.binary("b")).build();
    Path file = folder.resolve("b.vipr");
    try (ViprRecorder proof = ViprRecorder.open()) {
      proof.write(Pipeline.builder().build().solve(plain, proof).outcome(), file);
    }
    Exception own = new Exception("the database is down");
    IntegerProgram lazy = ip.lazyRows(point -> sneak(own)).build();
    assertSame(own, assertThrows(Exception.class, () -> Farkas.solve(lazy)));
    assertSame(own, assertThrows(Exception.class, () -> Vipr.check(lazy, file)));
  }
}
