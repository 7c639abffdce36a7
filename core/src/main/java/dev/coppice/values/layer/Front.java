package dev.coppice.values.layer;

import dev.coppice.values.Layer;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamException;
import java.io.Serializable;

/** What the typed fronts share: the words behind them, which also say how they are serialized. */
abstract class Front implements Layer, Serializable {
  private static final long serialVersionUID = 1;

  final transient WordLayer layer;

  Front(WordLayer layer) {
    this.layer = layer;
  }

  final Object writeReplace() throws ObjectStreamException {
    return layer.serialForm(this);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    readObjectNoData();
  }

  private void readObjectNoData() throws InvalidObjectException {
    throw new InvalidObjectException("a layer is read only through its stored form");
  }
}
