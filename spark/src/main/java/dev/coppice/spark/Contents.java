package dev.coppice.spark;

import dev.coppice.io.ForestFile;
import java.io.Serializable;
import java.util.BitSet;
import org.apache.spark.sql.types.DataType;

/** All that a hierarchy is made from. The nulls go by vertex; a file has none. */
record Contents(ForestFile file, Types types, BitSet nullLengths, BitSet nullValues) {
  /** The types in which answers are given. */
  record Types(DataType id, DataType length, DataType value) implements Serializable {}

  static Contents of(ForestFile file) {
    Types types =
        new Types(
            IdText.typeOf(file.names()),
            SqlNumbers.sumType(file.lengths()),
            SqlNumbers.sumType(file.values()));
    return new Contents(file, types, new BitSet(), new BitSet());
  }
}
