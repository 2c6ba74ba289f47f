package org.goalpost.ui.editor.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.goalpost.core.InputException;
import org.goalpost.io.DecodedText;
import org.jspecify.annotations.Nullable;

/**
 * Tells the platform a model's encoding. Were a Windows file opened as UTF-8, saving it would
 * destroy each accented letter.
 */
public final class EncodingDescriber implements ITextContentDescriber {
  private static final List<byte[]> MARKS =
      List.of(
          IContentDescription.BOM_UTF_8,
          IContentDescription.BOM_UTF_16LE,
          IContentDescription.BOM_UTF_16BE);

  @Override
  public int describe(InputStream contents, @Nullable IContentDescription description)
      throws IOException {
    if (description != null) {
      byte[] bytes = contents.readAllBytes();
      Optional<byte[]> mark = MARKS.stream().filter(each -> startsWith(bytes, each)).findFirst();
      if (mark.isPresent()) {
        description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark.get());
      } else {
        description.setProperty(IContentDescription.CHARSET, guess(bytes).name());
      }
    }
    return IContentDescriber.INDETERMINATE;
  }

  @Override
  public int describe(Reader contents, @Nullable IContentDescription description) {
    return IContentDescriber.INDETERMINATE;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.BYTE_ORDER_MARK, IContentDescription.CHARSET};
  }

  static boolean startsWith(byte[] bytes, byte[] mark) {
    return Arrays.equals(bytes, 0, Math.min(bytes.length, mark.length), mark, 0, mark.length);
  }

  /** The same guess as a run makes. */
  private static Charset guess(byte[] bytes) {
    try {
      return DecodedText.of(bytes, "").charset();
    } catch (InputException notText) {
      return StandardCharsets.UTF_8;
    }
  }
}
