#!/usr/bin/python3
"""Writes workloads as users hold them, in doubles, and times NumPy: `doubles.py DIR SEED NAME...`.

NumPy counts the stable roots in its quickest way, as stacked eigenvalue problems, and proves nothing.
A name ends in its time domain. A `matrix` file is one matrix; any other has a polynomial on each line.
"""
import sys
import time
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Rows = NDArray[np.float64]
ORDER = 200


def narrow(rng: np.random.Generator, pairs: int) -> NDArray[np.complex128]:
    width = 10 ** rng.uniform(-2.3, -0.3)
    return np.asarray(width * (-rng.uniform(0.05, 0.9, pairs) + 1j * rng.uniform(0.1, 1, pairs)), dtype=complex)


def with_roots(upper: NDArray[np.complex128]) -> Rows:
    return np.poly(np.append(upper, upper.conj())).real


def workloads(rng: np.random.Generator) -> dict[str, Rows]:
    def dense(radius: float) -> Rows:
        return rng.normal(size=(ORDER, ORDER)) * radius / ORDER**0.5

    # A network's rows sum to zero, so one eigenvalue is exactly on the axis.
    links = rng.integers(0, 64, (ORDER, ORDER)) / 64
    return {
        "doubles-biquads-z": np.array([with_roots(np.exp(narrow(rng, 1))) for _ in range(10000)]),
        "doubles-filters-z": np.array([with_roots(np.exp(narrow(rng, 4))) for _ in range(10000)]),
        "doubles-filters-s": np.array([with_roots(narrow(rng, 4) * 48000) for _ in range(10000)]),
        "doubles-random-200-z": rng.normal(size=(1, 201)),
        "doubles-random-200-s": rng.normal(size=(1, 201)),
        "doubles-matrix-stable-z": dense(0.9),
        "doubles-matrix-unstable-z": dense(1.2),
        "doubles-matrix-stable-s": dense(1) - 1.2 * np.eye(ORDER),
        "doubles-matrix-unstable-s": dense(1),
        "doubles-matrix-laplacian-s": links - np.diag(links.sum(axis=1)),
        # Rounding moves that eigenvalue just off the axis, to either side.
        "doubles-matrix-rounded-s": links / 10 - np.diag(links.sum(axis=1) / 10),
    }


def count(name: str, rows: Rows) -> int:
    if "matrix" not in name:
        companions = np.tile(np.eye(rows.shape[1] - 1, k=-1), (len(rows), 1, 1))
        companions[:, 0] = -rows[:, 1:] / rows[:, :1]
        rows = companions
    roots = np.linalg.eigvals(rows)
    return int(np.sum(roots.real < 0 if name.endswith("-s") else abs(roots) < 1))


def main(folder: str, seed: str, *names: str) -> None:
    Path(folder).mkdir(parents=True, exist_ok=True)
    for name, rows in workloads(np.random.default_rng(int(seed))).items():
        if name in names or not names:
            np.savetxt(f"{folder}/{name}.txt", rows, fmt="%.17g")
            times = []
            for _ in range(7):
                start = time.perf_counter()
                answer = count(name, rows)
                times.append(time.perf_counter() - start)
            print(f"{name:28} {answer:6} {1000 * min(times):9.2f} ms")


if __name__ == "__main__":
    main(*sys.argv[1:])
