package org.paracoh.internal.explain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.paracoh.api.BreakingChange;
import org.paracoh.api.BreakingChange.Change;
import org.paracoh.api.BreakingChange.Outcome;
import org.paracoh.api.Options;
import org.paracoh.testing.AnyClingo;
import org.paracoh.testing.GitCheckout;

/** Which files make the old version, and what may go wrong with git. */
@AnyClingo
@EnabledOnOs({OS.LINUX, OS.MAC})
class OldVersionTest extends InARepository {
  private static void isUnavailable(BreakingChange found, String... words) {
    assertThat(found.outcome()).as(found.message()).isEqualTo(Outcome.UNAVAILABLE);
    assertThat(found.message()).contains(words);
  }

  @Test
  void includesAreThoseOfTheRevision() throws Exception {
    Path gone = checkout.write("lib/gone.lp", "needed.\n");
    Path main =
        edited(
            "#include \"lib/gone.lp\". :- not needed.", "#include \"lib/new.lp\". :- not needed.");
    Files.delete(gone);
    checkout.write("lib/new.lp", "{ other(1..2) }.");
    assertThat(Since.head(main).changes())
        .extracting(Change::was, change -> change.place().file())
        .containsExactly(tuple("needed.", gone.toString()));
  }

  @Test
  void aRenamedFileIsComparedWithItsFormerSelf() throws Exception {
    checkout.write("old/items.lp", ITEMS);
    checkout.write("old/notes.txt", "\"no program");
    checkout.write("old/rules.lp", "#include \"items.lp\".\n" + SOUND);
    checkout.commit();
    checkout.git("rm", "-rq", "old");
    checkout.write("data é.lp", ITEMS);
    BreakingChange found =
        Since.head(checkout.write("new.lp", "#include \"data é.lp\".\n" + BROKEN));
    isTheSlip(found);
    assertThat(found.changed()).isEqualTo(1);
    assertThat(found.message()).contains("old/rules.lp");
  }

  @Test
  void aNewInstanceMeetsTheOldEncodingButNewRulesAreAChange() throws Exception {
    Path encoding = edited(SOUND, BROKEN);
    BreakingChange found = Since.head(encoding, checkout.write("new.lp", ITEMS));
    isTheSlip(found);
    assertThat(found.changed()).isEqualTo(1);
    isTheSlip(Since.head(encoding, Files.writeString(folder.resolve("outside.lp"), ITEMS)));
    isTheSlip(Since.head(checkout.write("whole.lp", "#include \"main.lp\".\n" + ITEMS)));
    BreakingChange hopeless = Since.head(encoding, checkout.write("hopeless.lp", "item(1)."));
    assertThat(hopeless.outcome()).isEqualTo(Outcome.OLDER);
    assertThat(hopeless.message()).contains("hopeless.lp");
    checkout.write("main.lp", SOUND);
    assertThat(
            diff(
                Since.head(
                    encoding,
                    checkout.write("rules.lp", "{ a }. :- ok."),
                    checkout.root().resolve("new.lp"))))
        .containsExactly(" => :- ok.");
  }

  @Test
  void dataThatHasMovedToANewFileIsNoInstance() throws Exception {
    Path encoding = edited(SOUND + "#const n=3. item(1..n).", SOUND);
    assertThat(diff(Since.head(encoding, checkout.write("data.lp", "#const n=1. item(1..n)."))))
        .containsExactly("#const n=3. => #const n=1.");
  }

  @Test
  void linksAndPackedFilesAreReadAsTheyWere() throws Exception {
    Path packed = checkout.root().resolve("items.lp.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(ITEMS.getBytes(UTF_8));
    }
    Files.createSymbolicLink(checkout.root().resolve("link.lp"), Path.of("main.lp"));
    edited(SOUND, BROKEN);
    Path way = Files.createSymbolicLink(folder.resolve("way"), checkout.root());
    isTheSlip(Since.head(way.resolve("link.lp"), packed));
  }

  @Test
  void theCheckoutAndTheIndexStayAsTheyAre() throws Exception {
    Path file = edited(SOUND + ITEMS, "staged.");
    checkout.git("add", "main.lp");
    checkout.write("main.lp", BROKEN + ITEMS);
    List<String> before = everyFile();
    isTheSlip(Since.head(file));
    assertThat(everyFile()).isEqualTo(before);
  }

