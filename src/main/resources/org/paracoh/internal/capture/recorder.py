"""Records what an application gives clingo, and writes it out when a solve call has no answer set.

`paracoh capture` installs this file as sitecustomize.py in a folder of its own, where the
recordings go too. It only observes: every hook runs after clingo's own method, and a fault in one
spoils a recording, never the application. It runs on Python 3.7 and later, with clingo 5.4 to 5.8.
"""

from __future__ import annotations

import os
import sys

TYPE_CHECKING = False  # Importing typing would slow the start of every Python.
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable
    from typing import Any

FOLDER = os.path.dirname(os.path.abspath(__file__))
INCLUDE = r'#include\s*"((?:[^"\\]|\\.)*)"'
HARMLESS_IN_BACKEND = {"add_minimize", "add_heuristic", "add_project"}

clingo: Any = None
main_arguments: list[str] | None = None
# Failures beyond the cap are only counted, and the last of them waits for the exit.
write_latest: Callable[[int], object] | None = None
untallied = 0
marked: set[str] = set()
kinds_of_file: dict[str, str] = {}


def mark(fact: str) -> None:
    """Tells paracoh how far the recorder came."""
    if fact not in marked:
        marked.add(fact)
        with open(os.path.join(FOLDER, fact), "ab"):
            pass


def tally(failures: int) -> int:
    """The length of one file numbers the failures of all processes."""
    with open(os.path.join(FOLDER, "failures"), "ab", buffering=0) as file:
        file.write(b"." * failures)
        return file.tell()


def write_last_failure() -> None:
    if write_latest:
        write_latest(tally(untallied))


def kind_of_file(frame: Any) -> str:
    path = frame.f_code.co_filename
    package = str(frame.f_globals.get("__name__")).partition(".")[0]
    if frame.f_globals is globals() or package == "clingo":
        return "clingo"
    installed = "-packages" in path or path.startswith((sys.base_prefix + "/lib", "<fro"))
    return "library" if installed else "application"


def caller() -> str:
    """The nearest line of the application itself, or else of a library that wraps clingo."""
    frame: Any = sys._getframe(1)
    fallback = ""
    while frame:
        path = frame.f_code.co_filename
        kind = kinds_of_file.get(path) or kinds_of_file.setdefault(path, kind_of_file(frame))
        if kind == "application":
            return f"{path}:{frame.f_lineno}"
        if kind == "library" and not fallback:
            fallback = f"{path}:{frame.f_lineno}"
        frame = frame.f_back
    return fallback or "python:0"


def text(value: Any) -> str:
    """clingo 5.4 also takes numbers, strings and tuples for symbols."""
    symbolic = isinstance(value, clingo.Symbol)
    return str(value if symbolic else clingo.Function("f", [value]).arguments[0])


