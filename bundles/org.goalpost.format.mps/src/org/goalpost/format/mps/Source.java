package org.goalpost.format.mps;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.SourceLocation;
import org.goalpost.io.DecodedText;
import org.goalpost.io.FileNames;

/**
 * The lines of a file.
 *
 * @param doubt present if its code page was guessed
 */
record Source(String file, List<String> lines, Optional<Diagnostic> doubt) {
  static Source of(Path file) {
    DecodedText decoded = DecodedText.read(file);
    // An accent may be typed in two ways, which must give one name.
    // Word processors and web pages put in these blanks and minus signs, and DOS its end mark.
    String text =
        Normalizer.normalize(decoded.text(), Normalizer.Form.NFC)
            .replace('\u00a0', ' ')
            .replace('\u202f', ' ')
            .replace('\u001a', ' ')
            .replace('\u2212', '-');
    return new Source(file.toString(), text.lines().toList(), decoded.doubt());
  }

  /** The file's name without its folder and ending. */
  String stem() {
    return FileNames.stem(Path.of(file));
  }

  /** Both are counted from 0. */
  SourceLocation at(int line, int column) {
    return new SourceLocation(file, line + 1, column + 1);
  }

  SourceLocation end() {
    return at(Math.max(0, lines.size() - 1), 0);
  }
}
