package dev.coppice.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Passes on a reader's notes, and keeps what else the command needs to know about a file. */
public final class Findings implements Consumer<String> {
  /** The omission of every Newick file, which counts only if a table would take its place. */
  public static final String NEWICK = "a tree in Newick, which this name would turn into a table";

  /** The omission of every .coppice file, which counts only if text would take its place. */
  public static final String BINARY = "a .coppice file, which this name would turn into text";

  private final Consumer<String> notes;
  final List<String> roles = new ArrayList<>();
  final List<String> omissions = new ArrayList<>();

  public Findings(Consumer<String> notes) {
    this.notes = notes;
  }

  @Override
  public void accept(String note) {
    notes.accept(note);
  }

  /** Returns the lines for {@code --stats} that say how the file was read. */
  public List<String> roles() {
    return List.copyOf(roles);
  }

  /** Returns what the file holds that a save would not write back, each as a noun phrase. */
  public List<String> omissions() {
    return omissions.stream().filter(what -> !what.equals(NEWICK)).distinct().toList();
  }

  /** Returns what the file holds that a save as a .coppice file would not write back. */
  public List<String> omissionsFromBinary() {
    return omissions().stream().filter(what -> !what.equals(BINARY)).toList();
  }

  /** Returns what the file holds that a save as a table would not write back. */
  public List<String> omissionsFromTable() {
    return omissions.stream().distinct().toList();
  }
}
