"""Has modelling tools and solvers write seeded models as LP or MPS files.

Usage: write_files.py FOLDER FIRST_SEED COUNT [mps]
Each file is FOLDER/WRITER-SEED.lp, or .mps. Where a writer refuses a model, there is none.
"""

import gzip
import os
import subprocess
import sys
import warnings
from typing import Any, Callable, Optional

from models import Model, Row, Terms, seeded_model

INF = float("inf")


def limits(lower: Optional[float], upper: Optional[float], infinity: float = INF) -> tuple[float, float]:
    return -infinity if lower is None else lower, infinity if upper is None else upper


def total(terms: Terms, columns: Any) -> Any:
    return sum(value * columns[j] for j, value in terms)


def relation(row: Row, columns: Any) -> Any:
    left = total(row.terms, columns)
    return left <= row.side if row.sense == "L" else left >= row.side if row.sense == "G" else left == row.side


def objective(model: Model, columns: Any) -> Any:
    linear = total(model.costs, columns) + model.constant
    return linear if model.square is None else linear + 2 * columns[model.square] * columns[model.square]


def write_pulp(model: Model, path: str) -> None:
    import pulp

    problem = pulp.LpProblem("plan", pulp.LpMaximize if model.maximise else pulp.LpMinimize)
    kinds = {"I": "Integer", "B": "Binary"}
    x = [pulp.LpVariable(v.name, v.lower, v.upper, kinds.get(v.kind, "Continuous")) for v in model.variables]
    problem += total(model.costs, x) + model.constant
    for row in model.rows:
        problem += relation(row, x), row.name
    if path.endswith(".mps"):
        problem.writeMPS(path, with_objsense=True)
    else:
        problem.writeLP(path)


def write_pyomo(model: Model, path: str) -> None:
    import pyomo.environ as pyo

    m = pyo.ConcreteModel()
    m.x = pyo.Var([v.name for v in model.variables])
    x = [m.x[v.name] for v in model.variables]
    for column, v in zip(x, model.variables):
        column.domain = {"I": pyo.Integers, "B": pyo.Binary}.get(v.kind, pyo.Reals)
        column.bounds = (v.lower, v.upper)
    m.cost = pyo.Objective(expr=objective(model, x), sense=pyo.maximize if model.maximise else pyo.minimize)
    for row in model.rows:
        m.add_component(row.name, pyo.Constraint(expr=relation(row, x)))
    if model.has_range:
        m.span = pyo.Constraint(expr=(1, x[0] + x[1], 5))
    if model.members:
        m.choice = pyo.SOSConstraint(var=m.x, index=[model.variables[j].name for j in model.members], sos=1)
    m.write(path, io_options={"symbolic_solver_labels": len(x) % 4 > 0})


def write_linopy(model: Model, path: str) -> None:
    import linopy

    m = linopy.Model()
    x = [m.add_variables(name=v.name, binary=True) if v.kind == "B"
         else m.add_variables(*limits(v.lower, v.upper), name=v.name, integer=v.kind == "I") for v in model.variables]
    m.add_objective(total(model.costs, x), sense="max" if model.maximise else "min")
    for row in model.rows:
        m.add_constraints(relation(row, x), name=row.name)
    m.to_file(path, progress=False, explicit_coordinate_names=len(x) % 2 == 0)


def write_gurobi(model: Model, path: str) -> None:
    import gurobipy

    m = gurobipy.Model()
    x = [m.addVar(*limits(v.lower, v.upper), vtype=v.kind, name=v.name) for v in model.variables]
    m.setObjective(objective(model, x), -1 if model.maximise else 1)
    for row in model.rows:
        m.addConstr(relation(row, x), row.name)
    if model.members:
        m.addSOS(1, [x[j] for j in model.members])
    if model.has_indicator:
        m.addGenConstrIndicator(x[0], True, x[1] <= 2)
    if model.has_range:
        m.addRange(x[0] + x[1], 1, 5, "span")
    if model.has_second_objective and model.square is None:
        m.setObjectiveN(x[1] + x[2], 1, priority=2, name="second")
    m.write(path)


def write_cplex(model: Model, path: str) -> None:
    import cplex

    def pairs(terms: Terms) -> list[list[Any]]:
        return [[j for j, _ in terms], [value for _, value in terms]]

    m = cplex.Cplex()
    for v in model.variables:
        lower, upper = limits(v.lower, v.upper, cplex.infinity)
        m.variables.add(lb=[lower], ub=[upper], types=v.kind, names=[v.name])
    m.objective.set_sense(-1 if model.maximise else 1)
    m.objective.set_linear(model.costs)
    m.objective.set_offset(model.constant)
    for row in model.rows:
        m.linear_constraints.add([pairs(row.terms)], row.sense, [row.side], names=[row.name])
    if model.members:
        m.SOS.add("1", [model.members, [1, 2]])
    if model.has_indicator:
        m.indicator_constraints.add([[1], [1]], "L", 2, 0)
    if model.has_range:
        m.linear_constraints.add([[[0, 1], [1, 1]]], "R", [1], [4], ["span"])
    if model.square is not None:
        m.objective.set_quadratic_coefficients(model.square, model.square, 4)
    elif model.has_second_objective:
        m.multiobj.set_num(2)
        m.multiobj.set_linear(1, [(1, 1), (2, 1)])
    m.write(path)


