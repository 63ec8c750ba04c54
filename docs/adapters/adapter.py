"""Connects a Python library to the audit:

    npx birkhoff-check audit -- python3 adapter.py

Change the one call in `decompose`, and delete the example at the end. A function that takes an
array needs no adapter: npx birkhoff-check audit --python MODULE:FUNCTION
"""
import json
import os
import sys
import traceback
from fractions import Fraction


def decompose(matrix, exact):
    """Returns (coefficient, permutation) pairs, or raises to refuse the matrix.

    `matrix` has floats and `exact` has Fractions. A permutation is the column of each row,
    counting from 0, or a 0/1 matrix. NumPy arrays are fine. Raise NotImplementedError for a
    matrix that is outside the library's domain.
    """
    return example(matrix)  # Your call, such as: your_library.decompose(numpy.array(matrix))


def serve():
    # Replies get stdout to themselves. Whatever the library prints goes to stderr.
    replies = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    for line in sys.stdin:
        request = json.loads(line)
        exact = [[Fraction(entry) for entry in row] for row in request["exact"]]
        try:
            pairs = decompose(request["matrix"], exact)
            reply = {"terms": [{"coefficient": c, "permutation": p} for c, p in pairs]}
        except NotImplementedError as error:
            reply = {"unsupported": repr(error)}
        except Exception as error:
            reply = {"error": repr(error), "traceback": traceback.format_exc()}
        print(json.dumps({"id": request["id"], **reply}, default=plain), file=replies, flush=True)


def plain(value):
    """NumPy's values become lists and numbers. A Fraction becomes a string, to be judged exactly."""
    return value.tolist() if hasattr(value, "tolist") else str(value)


def example(matrix, dust=1e-13):
    """Stands in for your library: takes away any permutation until only dust is left."""
    lines = matrix + [list(column) for column in zip(*matrix)]
    if any(len(line) != len(matrix) or min(line) < 0 or abs(sum(line) - 1) > 1e-9 for line in lines):
        raise ValueError("the matrix is not doubly stochastic")

    def place(row, row_of, tried):
        for column, entry in enumerate(matrix[row]):
            if entry > dust and column not in tried:
                tried.add(column)
                if column not in row_of or place(row_of[column], row_of, tried):
                    row_of[column] = row
                    return True
        return False

    while True:
        row_of = {}
        if not all(place(row, row_of, set()) for row in range(len(matrix))):
            return
        permutation = sorted(row_of, key=row_of.get)
        coefficient = min(matrix[row][column] for row, column in enumerate(permutation))
        for row, column in enumerate(permutation):
            matrix[row][column] -= coefficient
        yield coefficient, permutation


if __name__ == "__main__":
    serve()
