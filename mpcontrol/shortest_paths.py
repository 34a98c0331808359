"""Shortest paths over named places, by SciPy's Dijkstra. SciPy loads at the first search."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

Place = TypeVar("Place", bound=Hashable)
"""The name of a vertex. The names in one graph must sort."""

_NO_ARC = -1
"""In place of the last arc of a path that has none."""


@dataclass(frozen=True)
class Way(Generic[Place]):
    """A path through a graph."""

    origin: Place
    arcs: list[int]
    """Their positions among the router's arcs, in the order of travel."""
    cost: float


TieBreak = Callable[[Way[Place]], Any]
"""Of ways that cost exactly the same, the one for which this gives the least is taken.

Without it the choice is SciPy's, and may differ between its releases.
"""


class Router(Generic[Place]):
    """A directed graph. Arcs are (tail, head) and may be parallel; no cost is negative."""

    def __init__(
        self, arcs: Sequence[tuple[Place, Place]], costs: ArrayLike, *, places: Iterable[Place] = ()
    ) -> None:
        """`places` adds those that no arc may touch, so that a search can start there."""
        names: set[Any] = {*places, *(place for arc in arcs for place in arc)}
        self.places: list[Place] = sorted(names)
        self.vertex = {place: number for number, place in enumerate(self.places)}
        self.tail_of = [self.vertex[tail] for tail, _ in arcs]
        self._tails = np.array(self.tail_of, dtype=np.int32)
        self._heads = np.array([self.vertex[head] for _, head in arcs], dtype=np.int32)
        self._costs = np.asarray(costs, dtype=float)
        # A sparse matrix has one entry for each tail and head: that of the cheapest arc.
        order = np.lexsort((self._costs, self._heads, self._tails))
        pairs = self._tails[order].astype(np.int64) * len(self.places) + self._heads[order]
        self._entries = order[np.unique(pairs, return_index=True)[1]]
        self._row_starts = np.searchsorted(self._tails[self._entries], range(len(self.places) + 1))

    def tree(self, origin: Place, *, tie_break: TieBreak[Place] | None = None) -> "Tree[Place]":
        """The shortest ways from one place."""
        return self.tree_from_any({origin: 0.0}, tie_break=tie_break)

    def tree_from_any(
        self, origins: Mapping[Place, float], *, tie_break: TieBreak[Place] | None = None
    ) -> "Tree[Place]":
        """The shortest ways from any of several places, each with the cost of starting there."""
        starts = {self.vertex[place]: cost for place, cost in origins.items()}
        least, before = self._search(starts)
        used = self._entries[before[self._heads[self._entries]] == self._tails[self._entries]]
        last_arcs = np.full(len(self.places), _NO_ARC)
        last_arcs[self._heads[used]] = used
        ties = self._ties(least, last_arcs, starts) if tie_break else {}
        return Tree(
            self, least=least.tolist(), last_arcs=last_arcs.tolist(), ties=ties, tie_break=tie_break
        )

    def _search(self, starts: Mapping[int, float]) -> tuple[NDArray[Any], NDArray[Any]]:
        """Each vertex's least cost and predecessor, from an added one that leads to `starts`."""
        from scipy.sparse import csr_array
        from scipy.sparse.csgraph import dijkstra

        source = len(self.places)
        costs = np.append(self._costs[self._entries], list(starts.values()))
        heads = np.append(self._heads[self._entries], list(starts)).astype(np.int32)
        row_starts = np.append(self._row_starts, len(costs)).astype(np.int32)
        matrix = csr_array((costs, heads, row_starts), shape=(source + 1, source + 1))
        least, before = dijkstra(matrix, indices=[source], return_predecessors=True)
        return least[0, :source], before[0, :source]

    def _ties(
        self, least: NDArray[Any], last_arcs: NDArray[Any], starts: Mapping[int, float]
    ) -> dict[int, list[int]]:
        """The possible last arcs, for each vertex that has more than one."""
        at_tail, at_head = least[self._tails], least[self._heads]
        # An arc that costs nothing could close a loop, so it counts only if SciPy took it.
        rival = (at_tail + self._costs == at_head) & (at_tail < at_head)
        rival &= last_arcs[self._heads] != np.arange(len(self._heads))
        rivals = defaultdict(list)
        for arc, head in zip(np.flatnonzero(rival), self._heads[rival].tolist(), strict=True):
            rivals[head].append(int(arc))
        for vertex, cost in starts.items():
            if cost == least[vertex] and last_arcs[vertex] != _NO_ARC:
                rivals[vertex].append(_NO_ARC)
        return {vertex: [int(last_arcs[vertex]), *arcs] for vertex, arcs in rivals.items()}


class Tree(Generic[Place]):
    """The result of one search."""

    def __init__(
        self,
        router: Router[Place],
        *,
        least: list[float],
        last_arcs: list[int],
        ties: Mapping[int, list[int]],
        tie_break: TieBreak[Place] | None,
    ) -> None:
        self._tie_break = tie_break
        self._router, self._least, self._last_arcs = router, least, last_arcs
        self._open_ties = sorted(ties.items(), key=lambda tie: least[tie[0]], reverse=True)

    def way_to(self, place: Place) -> Way[Place] | None:
        """The shortest way to a place, or None if there is none."""
        vertex = self._router.vertex.get(place)
        if vertex is None or self._least[vertex] == np.inf:
            return None
        self._settle_ties(up_to=self._least[vertex])
        return self._way(vertex, self._last_arcs[vertex])

    def _settle_ties(self, up_to: float) -> None:
        """Nearest first, since a tie is judged on the whole way that leads to it."""
        tie_break = self._tie_break
        while tie_break and self._open_ties and self._least[self._open_ties[-1][0]] <= up_to:
            vertex, arcs = self._open_ties.pop()
            _, self._last_arcs[vertex] = min((tie_break(self._way(vertex, a)), a) for a in arcs)

    def _way(self, vertex: int, arc: int) -> Way[Place]:
        """The way that reaches `vertex` by `arc`."""
        cost, arcs = self._least[vertex], []
        tail_of, last_arcs = self._router.tail_of, self._last_arcs
        while arc != _NO_ARC:
            arcs.append(arc)
            vertex = tail_of[arc]
            arc = last_arcs[vertex]
        return Way(origin=self._router.places[vertex], arcs=arcs[::-1], cost=cost)