class Log:
    """All that one Control was given. Symbols become text only once a call has failed."""

    def __init__(self, arguments: Iterable[str]) -> None:
        self.arguments = list(arguments)
        self.events: list[dict[str, Any]] = []
        self.files: dict[str, dict[str, Any]] = {}
        self.externals: dict[Any, tuple[bool | None, str]] = {}
        self.known_externals: set[Any] = set()  # Spares a loop from asking clingo each time.
        self.gaps: dict[str, str] = {}
        self.symbols: dict[int, Any] = {}
        self.bounded = False

    def observe(self, hook: Callable[..., Any], *args: Any, **kwargs: Any) -> None:
        try:
            hook(*args, **kwargs)
        except Exception as fault:
            self.gaps.setdefault("fault", repr(fault))

    def gap(self, kind: str) -> None:
        self.gaps.setdefault(kind, caller())

    def source(self, program: str, folder: str) -> dict[str, Any]:
        """Included files are read now, since they may be gone by the time that a call fails."""
        import re

        includes = {}
        for name in re.findall(INCLUDE, program):
            roots = ["", folder, *os.environ.get("CLINGOPATH", "").split(os.pathsep)]
            paths = [os.path.join(root, re.sub(r"\\(.)", r"\1", name)) for root in roots]
            includes[name] = next((self.read(p) for p in paths if os.path.isfile(p)), "")
        return {"text": program, "includes": includes}

    def read(self, path: str) -> str:
        real = os.path.realpath(path)
        if real not in self.files:
            self.files[real] = {}  # It may include itself.
            with open(real, encoding="utf-8", errors="replace", newline="") as file:
                self.files[real] = self.source(file.read(), os.path.dirname(path))
        return real

    def load(self, control: Any, path: str) -> None:
        if path != "-" and os.path.isfile(path):
            self.events.append({"file": self.read(path)})
        else:
            self.gap("stream")

    def add(self, control: Any, *args: Any, **kwargs: Any) -> None:
        names = ["program"] if len(args) + len(kwargs) == 1 else ["name", "parameters", "program"]
        given = {"name": "base", "parameters": [], **dict(zip(names, args)), **kwargs}
        part = {"name": given["name"], "arguments": list(given["parameters"])}
        self.events.append({"at": caller(), "part": part, **self.source(given["program"], "")})

    def assign_external(self, control: Any, external: Any, truth: bool | None) -> None:
        symbol = self.symbol(control, external) if isinstance(external, int) else external
        if isinstance(external, int) and external < 0 and truth is not None:
            truth = not truth
        if symbol is None:
            self.gap("literal")
        elif truth is False or self.is_external(control, symbol):
            self.externals[symbol] = (None if truth is None else bool(truth), caller())

    def release_external(self, control: Any, external: Any) -> None:
        atom = abs(external) if isinstance(external, int) else external
        self.assign_external(control, atom, False)
        self.known_externals.clear()

    def is_external(self, control: Any, symbol: Any) -> bool:
        if symbol not in self.known_externals:
            atom = control.symbolic_atoms[symbol]
            if atom is None or not atom.is_external:
                return False
            self.known_externals.add(symbol)
        return True

    def symbol(self, control: Any, literal: int) -> Any:
        if abs(literal) not in self.symbols:
            self.symbols.update((atom.literal, atom.symbol) for atom in control.symbolic_atoms)
        return self.symbols.setdefault(abs(literal), None)

    def grounded(self, control: Any, parts: Any, calls: list[Any] | None) -> None:
        self.events.append(
            {"parts": [(name, list(values)) for name, values in parts], "calls": calls}
        )
        self.known_externals.clear()
        for symbol in [s for s, (truth, _) in self.externals.items() if truth is not False]:
            if not self.is_external(control, symbol):  # A rule has taken it over.
                del self.externals[symbol]

    def builder(self) -> Callable[..., None]:
        statements: list[str] = []
        self.events.append({"at": caller(), "statements": statements})
        return lambda method, result, statement: statements.append(str(statement))

    def backend(self) -> Callable[..., None]:
        rules: list[Any] = []
        self.known_externals.clear()
        self.events.append({"at": caller(), "rules": rules})

        def add_rule(head: Any, body: Any = (), choice: bool = False) -> None:
            rules.append((list(head), list(body), choice))

        def hear(method: str, result: Any, *args: Any, **kwargs: Any) -> None:
            if method == "add_atom":
                symbol = args[0] if args else kwargs.get("symbol")
                self.symbols[result] = f"backend_atom({result})" if symbol is None else symbol
            elif method == "add_rule":
                add_rule(*args, **kwargs)
            elif method not in HARMLESS_IN_BACKEND:
                self.gap("backend")

        return hear

    def literal(self, control: Any, literal: Any) -> str:
        if not isinstance(literal, int):
            return ("" if literal[1] else "not ") + text(literal[0])
        symbol = self.symbol(control, literal) if control else self.symbols.get(abs(literal))
        if symbol is None:
            self.gap("literal")
        return ("" if literal > 0 else "not ") + ("#false" if symbol is None else str(symbol))

    def written(self, control: Any, event: dict[str, Any]) -> dict[str, Any]:
        if "parts" in event:
            parts = [{"name": n, "arguments": [text(v) for v in vs]} for n, vs in event["parts"]]
            flat = event["calls"]
            if flat is None:
                return {"parts": parts}
            calls = dict.fromkeys(
                (
                    name,
                    tuple(map(text, args)),
                    tuple(map(text, got if type(got) is list else [got])),
                )
                for name, args, got in zip(flat[::3], flat[1::3], flat[2::3])
            )
            keys = ("name", "arguments", "values")
            return {"parts": parts, "calls": [dict(zip(keys, call)) for call in calls]}
        lines = event.get("statements", [])
        for head, body, choice in event.get("rules", []):
            atoms = "; ".join(self.literal(control, atom) for atom in head)
            condition = ", ".join(self.literal(control, each) for each in body)
            neck = " :- " if body or not head else ""
            lines.append((f"{{ {atoms} }}" if choice else atoms) + neck + condition + ".")
        if "statements" in event or "rules" in event:
            return {"at": event["at"], "text": "\n".join(lines), "direct": "rules" in event}
        return event

    def failed(self, control: Any, assumptions: list[Any], at: str) -> None:
        """Beyond the cap it must be cheap, so it only notes what a later call would change."""
        global write_latest, untallied
        count, externals, gaps = len(self.events), dict(self.externals), dict(self.gaps)
        test = os.environ.get("PYTEST_CURRENT_TEST", "") if "pytest" in sys.modules else ""
        for each in assumptions:
            if isinstance(each, int):
                self.symbol(control, each)
        number = 0 if write_latest else tally(1)
        if number:
            self.bounded = "," in str(control.configuration.solve.opt_mode)
        if self.bounded:
            gaps["bound"] = at

        def write(number: int, live: Any = None) -> None:
            import json

            events = [self.written(live, event) for event in self.events[:count]]
            assumed = [self.literal(live, each) for each in assumptions]
            values = [{"atom": text(s), "truth": t, "at": p} for s, (t, p) in externals.items()]
            if "literal" in self.gaps:
                gaps["literal"] = self.gaps["literal"]
            call = {"number": number, "at": at, "test": test, "arguments": self.arguments}
            call.update(events=events, files=self.files, gaps=gaps)
            call.update(externals=values, assumptions=assumed)
            draft = os.path.join(FOLDER, f"{number}.draft")
            with open(draft, "w", encoding="ascii") as file:
                json.dump(call, file)
            os.replace(draft, os.path.join(FOLDER, f"{number}.json"))

        if not number:
            write_latest, untallied = write, untallied + 1
        elif number <= int(os.environ.get("PARACOH_CAPTURE_MOST", "10")):
            write(number, control)
        else:
            write_latest = write


