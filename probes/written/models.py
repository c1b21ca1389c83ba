"""Small seeded models, with the names that real data gives a modeller."""

import random
from dataclasses import dataclass
from typing import Optional

Terms = list[tuple[int, float]]

STEMS = ["x", "flow", "Ship", "use_gen", "inflow", "e", "end", "y1", "bin", "nano", "st", "free"]
PLAIN_KEYS = ["1", "2", "a", "b", "north", "NY", "t0", "2030", "wind_on"]
AWKWARD_KEYS = ["New York", "08:00", "a,b", "t=1", "a-b", "-1", "1.5", "Zürich", "CO2/t", "it's", "a+b", "50%", "#3"]
PATTERNS = ["{}_{}", "{}_{}", "{}({})", "{}[{}]", "{}{}", "{}.{}"]


@dataclass
class Variable:
    name: str
    lower: Optional[float]
    upper: Optional[float]
    kind: str  # C, I, B; or S and N, for semi-continuous and semi-integer


@dataclass
class Row:
    name: str
    terms: Terms
    sense: str  # L, G or E
    side: float


@dataclass
class Model:
    maximise: bool
    constant: float
    costs: Terms
    variables: list[Variable]
    rows: list[Row]
    # What only some writers have; the others leave it out.
    square: Optional[int]
    members: list[int]
    has_indicator: bool
    has_range: bool
    has_second_objective: bool


def seeded_model(seed: int) -> Model:
    rng = random.Random(seed)
    keys = PLAIN_KEYS + rng.sample(AWKWARD_KEYS, rng.choice([0, 2, 4]))
    pattern = rng.choice(PATTERNS)

    def names(stems: list[str], count: int) -> list[str]:
        found: dict[str, None] = {}
        while len(found) < count:
            stem = rng.choice(stems)
            found[stem if rng.random() < 0.06 else pattern.format(stem, rng.choice(keys))] = None
        return list(found)

    def variable(name: str, kind: str) -> Variable:
        usual = [(0, None), (0, None), (0, 10), (None, None), (-5, 5), (None, 8), (2, None), (3, 3)]
        lower, upper = {"B": (0, 1), "S": (2, 9), "N": (2, 9)}.get(kind) or rng.choice(usual)
        return Variable(name, lower, upper, kind)

    def terms(count: int) -> Terms:
        return [(j, rng.choice([1, 1, -1, 2, -3, 0.25, 1e-5, 1e6, 1 / 3])) for j in rng.sample(range(size), count)]

    size = rng.randint(4, 12)
    kinds = ["B", "C"] + rng.choices("CIBSN", [20, 6, 4, 1, 1], k=size - 2)
    variables = [variable(name, kind) for name, kind in zip(names(STEMS, size), kinds)]
    labels = names(["cap", "demand", "balance", "limit"], 4)
    rows = [Row(name, terms(size if i == 0 else rng.randint(1, 4)), rng.choice("LGE"), rng.choice([0, 4, -2.5, 100]))
            for i, name in enumerate(labels)]
    rarely = [rng.random() < 0.15 for _ in range(6)]
    return Model(rng.random() < 0.5, -7.5 if rarely[0] else 0, terms(3), variables, rows, 1 if rarely[1] else None,
                 [1, 2] if rarely[2] else [], *rarely[3:])
