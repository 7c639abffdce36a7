package dev.coppice.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What goes into a page. How it looks is tested in a browser, from the draw module. */
class DrawTest {
  private static final List<String> COMMANDS =
      List.of(
          "lca V V",
          "distance V V",
          "path-add V V X",
          "path-set V V X",
          "path-sum V V",
          "path-max V V",
          "subtree-add V X",
          "subtree-sum V",
          "subtree-min V",
          "set V X",
          "get V",
          "link V V X",
          "cut V V",
          "move V V",
          "reroot V",
          "vertex V",
          "ancestor V 2",
          "size V",
          "diameter V",
          "path-kth V V 1",
          "mark V",
          "nearest V",
          "pairs-within 3",
          "remove V",
          "checkpoint",
          "rollback",
          "midpoint V",
          "outgroup V",
          "leaves V",
          "show",
          "nonsense");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"auto", "hld", "hld-splay", "hld-balanced", "link-cut", "euler-tour", "top-tree"})
  void everyStepOfARandomScriptIsAWholeForest(String engine) throws IOException {
    for (int seed = 0; seed < 4; seed++) {
      var random = new SplittableRandom(seed);
      List<String> amounts =
          List.of(
              "2",
              seed == 0 ? "0" : "-3",
              List.of("1", "7", "0.5", "4" + "0".repeat(18)).get(seed));
      String script =
          random
              .ints(80, 0, COMMANDS.size())
              .mapToObj(COMMANDS::get)
              .flatMap(command -> (command + " \n").chars().mapToObj(Character::toString))
              .map(
                  s ->
                      s.equals("V")
                          ? "" + random.nextInt(22)
                          : s.equals("X") ? amounts.get(random.nextInt(3)) : s)
              .collect(joining());
      List<String> common = List.of(tree(20), "-", "--engine", engine, "--keep-going");
      Run drawn = draw(script, with(common, seed == 1 ? "--shortcuts" : "--stats"));
      assertThat(drawn.answers()).isEmpty();
      JsonObject film = film();
      checkSteps(film);
      checkCaptions(film);
      assertThat(
              objects(film, "commands").stream()
                  .filter(command -> !command.get("failed").getAsBoolean())
                  .flatMap(command -> command.get("answer").getAsString().lines()))
          .isNotEmpty()
          .containsExactlyElementsOf(
              Run.of(script, with(List.of("tree"), common.toArray(String[]::new)))
                  .answers()
                  .stream()
                  .filter(answer -> !answer.equals("error"))
                  .toList());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"link-cut", "euler-tour", "top-tree"})
  void whatChangesNothingClaimsNothing(String engine) throws IOException {
    draw("get 12\nget 9\nset 8 0\nreroot 0\n", List.of(tree(20), "-", "--engine", engine));
    assertThat(objects(film(), "steps").stream().map(step -> step.get("caption").getAsString()))
        .noneMatch(caption -> caption.matches(".*(was pending|is applied|is complete).*"))
        .contains("This is done, and the forest looks as it did.");
  }

  @Test
  void aLargeTreeIsRefusedWithASubtreeThatFits() throws IOException {
    assertThat(draw("", List.of(tree(600))).messages()).contains("600", "--subtree A, such as '1'");
    assertThat(page()).doesNotExist();
    assertThat(draw("", List.of(tree(600), "--subtree", "1", "-e", "depth 0")).messages())
        .contains("'0' is outside the subtree");
    assertThat(draw("", List.of(tree(600), "--subtree", "1", "-e", "depth 3")).status()).isZero();
    assertThat(objects(film(), "commands").get(1).get("answer").getAsString()).isEqualTo("1");
  }

  @Test
  void aLongScriptOrAFaultyOneWritesNothing() throws IOException {
    assertThat(draw("get 1\n".repeat(6000), List.of(tree(3), "-")).messages())
        .contains("5000 steps; keep to the first");
    assertThat(draw("get 9", List.of(tree(3), "-")).status()).isEqualTo(1);
    assertThat(page()).doesNotExist();
    assertThat(Run.of("", List.of("draw", tree(3), "-o", tree(3))).messages()).contains("replace");
  }

  @Test
  void withNoScriptStandardInputIsNotRead() throws IOException {
    assertThat(draw("nonsense", List.of(tree(0))).status()).isZero();
    assertThat(objects(film(), "steps")).hasSize(1);
  }

  /** Each vertex has one node, each node leads up to a top, and no place is taken twice. */
  private static void checkSteps(JsonObject film) {
    Map<Integer, JsonObject> nodes = new HashMap<>();
    Map<Integer, JsonObject> vertices = new HashMap<>();
    for (JsonObject step : objects(film, "steps")) {
      objects(step, "nodes").forEach(node -> nodes.put(node.get("id").getAsInt(), node));
      objects(step, "vertices").forEach(v -> vertices.put(v.get("id").getAsInt(), v));
      step.getAsJsonArray("gone").forEach(id -> nodes.remove(id.getAsInt()));
      assertThat(nodes.values().stream().filter(n -> n.get("kind").getAsString().equals("vertex")))
          .as(step.get("caption").getAsString())
          .hasSize(vertices.size());
      assertThat(
              nodes.values().stream()
                  .filter(n -> n.get("link").getAsString().matches("left|right|next"))
                  .map(n -> n.get("above") + "" + n.get("link")))
          .doesNotHaveDuplicates();
      for (int id : nodes.keySet()) {
        int at = id;
        for (int i = 0; i < nodes.size() && at >= 0; i++) {
          at = nodes.get(at).get("above").getAsInt();
        }
        assertThat(at).isNegative();
      }
    }
  }

  /** What a caption says has happened can be seen in its step. */
  private static void checkCaptions(JsonObject film) {
    Map<Integer, JsonObject> nodes = new HashMap<>();
    List<JsonObject> commands = objects(film, "commands");
    int lastToChangeTheForest = -1;
    for (JsonObject step : objects(film, "steps")) {
      String caption = step.get("caption").getAsString();
      int command = step.get("command").getAsInt();
      String text = commands.get(command).get("text").getAsString();
      String where = text + ": " + caption;
      List<JsonObject> changed = objects(step, "nodes");
      List<JsonElement> focus = step.getAsJsonArray("focus").asList();
      if (!objects(step, "vertices").isEmpty()) {
        lastToChangeTheForest = command;
      }
      if (caption.matches(".*(rotates| now |flip|attached|split|dropped|joined|applied).*")) {
        assertThat(changed.size() + step.getAsJsonArray("gone").size()).as(where).isPositive();
      }
      if (caption.startsWith("What was pending")) {
        assertThat(hasTag(nodes.get(focus.get(0).getAsInt()))).as(where).isTrue();
      }
      if (caption.contains("one level down")) {
        assertThat(changed).as(where).anyMatch(node -> focus.contains(node.get("above")));
      }
      if (caption.contains("stays pending")) {
        assertThat(changed).as(where).anyMatch(n -> focus.contains(n.get("id")) && hasTag(n));
        assertThat(nodes.values()).as(where).anyMatch(node -> focus.contains(node.get("above")));
      }
      if (caption.contains("removed edge")) {
        assertThat(text).as(where).matches("(cut|move|remove|midpoint|outgroup) .*|rollback");
      }
      if (caption.equals("The change is complete.")) {
        assertThat(lastToChangeTheForest).as(where).isEqualTo(command);
      }
      assertThat(caption).doesNotContain("the 0 outlined", "of 0 items");
      changed.forEach(node -> nodes.put(node.get("id").getAsInt(), node));
    }
  }

  private static boolean hasTag(JsonObject node) {
    return node.get("flipped").getAsBoolean() || node.has("pending") || node.has("pendingAside");
  }

  private static List<JsonObject> objects(JsonObject owner, String name) {
    return owner.getAsJsonArray(name).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private JsonObject film() throws IOException {
    String json = Files.readString(page()).split("application/json\">", -1)[1];
    return JsonParser.parseString(json.substring(0, json.indexOf('<'))).getAsJsonObject();
  }

  private Run draw(String input, List<String> arguments) {
    return Run.of(
        input, with(List.of("draw", "-o", page().toString()), arguments.toArray(String[]::new)));
  }

  private static List<String> with(List<String> first, String... more) {
    List<String> all = new ArrayList<>(first);
    all.addAll(List.of(more));
    return all;
  }

  private Path page() {
    return folder.resolve("page.html");
  }

  private String tree(int vertices) throws IOException {
    List<String> rows = IntStream.range(1, vertices).mapToObj(v -> (v - 1) / 2 + " " + v).toList();
    return Files.write(folder.resolve("tree"), rows).toString();
  }
}
