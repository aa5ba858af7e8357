"""The benchmark case in SciPy: one global sparse matrix, SuperLU factored once, Radau IIA diagonalised.

Prints the seconds taken and the value at the vertex v5 at the end. It shares no code with Pipelab and uses
a nodal basis, so equal values also check the solver.
"""
import math
import time

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

END, DIFFUSION, SIZE, STEPS = 6.0, 1e-3, 1 / 256, 3072
PIPES = [(1, 2, 2), (2, 3, 2), (5, 3, 1), (3, 6, 3), (5, 4, 2), (6, 7, 2),
         (8, 5, 3), (6, 8, 1), (9, 8, 2), (10, 9, 1), (11, 9, 1)]  # from, to, flow
INLETS = {1: (2.0, 3), 10: (1.5, 4), 11: (2.5, 3)}  # the value is factor * (t / END) ** power
FIXED = [*INLETS, 4, 7]
VERTICES = 11

# A cell's unknowns are u at its left end, middle and right end, then the two hybrid values.
CELL_MASS = np.array([[4, 2, -1], [2, 16, 2], [-1, 2, 4]]) / 30


def cell_forms():
    """The convective form for flow 1, and the diffusive one for width 1 and alpha = 1."""
    convection, diffusion = np.zeros((5, 5)), np.zeros((5, 5))
    convection[:3, :3] = np.array([[3, 4, -1], [-4, 0, 4], [1, -4, -3]]) / 6
    diffusion[:3, :3] = np.array([[7, -8, 1], [-8, 16, -8], [1, -8, 7]]) / 3
    unit = np.eye(5)
    for normal, inside, hybrid, slope in ((-1, 0, 3, [-3, 4, -1, 0, 0]), (1, 2, 4, [1, -4, 3, 0, 0])):
        jump = unit[inside] - unit[hybrid]
        convection += normal * np.outer(jump, unit[inside if normal > 0 else hybrid])
        diffusion += normal * (np.outer(slope, jump) - np.outer(jump, slope)) + np.outer(jump, jump)
    return convection, diffusion


def cell_widths(flow):
    """Gartland's mesh on a pipe of length 1, from inlet to outlet."""
    scale = 3 * DIFFUSION / flow
    layer = scale * math.log(1 / DIFFUSION)
    distances, ahead = [], 0.0
    while ahead < layer:
        distances.append(ahead)
        ahead += DIFFUSION * SIZE * math.exp(ahead / scale)
    distances += [layer, *(i * SIZE for i in range(int(layer / SIZE) + 1, round(1 / SIZE) + 1))]
    return np.diff(distances)[::-1]


def assemble():
    """M and K over all unknowns, vertices first; a fixed vertex has the row u = g."""
    convection, diffusion = cell_forms()
    numbers, masses, stiffnesses, count = [], [], [], VERTICES
    for start, end, flow in PIPES:
        widths = cell_widths(flow)[:, None, None]
        own = count + np.arange(4 * len(widths)).reshape(-1, 4)  # three values and the right hybrid one
        own[-1, 3] = end - 1
        count += own.size - 1
        numbers.append(np.column_stack([own[:, :3], [start - 1, *own[:-1, 3]], own[:, 3]]))
        masses.append(widths * np.pad(CELL_MASS, (0, 2)))
        stiffnesses.append(flow * convection + DIFFUSION / widths * diffusion)
    numbers = np.vstack(numbers)
    rows, columns = np.broadcast_arrays(numbers[:, :, None], numbers[:, None, :])

    def gather(blocks):
        matrix = sparse.csr_matrix((np.concatenate(blocks).ravel(), (rows.ravel(), columns.ravel())), (count, count))
        matrix.eliminate_zeros()
        return matrix

    fixed = np.isin(np.arange(count) + 1, FIXED).astype(float)
    return gather(masses), sparse.diags(1 - fixed) @ gather(stiffnesses) + sparse.diags(fixed)


def solve():
    mass, stiffness = assemble()
    step, root = END / STEPS, math.sqrt(6)
    nodes = np.array([(4 - root) / 10, (4 + root) / 10, 1])
    powers = np.vander(nodes, increasing=True)
    tableau = (powers * nodes[:, None] / [1, 2, 3]) @ np.linalg.inv(powers)
    shifts, vectors = np.linalg.eig(np.linalg.inv(tableau) / step)
    to_modes = np.linalg.inv(vectors)
    real, pair = np.argmin(abs(shifts.imag)), np.argmax(shifts.imag)
    modes = [(shifts[real].real, to_modes[real].real, vectors[2, real].real),
             (shifts[pair], to_modes[pair], 2 * vectors[2, pair])]
    factors = [splu((shift * mass + stiffness).tocsc()) for shift, _, _ in modes]
    u = np.zeros(mass.shape[0])
    for n in range(STEPS):
        content, times = mass @ u, (n + nodes) / STEPS
        u = 0
        for (shift, weights, share), lu in zip(modes, factors):
            load = shift * weights.sum() * content
            for vertex, (factor, power) in INLETS.items():
                load[vertex - 1] = factor * weights @ times**power
            u = u + (share * lu.solve(load)).real
    return u[5 - 1]


if __name__ == "__main__":
    started = time.perf_counter()
    value = solve()
    print(time.perf_counter() - started, value)
