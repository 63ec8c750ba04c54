"""The baseline: Greedy as one would write it with SciPy, exact on an integer Matrix Market file.

Each step bisects the distinct entries, up to the last coefficient, for the largest threshold at
which Hopcroft-Karp still finds a perfect matching. It prints the terms as `decompose --json` does.
"""

import json
import sys

import numpy as np
from scipy.io import mmread
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import maximum_bipartite_matching


def matching_from(residual, threshold):
    """A permutation whose entries all reach the threshold, or None."""
    columns = maximum_bipartite_matching(residual >= threshold, perm_type="column")
    return columns if columns.min() >= 0 else None


def bottleneck(residual, ceiling):
    values = np.unique(residual.data[residual.data <= ceiling])
    low, high, best = 0, len(values) - 1, None
    while low <= high:
        middle = (low + high) // 2
        columns = matching_from(residual, values[middle])
        if columns is None:
            high = middle - 1
        else:
            low, best = middle + 1, (values[middle], columns)
    return best


def greedy(residual):
    order = residual.shape[0]
    coefficient = residual.max()
    while residual.nnz > 0:
        coefficient, columns = bottleneck(residual, coefficient)
        term = csr_matrix((np.full(order, coefficient), columns, np.arange(order + 1)))
        residual = residual - term
        yield {"coefficient": str(coefficient), "permutation": columns.tolist()}


if __name__ == "__main__":
    matrix = csr_matrix(mmread(sys.argv[1]), dtype=np.int64)
    print(json.dumps({"terms": list(greedy(matrix))}))
