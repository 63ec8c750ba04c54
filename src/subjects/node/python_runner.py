"""The program that `--python` starts: python_runner.py MODULE:FUNCTION INPUT

It imports a function and speaks the audit protocol for it. What the function returns is only turned
into JSON here; recognising the terms in it is left to the one reader, in formats/terms/. The first
line of output is `ready`, or else a JSON string that says why the function cannot be loaded.
"""
import faulthandler
import importlib
import itertools
import json
import numbers
import os
import sys
import traceback
from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction

# No form of answer nests deeper. Below this lie only a library's own affairs, or a cycle.
DEEPEST = 6

LISTS_HINT = "It takes plain lists, and not a NumPy array: add --input lists."


class CannotLoad(Exception):
    """The user has named something that is not there."""


def main():
    target, form = sys.argv[1:]
    del sys.argv[1:]
    requests, replies = take_standard_streams()
    try:
        function = load(target)
    except CannotLoad as error:
        return print(json.dumps(str(error)), file=replies, flush=True)
    except (Exception, SystemExit) as error:
        return print(json.dumps("importing it failed:\n" + trace(error)), file=replies, flush=True)
    library = Library(function, form)
    print("ready", file=replies, flush=True)
    for line in requests:
        request = json.loads(line)
        print(json.dumps({"id": request["id"], **library.reply(request)}), file=replies, flush=True)


def take_standard_streams():
    """Keeps stdin and stdout for the protocol. Even compiled code then prints to stderr."""
    requests, replies = os.fdopen(os.dup(0), "r"), os.fdopen(os.dup(1), "w")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    # A crash in compiled code then says which line of Python had called it.
    faulthandler.enable()
    return requests, replies


def load(target):
    module_name, function_name = target.rsplit(":", 1)
    # As under `python -m`, modules are looked for in the current folder and not beside this file.
    folder = os.getcwd()
    if module_name.endswith(".py"):
        if not os.path.isfile(module_name):
            raise CannotLoad(f"there is no file {module_name}")
        folder, module_name = os.path.split(os.path.abspath(module_name[: -len(".py")]))
    here = os.path.dirname(os.path.realpath(__file__))
    sys.path[:] = [folder] + [path for path in sys.path if os.path.realpath(path) != here]
    try:
        found = module = importlib.import_module(module_name)
    except ModuleNotFoundError as error:
        if not f"{module_name}.".startswith(f"{error.name}."):
            raise
        raise CannotLoad(
            f"{sys.executable} finds no module {error.name}. Run the audit in the folder that holds "
            "it, add that folder to PYTHONPATH, or set PYTHON to the interpreter that has it."
        )
    for name in function_name.split("."):
        found = getattr(found, name, None)
    if callable(found):
        return found
    own = [
        name
        for name, value in vars(module).items()
        if callable(value) and name[0] != "_" and str(getattr(value, "__module__", "")).startswith(module_name)
    ]
    source = getattr(module, "__file__", None) or module_name
    raise CannotLoad(f"{source} has no function {function_name}; it has {', '.join(own[:12]) or 'none'}")


