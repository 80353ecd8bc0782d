"""Several Controls, each on a thread: the answer of the first is the data of the others."""

from concurrent.futures import ThreadPoolExecutor

import clingo


def answer(*texts):
    control, found = clingo.Control(), []
    for text in texts:
        control.add("base", [], text)
    control.ground([("base", [])])
    control.solve(on_model=lambda model: found.extend(f"{s}." for s in model.symbols(shown=True)))
    return " ".join(found)


teams = answer("team(red;blue;green).")
rules = "1 { pitch(T,1..n) } 1 :- team(T).\n:- pitch(T,P), pitch(U,P), T < U."
with ThreadPoolExecutor(2) as pool:
    print([bool(a) for a in pool.map(lambda n: answer(teams, rules, f"#const n={n}."), (3, 2, 4))])
