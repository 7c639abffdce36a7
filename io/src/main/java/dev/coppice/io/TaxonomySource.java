package dev.coppice.io;

import dev.coppice.io.text.Span;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/**
 * Goes through the texts that stand for a taxonomy's vertices, with the vertex of each. A text is
 * good only until the next. A source that cannot be read throws {@code UncheckedIOException}.
 */
interface TaxonomySource {
  void scientificNames(ObjIntConsumer<Span> action);

  void retiredIds(ObjIntConsumer<Span> action);

  void synonyms(ObjIntConsumer<Span> action);

  void deletedIds(Consumer<Span> action);

  /** Tells whether going through the texts costs far less than indexing them. */
  boolean isInMemory();

  /** Says how to get scientific names if there are none, and otherwise returns "". */
  String remedy();
}
