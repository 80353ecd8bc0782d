package org.paracoh.internal.ground;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.paracoh.internal.ground.edit.ReservedNames;
import org.paracoh.internal.program.Naming;
import org.paracoh.internal.program.Text;

/** Sorts gringo's output statements into the user's names and those that our edits added. */
final class Outputs {
  private final Naming naming;
  private final IntIntHashMap tags = new IntIntHashMap();
  private final List<Provenance.Instance> instances = new ArrayList<>();
  private final Map<Integer, String> optionalFacts = new TreeMap<>();

  private final List<ExternalCases.Instance> externals = new ArrayList<>();
  private final SoftAtoms softAtoms = new SoftAtoms();

  Outputs(Naming naming) {
    this.naming = naming;
  }

  void accept(byte[] name, IntArrayList condition) {
    if (name[0] != '_' || !acceptReserved(new String(name, ISO_8859_1), name, condition)) {
      naming.output(name, condition);
    }
  }

  /** Returns true if the name is to be kept from the program. */
  private boolean acceptReserved(String text, byte[] name, IntArrayList condition) {
    Optional<String> original = ReservedNames.STAND_IN.original(text);
    if (text.startsWith(ReservedNames.TERM)) {
      naming.term(
          Arrays.copyOfRange(name, ReservedNames.TERM.length(), name.length - 1), condition);
    } else if (text.startsWith(ReservedNames.TAG)) {
      tags.put(
          condition.get(0),
          Integer.parseInt(text.substring(ReservedNames.TAG.length(), text.length() - 1)));
    } else if (text.startsWith(ReservedNames.INSTANCE)) {
      String[] parts =
          text.substring(ReservedNames.INSTANCE.length(), text.length() - 1).split(",", 2);
      String values = parts.length == 1 ? "()" : "(" + Text.fromBytes(parts[1]) + ",)";
      instances.add(
          new Provenance.Instance(Integer.parseInt(parts[0]), values, condition.toArray()));
    } else if (text.startsWith(ReservedNames.DECLARATION)) {
      String[] parts = Text.fromBytes(text.substring(0, text.length() - 1)).split(",", 3);
      int holding = condition.isEmpty() ? 0 : condition.get(0);
      ReservedNames.DECLARED
          .original(parts[2])
          .ifPresent(
              atom ->
                  externals.add(
                      new ExternalCases.Instance(atom, parts[1].equals("true"), holding)));
    } else if (original.isPresent()) {
      if (condition.size() == 1) {
        naming.alias(original.get().getBytes(ISO_8859_1), condition.get(0));
      }
    } else if (!softAtoms.accept(text, condition)) {
      ReservedNames.DROPPED
          .original(text)
          .ifPresent(fact -> optionalFacts.put(condition.get(0), Text.fromBytes(fact)));
      return ReservedNames.GIVEN.original(text).isPresent() || text.startsWith(ReservedNames.RANGE);
    }
    return true;
  }

  /** For each tag, the number of its statement. */
  IntIntHashMap tags() {
    return tags;
  }

  List<Provenance.Instance> instances() {
    return instances;
  }

  List<ExternalCases.Instance> externals() {
    return externals;
  }

  SoftAtoms softAtoms() {
    return softAtoms;
  }

  /** For each atom that drops an input fact, that fact. */
  Map<Integer, String> optionalFacts() {
    return optionalFacts;
  }
}
