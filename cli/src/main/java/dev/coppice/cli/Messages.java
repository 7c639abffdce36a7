package dev.coppice.cli;

import dev.coppice.io.text.Controls;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Standard error: lines of text and, at a terminal, a bar for work that has taken a while. */
final class Messages implements Consumer<String>, AutoCloseable {
  private static final long QUIET_NANOSECONDS = 700_000_000;
  private static final int STEPS = 100;

  private final Streams streams;
  private @Nullable ProgressBar bar;

  Messages(Streams streams) {
    this.streams = streams;
  }

  @Override
  public synchronized void accept(String line) {
    close();
    streams.err().println(Controls.spelledOut(line));
  }

  /** Returns what takes the part of a task that is done, from 0 to 1. */
  DoubleConsumer progress(String task) {
    if (!streams.atTerminal().contains(Streams.Kind.ERR)) {
      return part -> {};
    }
    long start = System.nanoTime();
    return part -> show(task, part, System.nanoTime() - start);
  }

  /** Any thread of a job may be the one that comes to load a taxonomy's names. */
  private synchronized void show(String task, double part, long nanoseconds) {
    if (bar == null && part < 1 && nanoseconds > QUIET_NANOSECONDS) {
      bar = newBar(task, (long) (part * STEPS), Duration.ofNanos(nanoseconds));
    }
    if (bar != null) {
      bar.stepTo((long) (part * STEPS));
    }
  }

  /** Wipes the bar, if there is one. */
  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }

  private ProgressBar newBar(String task, long done, Duration elapsed) {
    return new ProgressBarBuilder()
        .setTaskName(task)
        .setInitialMax(STEPS)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(200)
        .setConsumer(
            new DelegatingProgressBarConsumer(this::draw, 72) {
              @Override
              public void close() {
                draw("");
              }
            })
        .startsFrom(done, elapsed)
        .build();
  }

  private void draw(String line) {
    streams.err().print("\r" + line + "\033[K");
    streams.err().flush();
  }
}
