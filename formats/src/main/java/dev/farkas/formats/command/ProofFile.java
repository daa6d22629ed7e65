package dev.farkas.formats.command;

import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Input;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Tells a VIPR proof from an answer file. */
public final class ProofFile {
  private static final int HEAD = 4096;

  private ProofFile() {}

  /** Reads the start of a stream, which may be compressed, and tells whether a proof begins so. */
  public static boolean begins(InputStream stream, String name) throws IOException {
    try (InputStream text = Input.text(stream)) {
      String head = new String(text.readNBytes(HEAD), StandardCharsets.ISO_8859_1).strip();
      return head.startsWith("%") || head.startsWith("VER");
    } catch (BadInput fault) {
      throw fault.in(name, 0);
    }
  }
}
