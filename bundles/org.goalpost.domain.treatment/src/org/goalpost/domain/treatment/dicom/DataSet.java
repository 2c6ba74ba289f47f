package org.goalpost.domain.treatment.dicom;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.goalpost.dose.Vector;

/** The attributes of a DICOM file, or of one item in a sequence. */
final class DataSet {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][+-]?\\d{1,3})?");
  private static final double FARTHEST = 10_000;
  private static final double LARGEST = 1e9;

  private final Map<Tag, byte[]> values = new EnumMap<>(Tag.class);
  private final Map<Tag, List<DataSet>> sequences = new EnumMap<>(Tag.class);

  void put(Tag tag, byte[] value) {
    values.put(tag, value);
  }

  void put(Tag tag, List<DataSet> items) {
    sequences.put(tag, items);
  }

  List<DataSet> items(Tag tag) {
    return sequences.getOrDefault(tag, List.of());
  }

  /** A code or an identifier; empty if it is absent. */
  String text(Tag tag) {
    return text(tag, StandardCharsets.ISO_8859_1);
  }

  String text(Tag tag, Charset charset) {
    return new String(values.getOrDefault(tag, new byte[0]), charset).replace('\0', ' ').strip();
  }

  /** How this file spells names. */
  Charset charset() {
    return text(Tag.CHARACTER_SET).equals("ISO_IR 192")
        ? StandardCharsets.UTF_8
        : StandardCharsets.ISO_8859_1;
  }

  OptionalDouble findNumber(Tag tag) {
    double[] numbers = numbers(tag);
    return numbers.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(numbers[0]);
  }

  double number(Tag tag) {
    return findNumber(tag).orElseThrow(() -> Refusal.damaged("the " + tag.words() + " is missing"));
  }

  List<Vector> places(Tag tag) {
    double[] numbers = numbers(tag);
    List<Vector> places = new ArrayList<>();
    for (int i = 0; i + 2 < numbers.length; i += 3) {
      places.add(new Vector(numbers[i], numbers[i + 1], numbers[i + 2]));
    }
    if (numbers.length % 3 != 0 || places.stream().anyMatch(place -> place.length() > FARTHEST)) {
      throw Refusal.damaged("the " + tag.words() + " holds no x, y and z in a patient");
    }
    return places;
  }

  /** A direction of three binary floats, if it is there and of about length 1. */
  Optional<Vector> direction(Tag tag) {
    byte[] bytes = values.getOrDefault(tag, new byte[0]);
    if (bytes.length != 3 * Float.BYTES) {
      return Optional.empty();
    }
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    return Optional.of(new Vector(in.getFloat(), in.getFloat(), in.getFloat()))
        .filter(direction -> Math.abs(direction.length() - 1) < 0.1);
  }

  private double[] numbers(Tag tag) {
    String text = text(tag);
    String[] words = text.isEmpty() ? new String[0] : text.split("\\\\", -1);
    double[] numbers = new double[words.length];
    for (int i = 0; i < words.length; i++) {
      String word = words[i].strip();
      numbers[i] = NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
      if (!(Math.abs(numbers[i]) <= LARGEST)) {
        throw Refusal.damaged("the " + tag.words() + " is not a usable number");
      }
    }
    return numbers;
  }
}
