package dev.coppice.io;

import static java.util.Objects.requireNonNull;

import dev.coppice.stored.Column;
import dev.coppice.stored.Digits;
import dev.coppice.stored.Texts;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Says how keys or values of some type are kept in a {@code .coppice} file. It is immutable.
 *
 * <pre>{@code
 * Codec<java.util.UUID> ids = Codec.STRINGS.map(java.util.UUID::fromString, Object::toString);
 * }</pre>
 *
 * <p>The four that are ready-made read what any of them wrote, where an item fits: {@link #LONGS}
 * reads the name {@code 9606}. The command, too, reads what they write.
 *
 * @param <T> the type of the keys or values
 */
public final class Codec<T> {
  /** Any Unicode text. */
  public static final Codec<String> STRINGS = new Codec<>(Texts::of, Column::text);

  /** Whole numbers. It refuses to read a fraction. */
  public static final Codec<Long> LONGS =
      new Codec<>(
          longs -> Digits.of(longs.stream().mapToLong(Long::longValue).toArray()), Column::whole);

  /** Doubles, exactly. It reads any other number as the nearest double. */
  public static final Codec<Double> DOUBLES =
      new Codec<>(
          doubles -> Digits.of(doubles.stream().mapToDouble(Double::doubleValue).toArray()),
          Column::asDouble);

  /** Decimals with their scales, of up to 10,000 digits and places. */
  public static final Codec<BigDecimal> DECIMALS = new Codec<>(Column::ofDecimals, Column::decimal);

  private interface Decoder<T> {
    T item(Column column, int index);
  }

  private final Function<List<T>, Column> encoder;
  private final Decoder<T> decoder;

  private Codec(Function<List<T>, Column> encoder, Decoder<T> decoder) {
    this.encoder = encoder;
    this.decoder = decoder;
  }

  /**
   * Returns a codec that keeps each item as bytes, which the command cannot read.
   *
   * @param <T> the type of the items
   * @param decode may throw any {@code RuntimeException} to refuse a file
   */
  public static <T> Codec<T> ofBytes(
      Function<byte[], ? extends T> decode, Function<? super T, byte[]> encode) {
    return new Codec<byte[]>(Texts::opaque, Column::copy).map(decode, encode);
  }

  /**
   * Returns a codec that keeps each item as one of this codec's.
   *
   * @param <S> the type of the items
   * @param decode may throw any {@code RuntimeException} to refuse a file
   */
  public <S> Codec<S> map(
      Function<? super T, ? extends S> decode, Function<? super S, ? extends T> encode) {
    requireNonNull(decode, "decode");
    requireNonNull(encode, "encode");
    return new Codec<>(
        items -> encode(items, encode), (column, i) -> decode.apply(decoder.item(column, i)));
  }

  /** Encodes what a function gives for each of some things. */
  <S> Column encode(List<S> owners, Function<? super S, ? extends T> itemOf) {
    return encoder.apply(
        owners.stream()
            .<T>map(owner -> requireNonNull(itemOf.apply(owner), () -> owner + " gives null"))
            .toList());
  }

  List<T> decode(Column column) {
    return IntStream.range(0, column.size())
        .mapToObj(i -> requireNonNull(decoder.item(column, i), "the codec gives null"))
        .toList();
  }
}
