"""Opens a file in a solver's Python package, and solves it there.

As a program, it solves models that no reader has touched: python_solvers.py < models.json
"""

import json
import os
import sys
from typing import Any, Callable, Optional

Model = dict[str, Any]
# The optimal value, or None if the model is infeasible or unbounded.
Optimum = Optional[float]

GAP = 1e-9
SECONDS = 3


def format_of(path: str) -> str:
    return "mps" if path.endswith(".mps") else "lp"


def open_gurobi(path: str) -> Any:
    import gurobipy

    return gurobipy.read(path)


def open_cplex(path: str) -> Any:
    import cplex

    m = cplex.Cplex()
    m.read(path, format_of(path))
    return m


def open_xpress(path: str) -> Any:
    import xpress

    m = xpress.problem()
    m.readProb(path, "l" if format_of(path) == "lp" else "")
    return m


def open_scip(path: str) -> Any:
    import pyscipopt

    m = pyscipopt.Model()
    m.readProblem(path, format_of(path))
    return m


def open_mosek(path: str) -> Any:
    import mosek

    m = mosek.Task()
    log: list[str] = []
    m.set_Stream(mosek.streamtype.log, log.append)
    try:
        if format_of(path) == "lp":
            m.readdataformat(path, mosek.dataformat.lp, mosek.compresstype.none)
        else:
            m.readdata(path)
    except mosek.Error as error:
        raise ValueError(" ".join([*log[1:], str(error)])) from error
    return m


def open_highs(path: str) -> Any:
    import highspy

    m = highspy.Highs()
    m.setOptionValue("output_flag", False)
    if m.readModel(path) == highspy.HighsStatus.kError:
        raise ValueError("refused")
    return m


def optimum(status: Any, is_optimal: bool, has_none: bool, value: Callable[[], float]) -> Optimum:
    if not is_optimal and not has_none:
        raise ValueError(f"status {status}")
    return value() if is_optimal else None


def solve_gurobi(m: Any) -> Optimum:
    m.Params.MIPGap, m.Params.TimeLimit, m.Params.Threads = GAP, SECONDS, 1
    m.optimize()
    return optimum(m.Status, m.Status == 2, m.Status in (3, 4, 5), lambda: m.ObjVal)


def solve_cplex(m: Any) -> Optimum:
    m.parameters.mip.tolerances.mipgap.set(GAP)
    m.parameters.timelimit.set(SECONDS)
    m.parameters.threads.set(1)
    m.solve()
    status = m.solution.get_status()
    return optimum(status, status in (1, 101, 102), status in (2, 3, 4, 103, 118, 119), m.solution.get_objective_value)


def solve_xpress(m: Any) -> Optimum:
    m.controls.miprelstop, m.controls.timelimit, m.controls.threads = GAP, SECONDS, 1
    status = int(m.optimize()[1])
    return optimum(status, status == 1, status in (3, 4), lambda: m.attributes.objval)


def solve_scip(m: Any) -> Optimum:
    m.setParam("limits/time", SECONDS)
    m.optimize()
    status = m.getStatus()
    return optimum(status, status == "optimal", status in ("infeasible", "unbounded", "inforunbd"), m.getObjVal)


def solve_highs(m: Any) -> Optimum:
    m.setOptionValue("mip_rel_gap", GAP)
    m.setOptionValue("time_limit", float(SECONDS))
    m.run()
    status = m.modelStatusToString(m.getModelStatus())
    has_none = status in ("Infeasible", "Unbounded", "Primal infeasible or unbounded")
    return optimum(status, status == "Optimal", has_none, m.getObjectiveValue)


def solve_described(model: Model) -> Optimum:
    """Builds a model that has the shape of `lp-lens model` in Gurobi, call by call, and solves it."""
    import gurobipy

    if model.get("objectives") or model.get("otherStatements"):
        raise ValueError("it has more than one objective, or statements that are kept as text")
    m = gurobipy.Model()
    columns = {variable["name"]: add_column(m, variable) for variable in model["variables"]}

    def expression(source: Model) -> Any:
        if source.get("formula"):
            raise ValueError("it has a formula")
        linear = gurobipy.LinExpr([(value, columns[name]) for name, value in source["terms"]])
        products = source.get("quadratic")
        return linear + gurobipy.quicksum(v * columns[a] * columns[b] for a, b, v in products) if products else linear

    m.setObjective(expression(model["objective"]) + model["objective"]["offset"], -1 if model["sense"] == "max" else 1)
    for row in model["constraints"]:
        body, condition = expression(row), row.get("indicator")
        if condition and condition["equivalence"]:
            raise ValueError("it has an equivalence")
        sides = [] if row["lower"] is None else [body >= row["lower"]]
        sides += [] if row["upper"] is None else [body <= row["upper"]]
        for side in sides:
            m.addConstr((columns[condition["variable"]] == condition["value"]) >> side if condition else side)
    for each in model.get("sets", []):
        ordered = sorted(each["members"], key=lambda member: member[1])
        m.addSOS(each["type"], [columns[name] for name, _ in ordered])
    found = solve_gurobi(m)
    sides = (each[side] or 0 for each in model["variables"] + model["constraints"] for side in ("lower", "upper"))
    if found is None and any(abs(side) >= 1e20 for side in sides):
        raise ValueError("it has a finite side that Gurobi takes for infinite")
    return found


def add_column(m: Any, variable: Model) -> Any:
    """A semi-continuous variable gets a switch, so that nothing rests on what Gurobi makes of that type."""
    if variable["type"] == "partial-integer":
        raise ValueError("it has a partial integer")
    lower = -float("inf") if variable["lower"] is None else variable["lower"]
    upper = float("inf") if variable["upper"] is None else variable["upper"]
    kind = "C" if variable["type"].endswith("continuous") else "I"
    if not variable["type"].startswith("semi"):
        return m.addVar(lower, upper, vtype=kind)
    column, switch = m.addVar(min(lower, 0), max(upper, 0), vtype=kind), m.addVar(vtype="B")
    m.addConstr((switch == 0) >> (column == 0))
    if variable["lower"] is not None:
        m.addConstr((switch == 1) >> (column >= lower))
    if variable["upper"] is not None:
        m.addConstr((switch == 1) >> (column <= upper))
    return column


def attempt(solve: Callable[[], Optimum]) -> Model:
    try:
        return {"optimum": solve()}
    except Exception as error:  # Each package has exception types of its own.
        return {"unsolved": " ".join(str(error).split())[:200]}


OPENERS: dict[str, Callable[[str], Any]] = {
    "gurobi": open_gurobi, "cplex": open_cplex, "xpress": open_xpress,
    "scip": open_scip, "mosek": open_mosek, "highs": open_highs,
}
SOLVERS: dict[str, Callable[[Any], Optimum]] = {
    "gurobi": solve_gurobi, "cplex": solve_cplex, "xpress": solve_xpress, "scip": solve_scip, "highs": solve_highs,
}


def quiet_output() -> Any:
    """The solvers print from native code, so the results leave by a copy of standard output."""
    results = os.fdopen(os.dup(1), "w")
    for descriptor in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)
    return results


if __name__ == "__main__":
    with quiet_output() as output:
        json.dump([attempt(lambda: solve_described(model)) for model in json.load(sys.stdin)], output)
