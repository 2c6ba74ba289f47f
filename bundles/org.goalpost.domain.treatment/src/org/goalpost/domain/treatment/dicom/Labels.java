package org.goalpost.domain.treatment.dicom;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.goalpost.model.Spelling;

/**
 * The only way by which a file's text enters a model. People type patients' names into labels, so
 * one that holds any part of the patient's name or identifiers is replaced.
 */
final class Labels {
  private static final List<Tag> IDENTIFYING =
      List.of(
          Tag.PATIENT_NAME,
          Tag.PATIENT_ID,
          Tag.BIRTH_DATE,
          Tag.OTHER_PATIENT_IDS,
          Tag.OTHER_PATIENT_NAMES,
          Tag.ACCESSION_NUMBER);

  /** A shorter part is matched only as a whole word: Li is no reason to rename Liver. */
  private static final int DISTINCT = 4;

  private static final int LONGEST = 64;

  private final Set<String> secrets = new HashSet<>();
  private final Set<String> taken =
      new HashSet<>(
          Set.of("Structures", "Targets", "Organs", "Channels", "Dwells", "time", "totalTime"));
  private int replaced;

  Labels(List<DataSet> files) {
    for (DataSet file : files) {
      IDENTIFYING.forEach(tag -> secrets.addAll(words(file.text(tag, file.charset()))));
    }
    secrets.removeIf(word -> word.length() < 2 && word.chars().allMatch(c -> c < 128));
  }

  /** A name that no earlier one has, for a label from a file. */
  String name(String label, String fallback) {
    String name = Spelling.nameOf(label.replaceAll("[\\p{C}\"\\\\]", " ").strip());
    List<String> words = words(name);
    String joined = String.join("", words);
    boolean telling =
        joined.matches(".*\\d{6}.*")
            || secrets.stream()
                .anyMatch(s -> isDistinct(s) ? joined.contains(s) : words.contains(s));
    replaced += telling ? 1 : 0;
    return fresh(telling || name.isEmpty() || name.length() > LONGEST ? fallback : name);
  }

  /** A name that no earlier one has, for a text of our own. */
  String fresh(String wanted) {
    String name = wanted;
    for (int copy = 2; !taken.add(name); copy++) {
      name = wanted + "_" + copy;
    }
    return name;
  }

  /** How many labels have been replaced. */
  int replaced() {
    return replaced;
  }

  private static boolean isDistinct(String secret) {
    return secret.length() >= DISTINCT || secret.chars().anyMatch(c -> c >= 128);
  }

  private static List<String> words(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    return Arrays.stream(
            plain.split(
                "[^\\p{L}\\p{N}]+|(?<=\\p{L})(?=\\p{N})|(?<=\\p{N})(?=\\p{L})|(?<=\\p{Ll})(?=\\p{Lu})"))
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }
}
