package org.goalpost.io.result;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.goalpost.core.InputException;
import org.goalpost.io.DecodedText;

/** A digest of a model and of the data files that it names, to tell when either has changed. */
public final class Fingerprint {
  private static final String UNREADABLE = "unreadable";
  private static final Pattern FILE_NAME = Pattern.compile("\"([^\"\\r\\n]{1,250}\\.\\w{1,8})\"");

  private Fingerprint() {}

  /** The fingerprint of what is on disk now. */
  public static String of(Path model) {
    if (!Files.isRegularFile(model)) {
      return UNREADABLE;
    }
    try {
      byte[] text = Files.readAllBytes(model);
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(text);
      for (String name : quotedFileNames(DecodedText.of(text, model.toString()).text())) {
        addIfPresent(model, name, digest);
      }
      return "sha256:" + HexFormat.of().formatHex(digest.digest());
    } catch (IOException | InputException e) {
      return UNREADABLE;
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }

  /** Every domain names its data in quotes, so no parser is needed. */
  private static List<String> quotedFileNames(String text) {
    return FILE_NAME.matcher(text).results().map(match -> match.group(1)).distinct().toList();
  }

  private static void addIfPresent(Path model, String name, MessageDigest digest)
      throws IOException {
    Path file;
    try {
      file = model.resolveSibling(name);
    } catch (InvalidPathException notAFileName) {
      return;
    }
    if (Files.isRegularFile(file)) {
      try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
        in.transferTo(OutputStream.nullOutputStream());
      }
    }
  }
}
