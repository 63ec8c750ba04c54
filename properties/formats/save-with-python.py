"""Saves matrices in the working folder in each way that NumPy, pandas and SciPy offer."""
import gzip
import json
from pathlib import Path

import numpy as np
import pandas as pd
import scipy.io
import scipy.sparse


def sinkhorn(order):
    matrix = np.random.default_rng(1).random((order, order))
    for _ in range(100):
        matrix /= matrix.sum(axis=1, keepdims=True)
        matrix /= matrix.sum(axis=0, keepdims=True)
    return matrix


def save(name, matrix):
    Path(name).mkdir()
    Path(f"{name}.json").write_text(json.dumps(matrix.tolist()))
    np.save(f"{name}/c.npy", matrix)
    np.save(f"{name}/fortran.npy", np.asfortranarray(matrix))
    np.save(f"{name}/single.npy", matrix.astype("f4"))
    np.savetxt(f"{name}/savetxt.txt.gz", matrix)
    np.savetxt(f"{name}/savetxt.csv", matrix, fmt="%g", delimiter=",", header="shares")
    Path(f"{name}/print.txt").write_text(str(matrix))
    Path(f"{name}/repr.txt").write_text(repr(matrix))
    scipy.io.mmwrite(f"{name}/array.mtx", matrix)
    with gzip.open(f"{name}/coordinate.mtx.gz", "wb") as file:
        scipy.io.mmwrite(file, scipy.sparse.csc_matrix(matrix))
    rooms = [f"Room {index + 1}" for index in range(len(matrix))]
    people = [f"Person {index + 1}" for index in range(len(matrix))]
    frames = {"plain": pd.DataFrame(matrix), "named": pd.DataFrame(matrix, people, rooms)}
    for kind, frame in frames.items():
        frame.to_csv(f"{name}/{kind}.csv")
        frame.to_csv(f"{name}/{kind}-no-index.csv", index=False)
        frame.to_csv(f"{name}/{kind}-no-header.tsv", header=False, sep="\t", encoding="utf-16")
        frame.to_csv(f"{name}/{kind}-commas.csv", sep=";", decimal=",")
        frame.to_json(f"{name}/{kind}.json", orient="split")
        Path(f"{name}/{kind}-print.txt").write_text(frame.to_string())


save("integers", np.array([[1, 2, 5], [3, 4, 1], [4, 2, 2]]))
save("symmetric", np.array([[1, 2, 4], [2, 5, 0], [4, 0, 3]]) / 7)
save("rounded", np.round(sinkhorn(5), 3))
save("wrapped", sinkhorn(12))
np.savetxt("order-50.txt", sinkhorn(50))
np.save("order-50.npy", sinkhorn(50))
Path("elided.txt").write_text(str(sinkhorn(50)))