class Tap:
    """Passes all on to a backend or a builder, and tells `hear` of each call that succeeded."""

    def __init__(self, target: Any, log: Log, hear: Callable[..., None]) -> None:
        self.__dict__.update(_target=target, _log=log, _hear=hear)

    @property  # type: ignore[misc]
    def __class__(self) -> Any:
        """Lets it pass the application's isinstance checks."""
        return type(self._target)

    def __enter__(self) -> Tap:
        self._target.__enter__()
        return self

    def __exit__(self, *error: object) -> Any:
        return self._target.__exit__(*error)

    def __getattr__(self, name: str) -> Any:
        method = getattr(self._target, name)
        if name.startswith("_"):
            return method

        def call(*args: Any, **kwargs: Any) -> Any:
            result = method(*args, **kwargs)
            self._log.observe(self._hear, name, result, *args, **kwargs)
            return result

        return self.__dict__.setdefault(name, call)


def recording(context: Any, calls: list[Any]) -> Any:
    """A context that answers as the given one does. `calls` is flat, to spare the collector."""
    modern, symbol = clingo.__version__[:4] != "5.4.", clingo.Symbol

    class Context:
        def __getattr__(self, name: str) -> Any:
            function = getattr(context, name)

            def call(*args: Any) -> Any:
                got = function(*args)
                if type(got) is not symbol and hasattr(got, "__iter__" if modern else "append"):
                    got = list(got)
                calls.extend((name, args, got))
                return got

            return self.__dict__.setdefault(name, call) if callable(function) else function

    return Context()


def hook_control(control_class: Any, solve_parameters: list[str]) -> None:
    import functools
    import weakref

    def around(hook: Callable[..., Any], name: str = "") -> None:
        method: Any = getattr(control_class, name or hook.__name__, None)

        def hooked(self: Any, *args: Any, **kwargs: Any) -> Any:
            return hook(self, method, *args, **kwargs)

        if method:
            setattr(control_class, name or hook.__name__, functools.wraps(method)(hooked))

    def after(name: str, note: Callable[..., None]) -> None:
        def hook(self: Any, method: Any, *args: Any, **kwargs: Any) -> Any:
            result = method(self, *args, **kwargs)
            self._paracoh.observe(note, self._paracoh, self, *args, **kwargs)
            return result

        around(hook, name)

    def start(self: Any, method: Any, *args: Any, **kwargs: Any) -> None:
        method(self, *args, **kwargs)
        given = args[0] if args else kwargs.get("arguments", [])
        own = isinstance(given, (list, tuple))
        self.__dict__["_paracoh"] = Log(given if own else main_arguments or [])
        if not own and main_arguments is None:
            self._paracoh.observe(self._paracoh.gap, "host")

    def ground(self: Any, method: Any, parts: Any = (("base", ()),), context: Any = None) -> Any:
        calls: list[Any] = []
        parts = list(parts)
        result = method(self, parts, recording(context, calls) if context else context)
        self._paracoh.observe(self._paracoh.grounded, self, parts, calls if context else None)
        return result

    def solve(self: Any, method: Any, *args: Any, **kwargs: Any) -> Any:
        log, control, at = self._paracoh, weakref.ref(self), caller()
        kwargs.update(zip(solve_parameters, args))
        assumed = kwargs["assumptions"] = list(kwargs.get("assumptions") or [])
        log.observe(mark, "solved")
        own = kwargs.get("on_finish")

        def finish(result: Any) -> None:
            if result.unsatisfiable:
                log.observe(log.failed, control(), assumed, at)

        def on_finish(result: Any) -> Any:
            finish(result)
            return own(result) if own else None

        if kwargs.get("yield_") or kwargs.get("async_"):
            return method(self, **{**kwargs, "on_finish": on_finish})
        result = method(self, **kwargs)
        finish(result)
        return result

    control_class._paracoh = Log([])  # For a subclass that makes its Control in some other way.
    control_class._paracoh.gaps["host"] = "an unknown line"
    around(start, "__init__")
    around(ground)
    around(solve)
    for name in ("load", "add", "assign_external", "release_external"):
        after(name, getattr(Log, name))
    after("register_propagator", lambda log, *args, **kwargs: log.gap("propagator"))
    after("load_aspif", lambda log, *args, **kwargs: log.gap("aspif"))
    around(
        lambda self, method: Tap(method(self), self._paracoh, self._paracoh.backend()), "backend"
    )
    around(
        lambda self, method: Tap(method(self), self._paracoh, self._paracoh.builder()), "builder"
    )