class Library:
    """A function, and the form in which it takes its matrix."""

    def __init__(self, function, form):
        self.function = function
        self.form = form
        self.numpy = None
        if form in ("numbers", "integers"):
            try:
                self.numpy = importlib.import_module("numpy")
            except ImportError:
                pass

    def reply(self, request):
        try:
            return self.answer(request, self.numpy)
        except NotImplementedError as error:
            return {"unsupported": str(error) or "NotImplementedError"}
        except Exception as error:
            frames = traceback.extract_tb(error.__traceback__)
            return {
                "error": f"{type(error).__name__}: {error}",
                "traceback": trace(error),
                "importing": any(at.name == "<module>" and at.filename.endswith(".py") for at in frames),
                "hint": LISTS_HINT if self.wants_lists(request, error) else None,
            }

    def answer(self, request, numpy):
        rows = request["matrix"]
        most = 10_000 + 4 * sum(map(len, rows))
        exact = self.form not in ("numbers", "lists")
        results = []
        for _ in range(request.get("draws", 1)):
            result = plain(self.function(self.argument(request, numpy)), exact, most)
            if isinstance(result, dict) and result.get("unsupported"):
                return {"unsupported": result["unsupported"]}
            results.append(result)
        if "draws" in request:
            return {"draws": results}
        return {"terms": results[0], "units": "integers" if self.form == "integers" else None}

    def argument(self, request, numpy):
        """The matrix, made anew for each call, as a library may change it."""
        key, entry = {
            "strings": ("exact", str),
            "fractions": ("exact", Fraction),
            "integers": ("integers", int),
        }.get(self.form, ("matrix", float))
        rows = [list(map(entry, row)) for row in request[key]]
        if not numpy:
            return rows
        # NumPy would round integers whose sums do not fit 64 bits, or let them wrap around.
        too_large = entry is int and sum(abs(value) for row in rows for value in row) >= 2**63
        return numpy.array(rows, dtype=object if too_large else {int: "int64", float: float}[entry])

    def wants_lists(self, request, error):
        """Whether the error is one that an array causes in code for lists, and lists mend it."""
        suspect = isinstance(error, (TypeError, AttributeError)) or "truth value" in str(error)
        if not (suspect and self.numpy and self.form == "numbers"):
            return False
        try:
            self.answer(request, None)
        except Exception:
            return False
        return True


def plain(value, exact, most, depth=0):
    """Turns a result into what JSON can hold. An iterator is cut off once it has given over `most`.

    The protocol judges text exactly, and numbers within the tolerance. So a rational number becomes
    text only if the library was given exact entries.
    """
    if value is None or isinstance(value, (str, bool, float)):
        return value
    if isinstance(value, numbers.Integral) and not exact:
        return int(value)
    if isinstance(value, (numbers.Rational, Decimal)) and exact:
        return str(value)
    if isinstance(value, (numbers.Real, Decimal)):
        return float(value)
    if depth > DEEPEST:
        return None

    def part(item):
        return plain(item, exact, most, depth + 1)

    if hasattr(value, "tocoo"):
        entries = value.tocoo()
        return sparse(entries.shape, entries.row, entries.col, entries.data)
    if hasattr(value, "detach"):
        value = value.detach().cpu()
    for method in ("to_numpy", "numpy"):
        if callable(getattr(value, method, None)):
            value = getattr(value, method)()
    if hasattr(value, "ndim") and hasattr(value, "tolist"):
        if value.ndim > 2:
            return [part(item) for item in value]
        # A large 0/1 matrix would be nearly all of the reply, and nearly all zeros.
        if value.ndim == 2 and value.shape[1] > 8 and (value != 0).sum() <= max(value.shape) < 2 * min(value.shape):
            rows, columns = value.nonzero()
            return sparse(value.shape, rows, columns, value[rows, columns].flat)
        return value.tolist() if value.dtype.kind in ("fb" if exact else "fbiu") else plain(value.tolist(), exact, most, depth)
    # A named tuple of two is read as a pair, whatever it calls its fields.
    if hasattr(value, "_asdict") and len(value) != 2:
        value = value._asdict()
    if isinstance(value, Mapping):
        if all(isinstance(key, str) for key in value):
            return {key: part(item) for key, item in value.items()}
        return {"items": [[part(key), part(item)] for key, item in value.items()]}
    if isinstance(value, Iterable) or hasattr(value, "__getitem__"):
        return [part(item) for item in itertools.islice(value, most + 1)]
    if hasattr(value, "__float__"):
        return float(value)
    names = [name for name in dir(value) if name[0] != "_"]
    fields = ((name, getattr(value, name, None)) for name in names)
    return {name: part(field) for name, field in fields if not callable(field)}


def sparse(shape, rows, columns, values):
    nonzeros = [[int(row), int(column), float(value)] for row, column, value in zip(rows, columns, values)]
    return {"shape": [int(size) for size in shape], "nonzeros": nonzeros}


def trace(error):
    """The traceback of an error, without the frames of this file and of the import machinery."""
    ours = (__file__, importlib.__file__, "<frozen importlib")
    lines = traceback.format_exception(type(error), error, error.__traceback__)
    return "".join(line for line in lines if not line.lstrip().startswith(tuple(f'File "{path}' for path in ours))).rstrip()


if __name__ == "__main__":
    main()
