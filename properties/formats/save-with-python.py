"""Saves matrices in the working folder in each way that NumPy, pandas and SciPy offer."""
import gzip
import json
from pathlib import Path

import numpy as np
import pandas as pd
import scipy.io
import scipy.sparse


def sinkhorn(order, dtype="float64", rounds=100):
    matrix = np.random.default_rng(1).random((order, order)).astype(dtype)
    for _ in range(rounds):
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
    np.savez(f"{name}/dense.npz", matrix=matrix, order=len(matrix), names=["a", "b"])
    np.savez_compressed(f"{name}/compressed.npz", matrix)
    sparse = scipy.sparse.coo_matrix(matrix)
    for layout in ["csr", "csc", "coo", "dia"]:
        scipy.sparse.save_npz(f"{name}/{layout}.npz", sparse.asformat(layout))
    blocks = sparse.tobsr(blocksize=(1, len(matrix)))
    scipy.sparse.save_npz(f"{name}/bsr.npz", blocks, compressed=False)
    scipy.io.savemat(f"{name}/dense.mat", {"A": matrix, "title": "shares"})
    scipy.io.savemat(f"{name}/single.mat", {"A": matrix.astype("f4")}, do_compression=True)
    problem = {"name": name, "A": sparse.tocsc(), "id": 7}
    scipy.io.savemat(f"{name}/struct.mat", {"Problem": problem}, do_compression=True)
    triples = np.column_stack([sparse.row, sparse.col, sparse.data])
    np.save(f"{name}/edges.npy", triples)
    np.savetxt(f"{name}/edges.txt", triples + [1, 1, 0])
    edges = pd.DataFrame({"row": sparse.row, "col": sparse.col, "data": sparse.data})
    edges.to_csv(f"{name}/edges.csv")
    edges.to_excel(f"{name}/edges.xlsx", index=False)
    edges.to_json(f"{name}/edges.json", orient="records", lines=True)
    sparse.maxprint = sparse.nnz
    Path(f"{name}/edges-print.txt").write_text(str(sparse))
    rooms = [f"Room {index + 1}" for index in range(len(matrix))]
    people = [f"Person {index + 1}" for index in range(len(matrix))]
    frames = {"plain": pd.DataFrame(matrix), "named": pd.DataFrame(matrix, people, rooms)}
    for kind, frame in frames.items():
        frame.to_csv(f"{name}/{kind}.csv")
        frame.to_csv(f"{name}/{kind}-no-index.csv", index=False)
        frame.to_csv(f"{name}/{kind}-no-header.tsv", header=False, sep="\t", encoding="utf-16")
        frame.to_csv(f"{name}/{kind}-commas.csv", sep=";", decimal=",")
        frame.to_excel(f"{name}/{kind}.xlsx")
        frame.to_json(f"{name}/{kind}.json", orient="split")
        Path(f"{name}/{kind}-print.txt").write_text(frame.to_string())


save("integers", np.array([[1, 2, 5], [3, 4, 1], [4, 2, 2]]))
save("symmetric", np.array([[1, 2, 4], [2, 5, 0], [4, 0, 3]]) / 7)
save("rounded", np.round(sinkhorn(5), 3))
save("wrapped", sinkhorn(12))
np.savetxt("order-50.txt", sinkhorn(50))
np.save("order-50.npy", sinkhorn(50))
for dtype in ["float16", "float32"]:
    np.save(f"rounded-to-{dtype}.npy", sinkhorn(1000).astype(dtype))
    np.save(f"computed-in-{dtype}.npy", sinkhorn(1000, dtype, rounds=8))
Path("elided.txt").write_text(str(sinkhorn(50)))