  private List<String> everyFile() throws Exception {
    try (Stream<Path> files = Files.walk(checkout.root())) {
      return files
          .map(file -> file + " " + file.toFile().lastModified() + " " + file.toFile().length())
          .sorted()
          .toList();
    }
  }

  @Test
  void whatGitCannotGiveComesWithItsRemedy() throws Exception {
    Path file = edited(SOUND + ITEMS, BROKEN + ITEMS);
    for (String revision :
        List.of("nowhere", "", "HEAD:main.lp", "HEAD\nHEAD", "@{upstream}", "0".repeat(40))) {
      isUnavailable(Since.of(Options.builder().since(revision), file), "git log");
    }
    isUnavailable(Since.head(Files.writeString(folder.resolve("loose.lp"), BROKEN)), "clone");
    isUnavailable(Since.head(checkout.write("untracked.lp", ":- not x.")), "committed");
    checkout.commit();
    checkout.git("clone", "--quiet", "--depth=1", checkout.root().toUri().toString(), "../shallow");
    isUnavailable(
        Since.of(Options.builder().since("HEAD~1"), folder.resolve("shallow/main.lp")),
        "--unshallow");
    isUnavailable(Since.head(edited("a :- , b.", ":- not a.")), "clingo rejects");
    isUnavailable(Since.head(edited("a :- b", ":- not a.")), "main.lp:1");
    isUnavailable(Since.head(edited("#include \"lost.lp\".", ":- not a.")), "lost.lp");
  }

  @Test
  void aRevisionIsNeverAnOption() throws Exception {
    Path file = edited(SOUND + ITEMS, BROKEN + ITEMS);
    Path written = folder.resolve("written");
    isUnavailable(
        Since.of(Options.builder().since("--output=" + written), file), "git knows no commit");
    assertThat(written).doesNotExist();
    checkout.git("update-ref", "refs/tags/--help", "HEAD");
    isTheSlip(Since.of(Options.builder().since("--help"), file));
  }

  @Test
  void oldScriptsNeedThePermission() throws Exception {
    Path ran = folder.resolve("ran");
    Path file =
        edited(
            "#script (python)\nopen('" + ran + "', 'w')\n#end.\n" + SOUND + ITEMS, BROKEN + ITEMS);
    isUnavailable(
        Since.of(Options.builder().since("HEAD").allowScripts(false), file), "--allow-scripts");
    assertThat(ran).doesNotExist();
  }

  @Test
  void theCheckoutsConfigurationRunsNoCommand() throws Exception {
    edited(SOUND + ITEMS, BROKEN + ITEMS);
    checkout.commit();
    checkout.git("config", "uploadpack.allowFilter", "true");
    checkout.git(
        "clone", "--quiet", "--filter=blob:none", checkout.root().toUri().toString(), "../partial");
    GitCheckout partial = new GitCheckout(folder.resolve("partial"));
    Path ran = folder.resolve("ran");
    partial.write(".gitattributes", "* filter=x diff=x");
    for (String key :
        List.of(
            "core.fsmonitor",
            "core.pager",
            "remote.origin.uploadpack",
            "filter.x.clean",
            "filter.x.smudge",
            "diff.x.textconv")) {
      partial.git("config", key, "touch '" + ran + "'; false");
    }
    Path file = partial.root().resolve("main.lp");
    isUnavailable(Since.of(Options.builder().since("HEAD~1"), file), "--filter");
    isUnavailable(Since.of(Options.builder().since(":main.lp"), file), "git log");
    assertThat(Since.head(file).outcome()).isEqualTo(Outcome.OLDER);
    assertThat(ran).doesNotExist();
  }

  @Test
  void anotherUsersCheckoutIsReadButNotAStrangersRepositoryAboveOurFile() throws Exception {
    assumeTrue(System.getProperty("user.name").equals("root"), "only root can give files away");
    Path file = edited(SOUND + ITEMS, BROKEN + ITEMS);
    UserPrincipal self = Files.getOwner(file);
    UserPrincipal other =
        folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody");
    for (Path path : List.of(checkout.root(), checkout.root().resolve(".git"), file)) {
      Files.setOwner(path, other);
    }
    isTheSlip(Since.head(file));
    Files.setOwner(file, self);
    isUnavailable(Since.head(file), "safe.directory");
  }
}
