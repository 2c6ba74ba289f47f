package org.goalpost.engine;

import org.goalpost.core.result.Result;
import org.goalpost.core.run.RunListener;

/** Hears of a request from its start, on any of its threads. */
public interface EngineListener extends RunListener {
  /** Hears nothing. */
  EngineListener NONE = new EngineListener() {};

  /** The model has been read; the outline has its name, the method and the objectives. */
  default void started(Result outline) {}
}
