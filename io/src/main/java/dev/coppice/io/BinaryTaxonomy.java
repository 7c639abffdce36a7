package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;
import static dev.coppice.stored.Section.ANY;

import dev.coppice.io.text.IntList;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextList;
import dev.coppice.stored.FormException;
import dev.coppice.stored.Payload;
import dev.coppice.stored.Section;
import dev.coppice.stored.Texts;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** A taxonomy's other names in a .coppice file. They stay where they lie in their section. */
final class BinaryTaxonomy implements TaxonomySource {
  static final String TAG = "TAXA";

  private final Aliases scientific;
  private final Aliases retired;
  private final Aliases synonyms;
  private final Texts deleted;

  BinaryTaxonomy(Section section, int vertices) throws FormException {
    scientific = Aliases.read(section, vertices);
    retired = Aliases.read(section, vertices);
    synonyms = Aliases.read(section, vertices);
    deleted = section.texts(ANY);
    section.finish();
  }

  /** Takes the number that each of the source's vertices has now, or NONE. */
  static Payload write(TaxonomySource source, int[] vertexOf) throws IOException {
    Payload payload = new Payload(TAG);
    Aliases.write(source::scientificNames, vertexOf, payload);
    Aliases.write(source::retiredIds, vertexOf, payload);
    Aliases.write(source::synonyms, vertexOf, payload);
    TextList deleted = new TextList();
    source.deletedIds(deleted::add);
    return payload.texts(BinaryNames.texts(deleted));
  }

  @Override
  public void scientificNames(ObjIntConsumer<Span> action) {
    scientific.forEach(action);
  }

  @Override
  public void retiredIds(ObjIntConsumer<Span> action) {
    retired.forEach(action);
  }

  @Override
  public void synonyms(ObjIntConsumer<Span> action) {
    synonyms.forEach(action);
  }

  @Override
  public void deletedIds(Consumer<Span> action) {
    Span view = new Span();
    for (int i = 0; i < deleted.size(); i++) {
      action.accept(BinaryNames.text(deleted, i, view));
    }
  }

  @Override
  public boolean isInMemory() {
    return true;
  }

  @Override
  public String remedy() {
    return scientific.texts.size() == 0 ? "save it again from nodes.dmp beside names.dmp" : "";
  }

  /** Texts, and the vertex that each stands for. */
  private static final class Aliases {
    private final Texts texts;
    private final int[] owners;

    private Aliases(Texts texts, int[] owners) {
      this.texts = texts;
      this.owners = owners;
    }

    static Aliases read(Section section, int vertices) throws FormException {
      Texts texts = BinaryNames.lines(section, ANY);
      return new Aliases(texts, section.integers(texts.size(), 0, vertices - 1));
    }

    static void write(Consumer<ObjIntConsumer<Span>> all, int[] vertexOf, Payload payload)
        throws IOException {
      TextList texts = new TextList();
      IntList owners = new IntList();
      all.accept(
          (text, owner) -> {
            if (vertexOf[owner] != NONE) {
              texts.add(text);
              owners.add(vertexOf[owner]);
            }
          });
      payload.texts(BinaryNames.texts(texts)).integers(owners.size(), owners::get);
    }

    void forEach(ObjIntConsumer<Span> action) {
      Span view = new Span();
      for (int i = 0; i < owners.length; i++) {
        if (!BinaryNames.text(texts, i, view).isEmpty()) {
          action.accept(view, owners[i]);
        }
      }
    }
  }
}
