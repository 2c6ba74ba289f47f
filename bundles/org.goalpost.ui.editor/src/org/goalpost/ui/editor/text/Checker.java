package org.goalpost.ui.editor.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.widgets.Widget;
import org.goalpost.core.threads.Daemons;
import org.goalpost.language.ide.Colouring;
import org.goalpost.language.ide.Fold;
import org.goalpost.language.ide.Outline;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.language.source.ModelText;
import org.goalpost.ui.Log;
import org.goalpost.ui.UiThread;
import org.jspecify.annotations.Nullable;

/**
 * Checks the text of one viewer in the background whenever typing pauses. Colours, folds, markers,
 * the outline and the other pages all follow it, so a version is compiled only once.
 */
public final class Checker {
  private static final long TYPING_PAUSE_MILLIS = 200;
  private static final Map<ITextViewer, Checker> ALL = new ConcurrentHashMap<>();

  private final ITextViewer viewer;
  private final ListenerList<Consumer<Checked>> listeners = new ListenerList<>();
  private final ListenerList<Consumer<DocumentEvent>> editListeners = new ListenerList<>();
  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(Daemons.named("Checking a model"));
  private @Nullable Future<?> pending;
  private volatile long version;
  private volatile long checkedVersion = -1;
  private volatile @Nullable Checked latest;

  /** One version of the text, with all that is shown for it. */
  public record Checked(
      Snapshot snapshot,
      List<Colouring.Coloured> colours,
      List<Outline> outline,
      List<Fold> folds) {
    static Checked of(ModelText text) {
      Snapshot snapshot = Snapshot.of(text);
      List<Outline> outline = Outline.of(snapshot);
      return new Checked(snapshot, Colouring.of(snapshot), outline, Fold.of(snapshot, outline));
    }
  }

  private final IDocumentListener edits =
      new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {
          editListeners.forEach(listener -> listener.accept(event));
          checkAfter(TYPING_PAUSE_MILLIS);
        }

        @Override
        public void documentChanged(DocumentEvent event) {
          checkAfter(TYPING_PAUSE_MILLIS);
        }
      };

  private Checker(ITextViewer viewer) {
    this.viewer = viewer;
    viewer.addTextInputListener(
        new ITextInputListener() {
          @Override
          public void inputDocumentAboutToBeChanged(IDocument old, IDocument next) {}

          @Override
          public void inputDocumentChanged(@Nullable IDocument old, @Nullable IDocument next) {
            follow(old, next);
          }
        });
    viewer.getTextWidget().addDisposeListener(event -> dispose());
    follow(null, viewer.getDocument());
  }

  /** The viewer's checker, started if need be. For the UI thread. */
  public static Checker of(ITextViewer viewer) {
    return ALL.computeIfAbsent(viewer, Checker::new);
  }

  /** The viewer's checker, if it shows a model. */
  public static Optional<Checker> find(ITextViewer viewer) {
    return Optional.ofNullable(ALL.get(viewer));
  }

  /** The checkers of the viewers that show a file. */
  public static List<Checker> showing(IFile file) {
    return ALL.values().stream().filter(each -> each.file().equals(Optional.of(file))).toList();
  }

  /** The workspace's file behind the viewer, if there is one. */
  public Optional<IFile> file() {
    return Optional.ofNullable(viewer.getDocument()).flatMap(Documents::file);
  }

  /** The text as it is now. */
  public ModelText text() {
    IDocument document = viewer.getDocument();
    return document == null ? ModelText.of("") : Documents.text(document);
  }

  /** The last check, of whichever version. */
  public Optional<Checked> latest() {
    return Optional.ofNullable(latest);
  }

  /** The last check, if the text has not changed since. */
  public Optional<Checked> current() {
    return checkedVersion == version ? latest() : Optional.empty();
  }

  /** A snapshot of the text as it is now, made on the spot if the background has not caught up. */
  public Snapshot now() {
    return current().map(Checked::snapshot).orElseGet(() -> Snapshot.of(text()));
  }

  /** Runs an action on the UI thread after each check, for as long as the widget lives. */
  public void onChecked(Widget owner, Consumer<Checked> action) {
    listeners.add(action);
    owner.addDisposeListener(event -> listeners.remove(action));
  }

  /** Runs an action just before each edit. */
  public void beforeEdit(Consumer<DocumentEvent> action) {
    editListeners.add(action);
  }

  /** Checks without waiting for a pause in typing. Any thread may call. */
  public void check() {
    checkAfter(0);
  }

  private synchronized void checkAfter(long millis) {
    long wanted = ++version;
    cancelPending();
    if (!worker.isShutdown()) {
      pending = worker.schedule(() -> run(wanted), millis, TimeUnit.MILLISECONDS);
    }
  }

  private void cancelPending() {
    if (pending != null) {
      // The first check loads classes, and an interruption there would spoil them for good.
      pending.cancel(latest != null);
    }
  }

  private void run(long wanted) {
    try {
      Checked checked = Checked.of(text());
      UiThread.later(() -> publish(checked, wanted));
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      // An interruption surfaces in many shapes, and always means that a newer check is due.
      if (wanted == version) {
        Log.error("Could not check " + text().file(), e);
      }
    }
  }

  private void publish(Checked checked, long wanted) {
    if (wanted == version) {
      latest = checked;
      checkedVersion = wanted;
      for (Consumer<Checked> listener : listeners) {
        SafeRunner.run(() -> listener.accept(checked));
      }
    }
  }

  private void follow(@Nullable IDocument old, @Nullable IDocument next) {
    if (old != null) {
      old.removeDocumentListener(edits);
    }
    if (next != null) {
      next.addDocumentListener(edits);
      check();
    }
  }

  private synchronized void dispose() {
    version++;
    cancelPending();
    worker.shutdown();
    follow(viewer.getDocument(), null);
    ALL.remove(viewer);
  }
}
