package dev.coppice.draw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts the page together as one file. */
final class Html {
  private static final String D3 = "META-INF/resources/webjars/d3/7.9.0/";
  private static final Pattern BLANK = Pattern.compile("\\{\\{(\\w+)}}");
  private static final Pattern BETWEEN_MODULES = Pattern.compile("(?m)^(import .*;$|export )");

  private Html() {}

  /** Users' text comes in only as JSON, in which Gson escapes every sign that HTML would act on. */
  static String playing(Object film) {
    String script =
        Stream.of("film", "boxes", "folds", "layout", "pictures", "camera", "pane", "player")
            .map(name -> read(Html.class.getResourceAsStream(name + ".js")))
            .collect(joining("\n"));
    Map<String, String> parts =
        Map.of(
            "style", read(Html.class.getResourceAsStream("page.css")),
            "licence", read(Html.class.getClassLoader().getResourceAsStream(D3 + "LICENSE")),
            "d3", read(Html.class.getClassLoader().getResourceAsStream(D3 + "dist/d3.min.js")),
            "script", BETWEEN_MODULES.matcher(script).replaceAll(""),
            "film", new Gson().toJson(film));
    return BLANK
        .matcher(read(Html.class.getResourceAsStream("page.html")))
        .replaceAll(blank -> Matcher.quoteReplacement(requireNonNull(parts.get(blank.group(1)))));
  }

  private static String read(InputStream resource) {
    try (resource) {
      return new String(resource.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
