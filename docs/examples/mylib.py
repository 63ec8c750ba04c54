"""A small library with a common bug, to try the audit on."""


def decompose(matrix):
    """Returns (weight, permutation) pairs that should add up to a doubly stochastic matrix."""
    rows = [list(row) for row in matrix]
    terms = []
    while max(map(max, rows)) > 1e-12:
        # The bug: each row takes its largest free entry, which can leave a later row only zeros.
        permutation = []
        for row in rows:
            free = [column for column in range(len(row)) if column not in permutation]
            permutation.append(max(free, key=lambda column: row[column]))
        weight = min(row[column] for row, column in zip(rows, permutation))
        if weight <= 1e-12:
            break
        for row, column in zip(rows, permutation):
            row[column] -= weight
        terms.append((weight, permutation))
    return terms
