package io.ulsync.steps.live;

import io.ulsync.drivers.recorder.RecorderSpec;
import io.ulsync.drivers.recorder.Take;
import io.ulsync.reports.store.ScenarioFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * The recordings that a run keeps, up to a size. Nothing on it is ever replaced.
 *
 * @param folder in the run's folder
 */
record RecordingShelf(Path folder, long limit) {
  static final String NAME = "recordings";

  /** Keeps a take if there is room, and says what became of it. */
  String keep(String id, Take take) throws IOException {
    // The take lies on the shelf already, under a passing name.
    if (Take.bytes(folder) > limit) {
      return "The recording is not kept, since the run keeps at most "
          + limit / RecorderSpec.MEGABYTE
          + " MB of them. Raise keep in [recorder].";
    }
    String name = ScenarioFolder.name(id);
    Path place = folder.resolve(name);
    for (int count = 2; Files.exists(place, LinkOption.NOFOLLOW_LINKS); count++) {
      place = folder.resolve(name + "." + count);
    }
    Files.move(take.folder(), place);
    return "The recording is kept in the run's folder, as %s/%s/%s."
        .formatted(NAME, place.getFileName(), take.file().getFileName());
  }

  void removeIfEmpty() throws IOException {
    if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> entries = Files.list(folder)) {
        if (entries.findAny().isPresent()) {
          return;
        }
      }
      Files.delete(folder);
    }
  }
}