def adapted(native: Any) -> Any:
    """clingo 5.4's Control is native and cannot be changed, so a Python class stands in for it."""

    class Control:
        def __init__(self, *args: Any, **kwargs: Any) -> None:
            given = args and isinstance(args[0], native)
            self.__dict__["_native"] = args[0] if given else native(*args, **kwargs)

        def __getattr__(self, name: str) -> Any:
            return getattr(self._native, name)

        def __setattr__(self, name: str, value: Any) -> None:
            setattr(self._native, name, value)

    def forward(name: str) -> None:
        setattr(Control, name, lambda self, *a, **k: getattr(self._native, name)(*a, **k))

    for name in dir(native):
        if not name.startswith("_") and callable(getattr(native, name)):
            forward(name)
    return Control


def hook_clingo(module: Any) -> None:
    import atexit

    global clingo
    clingo, run = module, module.clingo_main
    old = not hasattr(module, "control")
    if old:
        module.Control = adapted(module.Control)
        names = ["assumptions", "on_model", "on_statistics", "on_finish", "yield_", "async_"]
    else:
        names = list(module.Control.solve.__code__.co_varnames[1:])
    hook_control(module.Control, names)

    def clingo_main(application: Any, *args: Any, **kwargs: Any) -> Any:
        class Adapter:
            def __getattr__(self, name: str) -> Any:
                own = getattr(application, name)
                if name == "main":
                    return lambda control, files: own(module.Control(control), files)
                return own

        global main_arguments
        given = [*args, *kwargs.values(), None][0]
        main_arguments = list(given) if given is not None else [] if old else sys.argv[1:]
        try:
            return run(Adapter() if old else application, *args, **kwargs)
        finally:
            main_arguments = None

    module.clingo_main = getattr(module, "application", module).clingo_main = clingo_main
    atexit.register(lambda: Log([]).observe(write_last_failure))
    mark("imported")


def hook_ast(module: Any) -> None:
    builder = module.ProgramBuilder
    create, add = builder.__init__, builder.add

    def __init__(self: Any, control: Any) -> None:
        create(self, control)
        log = getattr(control, "_paracoh", Log([]))
        self._paracoh = log, log.builder()

    def add_statement(self: Any, statement: Any) -> None:
        add(self, statement)
        self._paracoh[0].observe(self._paracoh[1], "add", None, statement)

    builder.__init__, builder.add = __init__, add_statement


class Finder:
    """Hooks clingo when the application imports it, so that other Pythons pay nothing."""

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> Any:
        hook = {"clingo": hook_clingo, "clingo.ast": hook_ast}.get(name)
        others = [f for f in sys.meta_path if hook and f is not self and hasattr(f, "find_spec")]
        spec: Any = next(filter(None, (f.find_spec(name, path, target) for f in others)), None)
        if hook and spec and type(spec.loader).__name__.endswith("FileLoader"):
            execute = spec.loader.exec_module

            def exec_module(module: Any) -> None:
                execute(module)
                Log([]).observe(hook, module)

            spec.loader.exec_module = exec_module
        return spec


def install() -> None:
    """Steps aside for the sitecustomize that this one hides, if there is one."""
    sys.meta_path.insert(0, Finder())
    sys.path[:] = [entry for entry in sys.path if os.path.abspath(entry) != FOLDER]
    this = sys.modules.pop(__name__)
    try:
        __import__(__name__)
    except ImportError:
        pass
    finally:
        sys.modules.setdefault(__name__, this)


install()
