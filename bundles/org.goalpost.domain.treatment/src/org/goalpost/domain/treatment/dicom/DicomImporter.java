package org.goalpost.domain.treatment.dicom;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.format.Format;
import org.goalpost.model.reading.Notices;
import org.goalpost.model.treatment.TreatmentPackage;

/**
 * Turns an RTPLAN and the RTSTRUCT beside it into a treatment. File names often hold a patient's
 * number, so none enters the model or a warning; an error names only the file that the user gave.
 */
public final class DicomImporter implements Format.Importer {
  private static final int MOST_BYTES = 200 << 20;
  private static final int HEAD = 16 << 10;
  private static final Set<String> MODALITIES =
      Set.of("RTSTRUCT", "RTDOSE", "RTIMAGE", "RTRECORD", "CT", "MR", "US", "PT", "REG", "SEG");

  @Override
  public List<String> fileExtensions() {
    return List.of("dcm");
  }

  @Override
  public String toModel(Path file, Consumer<Diagnostic> warnings) throws IOException {
    try {
      return convert(
          file,
          (cause, advice) ->
              warnings.accept(Diagnostic.warning(SourceLocation.NONE, cause, advice)));
    } catch (Refusal refusal) {
      throw new InputException(
          SourceLocation.of(file.toString()), String.valueOf(refusal.getMessage()), refusal.advice);
    }
  }

  private static String convert(Path file, BiConsumer<String, String> warnings) throws IOException {
    String modality = DicomReader.identify(start(file, HEAD)).text(Tag.MODALITY);
    if (!modality.equals("RTPLAN")) {
      throw new Refusal(
          "this is not an RTPLAN" + (MODALITIES.contains(modality) ? " but " + modality : ""),
          "Give the plan; its RTSTRUCT is found beside it.");
    }
    DataSet plan = DicomReader.read(whole(file));
    PlanText.check(plan);
    Optional<DataSet> set = structureSet(file, plan);
    if (set.isEmpty()) {
      warnings.accept("the plan names no RTSTRUCT, so the model has no structures", "");
    }
    Labels labels = new Labels(Stream.concat(Stream.of(plan), set.stream()).toList());
    StructureText structures = new StructureText(labels, warnings);
    try {
      set.ifPresent(structures::read);
    } catch (Refusal refusal) {
      throw inStructureSet(refusal);
    }
    PlanText statements = new PlanText(plan, labels, warnings);
    String points = statements.points();
    String implant = statements.write();
    if (labels.replaced() > 0) {
      warnings.accept(
          "labels that might identify the patient were replaced: " + labels.replaced(), "");
    }
    return ("// " + Notices.of(TreatmentPackage.Literals.TREATMENT).orElseThrow() + "\n")
        + ("treatment Plan\n\n" + structures.objectives() + "\n" + implant)
        + (points.isEmpty() ? "" : "\n" + points)
        + structures.structures();
  }

  /** Only the one that the plan names will do: another could be of another patient. */
  private static Optional<DataSet> structureSet(Path file, DataSet plan) throws IOException {
    Optional<String> wanted =
        plan.items(Tag.REFERENCED_STRUCTURE_SET_SEQUENCE).stream()
            .map(reference -> reference.text(Tag.REFERENCED_SOP_INSTANCE))
            .filter(uid -> !uid.isEmpty())
            .findFirst();
    if (wanted.isEmpty()) {
      return Optional.empty();
    }
    try (Stream<Path> beside = Files.list(file.toAbsolutePath().resolve("..").normalize())) {
      Path found =
          beside
              .filter(Files::isRegularFile)
              .sorted()
              .filter(other -> isStructureSet(other, wanted.get()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new Refusal(
                          "no readable file beside it is the plan's RTSTRUCT",
                          "Export the structure set to the same folder, in little endian."));
      try {
        return Optional.of(DicomReader.read(whole(found)));
      } catch (Refusal refusal) {
        throw inStructureSet(refusal);
      }
    }
  }

  private static Refusal inStructureSet(Refusal refusal) {
    return new Refusal("in its RTSTRUCT, " + refusal.getMessage(), refusal.advice);
  }

  private static boolean isStructureSet(Path file, String uid) {
    try {
      DataSet head = DicomReader.identify(start(file, HEAD));
      return head.text(Tag.MODALITY).equals("RTSTRUCT") && head.text(Tag.SOP_INSTANCE).equals(uid);
    } catch (Refusal | IOException anotherKindOfFile) {
      return false;
    }
  }

  private static byte[] whole(Path file) throws IOException {
    if (Files.size(file) > MOST_BYTES) {
      throw new Refusal("the file is larger than 200 MB", "Export fewer structures.");
    }
    return start(file, MOST_BYTES);
  }

  private static byte[] start(Path file, int bytes) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(bytes);
    }
  }
}
