package org.paracoh.internal.diagnose.trace;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.paracoh.api.Place;
import org.paracoh.internal.ground.Grounded;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.format.RuleText;

/** The rules of an aspif or smodels file, each with its line. */
public final class GroundRules {
  private final String file;
  private final GroundProgram program;
  private final IntArrayList handles = new IntArrayList();

  public GroundRules(Grounded grounded) {
    file = grounded.provenance().name();
    program = grounded.program();
    program.rules().visit((handle, rule) -> handles.add(handle));
  }

  int count() {
    return handles.size();
  }

  int indexOf(int handle) {
    return Arrays.binarySearch(handles.buffer, 0, handles.size(), handle);
  }

  Rule stored(int index) {
    return program.rules().read(handles.get(index), new Rule());
  }

  /** The rule as the file has it: a weight body was moved into the rule before. */
  Rule written(int index) {
    Rule rule = stored(index);
    if (index > 0 && rule.body.size() == 1 && rule.body.get(0) > 0) {
      Rule before = stored(index - 1);
      if (before.weighted && before.soleHead() == rule.body.get(0)) {
        return new Rule().headOf(rule).bodyOf(before);
      }
    }
    return rule;
  }

  Place place(int index) {
    return new Place(
        file,
        program.lines()[index],
        1,
        new RuleText(program.atoms()::name).of(written(index)),
        "");
  }

  /** The place of each fact, by its name. */
  public Map<String, Place> factPlaces(Set<String> names) {
    Map<String, Place> places = new HashMap<>();
    for (int index = 0; index < count(); index++) {
      Rule rule = stored(index);
      if (rule.isFact() && names.contains(program.atoms().name(rule.soleHead()))) {
        places.putIfAbsent(program.atoms().name(rule.soleHead()), place(index));
      }
    }
    return places;
  }
}
