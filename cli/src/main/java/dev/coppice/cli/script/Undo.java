package dev.coppice.cli.script;

import java.util.ArrayDeque;
import java.util.Deque;

/** A session's checkpoints, and the steps that lead back to each. */
public final class Undo {
  private final Deque<Runnable> steps = new ArrayDeque<>();
  private final Deque<Integer> stepsAtCheckpoints = new ArrayDeque<>();
  private boolean isRecording;

  /** Tells whether a checkpoint is open, and no rollback is under way. */
  public boolean isRecording() {
    return isRecording;
  }

  /** Notes a step. Steps are taken from the newest to the oldest, and note none themselves. */
  public void onRollback(Runnable step) {
    if (isRecording) {
      steps.push(step);
    }
  }

  /** Refuses a command if there is no checkpoint. */
  public void needCheckpoint(Words command) {
    if (!isRecording) {
      throw new CommandException(
          command.get(0).shown()
              + " needs a checkpoint, and there is none; write checkpoint first");
    }
  }

  public void checkpoint() {
    stepsAtCheckpoints.push(steps.size());
    isRecording = true;
  }

  public void commit() {
    stepsAtCheckpoints.pop();
    isRecording = !stepsAtCheckpoints.isEmpty();
    if (!isRecording) {
      steps.clear();
    }
  }

  public void rollback() {
    isRecording = false;
    for (int kept = stepsAtCheckpoints.pop(); steps.size() > kept; ) {
      steps.pop().run();
    }
    isRecording = !stepsAtCheckpoints.isEmpty();
  }
}