def write_xpress(model: Model, path: str) -> None:
    import xpress

    m = xpress.problem()
    kinds = {"I": xpress.integer, "B": xpress.binary, "S": xpress.semicontinuous, "N": xpress.semiinteger}
    x = [m.addVariable(v.name, 0, 9, threshold=2, vartype=kinds[v.kind]) if v.kind in "SN"
         else m.addVariable(v.name, *limits(v.lower, v.upper, xpress.infinity),
                            vartype=kinds.get(v.kind, xpress.continuous)) for v in model.variables]
    m.setObjective(objective(model, x), sense=xpress.maximize if model.maximise else xpress.minimize)
    for row in model.rows:
        m.addConstraint(xpress.constraint(relation(row, x), name=row.name))
    if model.members:
        m.addSOS([x[j] for j in model.members], [1, 2], type=1)
    if model.has_indicator:
        m.addIndicator(x[0] == 1, x[1] <= 2)
    if model.has_range:
        m.addConstraint(xpress.constraint(body=x[0] + x[1], lb=1, ub=5, name="span"))
    if model.has_second_objective and model.square is None:
        m.addObjective(x[1] + x[2], priority=2)
    m.writeProb(path, "" if path.endswith(".mps") else "l")


def write_scip(model: Model, path: str) -> None:
    import pyscipopt

    m = pyscipopt.Model()
    x = [m.addVar(v.name, v.kind if v.kind in "IB" else "C", v.lower, v.upper) for v in model.variables]
    m.setObjective(total(model.costs, x) + model.constant, "maximize" if model.maximise else "minimize")
    for row in model.rows:
        m.addCons(relation(row, x), row.name)
    if model.members:
        m.addConsSOS1([x[j] for j in model.members])
    if model.has_indicator:
        m.addConsIndicator(x[1] <= 2, x[0])
    if model.has_range:
        m.addCons(1 <= (x[0] + x[1] <= 5), "span")
    m.writeProblem(path, verbose=False)


def highs_model(model: Model) -> Any:
    import highspy

    m = highspy.Highs()
    x = [m.addVariable(*limits(v.lower, v.upper), type=highspy.HighsVarType("CISN".find(v.kind.replace("B", "I"))),
                       name=v.name) for v in model.variables]
    sense = highspy.ObjSense.kMaximize if model.maximise else highspy.ObjSense.kMinimize
    m.setObjective(total(model.costs, x) + model.constant, sense)
    for row in model.rows:
        m.addConstr(relation(row, x), name=row.name)
    if model.has_range:
        m.addConstr(1 <= x[0] + x[1] <= 5, name="span")
    return m


def write_highs(model: Model, path: str) -> None:
    highs_model(model).writeModel(path)


def by_way_of_mps(rewrite: Callable[[str, str], Any]) -> Callable[[Model, str], None]:
    """For a solver that is given its model as a file. Not all of them read a sense or semi-continuous variables."""

    def write(model: Model, path: str) -> None:
        model.maximise = False
        for variable in model.variables:
            variable.kind = {"S": "C", "N": "I"}.get(variable.kind, variable.kind)
        highs_model(model).writeModel(f"{path}.source.mps")
        try:
            rewrite(f"{path}.source.mps", path)
        finally:
            os.remove(f"{path}.source.mps")

    return write


def rewrite_with_mosek(source: str, path: str) -> None:
    import mosek

    task = mosek.Task()
    task.readdata(source)
    try:
        task.writedata(path)
    except mosek.Error:  # It refuses to write a name that it could not read.
        task.putintparam(mosek.iparam.write_generic_names, mosek.onoffkey.on)
        task.writedata(path)


def run(*command: str) -> None:
    subprocess.run(command, stdin=subprocess.DEVNULL, timeout=10, check=True)


def flag(path: str, lp: str, *mps: str) -> str:
    """For an MPS file, the free and the fixed form by turns."""
    return mps[int(path[-5]) % 2] if path.endswith(".mps") else lp


def rewrite_with_glpk(source: str, path: str) -> None:
    run("glpsol", "--freemps", source, "--check", flag(path, "--wlp", "--wfreemps", "--wmps"), path)


def rewrite_with_cbc(source: str, path: str) -> None:
    run("cbc", source, "-presolve", "off", "-export", path)
    if os.path.exists(f"{path}.gz"):  # It compresses MPS where it was built with zlib.
        with gzip.open(f"{path}.gz") as packed, open(path, "wb") as plain:
            plain.write(packed.read())
        os.remove(f"{path}.gz")


def rewrite_with_lp_solve(source: str, path: str) -> None:
    run("lp_solve", "-parse_only", "-fmps", source, flag(path, "-wlp", "-wfmps", "-wmps"), path)


WRITERS: dict[str, Callable[[Model, str], None]] = {
    "pulp": write_pulp, "pyomo": write_pyomo, "linopy": write_linopy, "gurobi": write_gurobi, "cplex": write_cplex,
    "xpress": write_xpress, "scip": write_scip, "highs": write_highs, "mosek": by_way_of_mps(rewrite_with_mosek),
    "glpk": by_way_of_mps(rewrite_with_glpk), "cbc": by_way_of_mps(rewrite_with_cbc),
    "lp_solve": by_way_of_mps(rewrite_with_lp_solve),
}


def main() -> None:
    folder, first, count = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
    extension = "mps" if sys.argv[4:] == ["mps"] else "lp"
    warnings.simplefilter("ignore")
    for i, (writer, write) in enumerate(WRITERS.items()):
        for seed in range(first, first + count):
            path = os.path.join(folder, f"{writer}-{seed}.{extension}")
            try:
                write(seeded_model(seed * len(WRITERS) + i), path)
            except Exception as error:  # Each package has exception types of its own.
                print(f"{writer} wrote no file for seed {seed}: {error}", file=sys.stderr)
                if os.path.exists(path):
                    os.remove(path)


if __name__ == "__main__":
    main()
