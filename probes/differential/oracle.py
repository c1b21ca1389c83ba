"""Answers for seeded models: Z3's, in exact arithmetic, and those of Gurobi and CPLEX.

Reads a JSON list of {model, text}. Writes, for each, {z3, gurobi, cplex}: an optimum, "infeasible", "unbounded", or
null where there is no answer.
"""

import json
import os
import sys
import tempfile
from fractions import Fraction

import cplex
import gurobipy
import z3

SECONDS = 5
# No vertex of these models comes near this, so an objective beyond it has no limit.
BEYOND_EVERY_VERTEX = 10**60


def exact(number):
    return z3.RealVal(str(Fraction(repr(number))))


def sides(value, entry):
    """The slack of each side that the entry has, with the sign of that side's multiplier."""
    lower, upper = entry["lower"], entry["upper"]
    return [(sign, sign * (value - exact(side))) for sign, side in ((1, lower), (-1, upper)) if side is not None]


def within(value, entry):
    return z3.And([slack >= 0 for _, slack in sides(value, entry)])


def activity(row, x):
    return z3.Sum([exact(value) * x[j] for j, value in row["terms"]])


def constraints(model, x):
    for value, variable in zip(x, model["variables"]):
        yield z3.Or(value == 0, within(value, variable)) if variable["isSemi"] else within(value, variable)
    for row in model["rows"]:
        holds = within(activity(row, x), row)
        yield z3.Implies(x[row["condition"][0]] == row["condition"][1], holds) if "condition" in row else holds
    for special in model["sets"]:
        members = special["members"]
        for position, first in enumerate(members):
            for second in members[position + special["type"] :]:
                yield z3.Or(x[first] == 0, x[second] == 0)


def stationarity(model, x, sign):
    """The Karush-Kuhn-Tucker conditions, which only the optima of a convex model meet."""
    gradient = [sign * exact(variable["cost"]) for variable in model["variables"]]
    for i, j, value in model["quadratic"]:
        gradient[i] += sign * exact(value) * x[j]
        gradient[j] += sign * exact(value) * x[i]
    bounds = [{**variable, "terms": [[j, 1]]} for j, variable in enumerate(model["variables"])]
    for row in model["rows"] + bounds:
        for direction, slack in sides(activity(row, x), row):
            multiplier = z3.FreshReal()
            yield z3.And(multiplier >= 0, z3.Or(multiplier == 0, slack == 0))
            for j, value in row["terms"]:
                gradient[j] -= direction * exact(value) * multiplier
    yield z3.And([each == 0 for each in gradient])


def satisfy(*facts, goal=None):
    solver = z3.Solver() if goal is None else z3.Optimize()
    solver.set("timeout", 1000 * SECONDS)
    solver.add(*facts)
    if goal is not None:
        solver.minimize(goal)
    outcome = solver.check()
    if outcome == z3.unknown:
        raise TimeoutError
    return solver.model() if outcome == z3.sat else None


def by_z3(model):
    x = [z3.ToReal(z3.FreshInt()) if each["isInteger"] else z3.FreshReal() for each in model["variables"]]
    sign = 1 if model["sense"] == "min" else -1
    terms = [exact(each["cost"]) * value for each, value in zip(model["variables"], x)]
    terms += [exact(value) * x[i] * x[j] for i, j, value in model["quadratic"]]
    objective = z3.Sum(terms) + exact(model["offset"])
    facts = list(constraints(model, x))
    if satisfy(*facts) is None:
        return "infeasible"
    if model["quadratic"]:
        best = satisfy(*facts, *stationarity(model, x, sign))
    elif satisfy(*facts, sign * objective < -BEYOND_EVERY_VERTEX) is not None:
        best = None
    else:
        best = satisfy(*facts, goal=sign * objective)
        # The optimiser's word is not taken: the plain solver must find nothing better.
        if satisfy(*facts, sign * objective < sign * best.eval(objective, True)) is not None:
            raise TimeoutError
    return "unbounded" if best is None else float(best.eval(objective, True).as_fraction())


def by_gurobi(path, environment):
    with gurobipy.read(path, environment) as model:
        model.optimize()
        return model.ObjVal if model.Status == 2 else {3: "infeasible", 5: "unbounded"}.get(model.Status)


def by_cplex(path):
    with cplex.Cplex() as model:
        for silence in (model.set_log_stream, model.set_results_stream, model.set_warning_stream, model.set_error_stream):
            silence(None)
        model.read(path)
        model.parameters.threads.set(1)
        model.parameters.timelimit.set(SECONDS)
        model.parameters.mip.tolerances.mipgap.set(0)
        model.solve()
        status = model.solution.get_status()
        if status in (1, 101, 102):
            return model.solution.get_objective_value()
        return {3: "infeasible", 103: "infeasible", 2: "unbounded", 118: "unbounded"}.get(status)


def attempt(answer, *arguments):
    try:
        return answer(*arguments)
    except (TimeoutError, gurobipy.GurobiError, cplex.exceptions.CplexError):
        return None


def main():
    settings = {"OutputFlag": 0, "Threads": 1, "MIPGap": 0, "DualReductions": 0, "TimeLimit": SECONDS}
    answers = []
    with tempfile.TemporaryDirectory() as folder, gurobipy.Env(params=settings) as environment:
        path = os.path.join(folder, "model.lp")
        for entry in json.load(sys.stdin):
            with open(path, "w") as file:
                file.write(entry["text"])
            exactly = attempt(by_z3, entry["model"]) if "model" in entry else None
            answers.append(
                {"z3": exactly, "gurobi": attempt(by_gurobi, path, environment), "cplex": attempt(by_cplex, path)}
            )
    json.dump(answers, sys.stdout)


main()
