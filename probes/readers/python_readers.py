"""Reads LP and MPS files with a solver's Python package and prints what it made of each as JSON.

Usage: python_readers.py SOLVER SECONDS [solve] < paths.json
Each file is read in a child process, so that a crash or a hang costs one verdict only.
"""

import itertools
import json
import multiprocessing
import sys
import warnings
from typing import Any, Callable, Iterable, Optional

from python_solvers import OPENERS, SOLVERS, attempt, quiet_output, solve_described

Model = dict[str, Any]


def side(value: float) -> Optional[float]:
    return None if abs(value) >= 1e20 else value


def variable(name: str, kind: str, lower: float, upper: float) -> Model:
    return {"name": name, "type": kind, "lower": side(lower), "upper": side(upper)}


def typed(name: str, code: str, lower: float, upper: float) -> Model:
    """Type B confines a variable to [0, 1] in the solve, whatever bounds are stored with it."""
    if code == "B":
        lower, upper = max(lower, 0), min(upper, 1)
    return variable(name, TYPES[code], lower, upper)


def row(name: str, lower: float, upper: float, terms: Iterable[tuple[str, float]]) -> Model:
    return {"name": name, "lower": side(lower), "upper": side(upper), "terms": list(terms)}


def sides(sense: str, rhs: float) -> tuple[float, float]:
    return (-1e30 if sense in "<L" else rhs, 1e30 if sense in ">G" else rhs)


def model(maximise: bool, offset: float, costs: Iterable[float], variables: list[Model],
          rows: list[Model], extras: int, products: Iterable[tuple[str, str, float]] = ()) -> Model:
    """`extras` counts what is neither a column nor a linear row: sets, indicators and so on."""
    objective = {"offset": offset, "terms": [(v["name"], cost) for v, cost in zip(variables, costs) if cost]}
    quadratic = [product for product in products if product[2]]
    if quadratic:
        objective["quadratic"] = quadratic
    return {"sense": "max" if maximise else "min", "objective": objective,
            "variables": variables, "constraints": rows, "extras": extras}


TYPES = {"C": "continuous", "I": "integer", "B": "integer", "S": "semi-continuous",
         "N": "semi-integer", "R": "semi-integer", "P": "partial-integer"}


def read_gurobi(m: Any) -> Model:
    import gurobipy

    variables = [typed(v.VarName, v.VType, v.LB, v.UB) for v in m.getVars()]
    rows = []
    for c in m.getConstrs():
        e = m.getRow(c)
        rows.append(row(c.ConstrName, *sides(c.Sense, c.RHS),
                        ((e.getVar(i).VarName, e.getCoeff(i)) for i in range(e.size()))))
    extras = m.NumSOS + m.NumQConstrs + m.NumGenConstrs + (m.NumQNZs > 0)
    q = m.getObjective() if m.NumQNZs else gurobipy.QuadExpr()
    products = ((q.getVar1(i).VarName, q.getVar2(i).VarName, q.getCoeff(i)) for i in range(q.size()))
    return model(m.ModelSense < 0, m.ObjCon, (v.Obj for v in m.getVars()), variables, rows, extras, products)


def read_cplex(m: Any) -> Model:
    v, c = m.variables, m.linear_constraints
    names = v.get_names() if v.get_num() else []
    is_mip = "MI" in m.problem_type[m.get_problem_type()]
    types = v.get_types() if is_mip and names else "C" * len(names)
    variables = [typed(n, t, lo, up) for n, t, lo, up in
                 zip(names, types, v.get_lower_bounds(), v.get_upper_bounds())]
    rows = []
    for i in range(c.get_num()):
        sense, rhs, e = c.get_senses(i), c.get_rhs(i), c.get_rows(i)
        limits = sorted((rhs, rhs + c.get_range_values(i))) if sense == "R" else sides(sense, rhs)
        rows.append(row(c.get_names(i), *limits, zip((names[j] for j in e.ind), e.val)))
    extras = (m.SOS.get_num() + m.quadratic_constraints.get_num() + m.pwl_constraints.get_num()
              + m.indicator_constraints.get_num() + (m.objective.get_num_quadratic_nonzeros() > 0)
              + c.advanced.get_num_lazy_constraints() + c.advanced.get_num_user_cuts())
    q = m.objective.get_quadratic() if m.objective.get_num_quadratic_nonzeros() else []
    products = ((names[j], names[i], value / 2) for j, e in enumerate(q) for i, value in zip(e.ind, e.val))
    return model(m.objective.get_sense() < 0, m.objective.get_offset(),
                 m.objective.get_linear() if names else [], variables, rows, extras, products)


def read_xpress(m: Any) -> Model:
    a = m.attributes
    names = m.getNameList(2, 0, a.cols - 1) if a.cols else []
    variables = [typed(n, t, lo, up) for n, t, lo, up in
                 zip(names, m.getColType(), m.getLB(), m.getUB())] if names else []
    kinds, columns, limits = m.getMIPEntities()[:3] if a.mipents else ([], [], [])
    for kind, column, limit in zip(kinds, columns, limits):
        if kind in "SR":
            entry = variables[column if isinstance(column, int) else column.index]
            entry["lower"] = entry["lower"] or limit
    rows = []
    for i, name in enumerate(m.getNameList(1, 0, a.rows - 1) if a.rows else []):
        sense, rhs = m.getRowType(i, i)[0], m.getRHS(i, i)[0]
        limits = {"R": (rhs - m.getRHSRange(i, i)[0], rhs), "N": (-1e30, 1e30)}.get(sense)
        _, columns, values = m.getRows(i, i)
        indices = [j if isinstance(j, int) else j.index for j in columns]
        rows.append(row(name, *(limits or sides(sense, rhs)), zip((names[j] for j in indices), values)))
    extras = a.sets + a.indicators + a.qconstraints + a.gencons + a.pwlcons + (a.qelems > 0)
    pairs = itertools.combinations_with_replacement(range(a.cols if a.qelems else 0), 2)
    products = ((names[i], names[j], m.getQObj(i, j) / (2 if i == j else 1)) for i, j in pairs)
    return model(a.objsense < 0, a.objrhs, m.getObj() if names else [], variables, rows, extras, products)


def read_scip(m: Any) -> Model:
    columns = m.getVars()
    variables = [variable(v.name, "continuous" if v.vtype() == "CONTINUOUS" else "integer",
                          v.getLbOriginal(), v.getUbOriginal()) for v in columns]
    linear = [c for c in m.getConss() if c.isLinear()]
    rows = [row(c.name, m.getLhs(c), m.getRhs(c),
                zip((v.name for v in m.getConsVars(c)), m.getConsVals(c))) for c in linear]
    return model(m.getObjectiveSense() == "maximize", m.getObjoffset(), (v.getObj() for v in columns),
                 variables, rows, len(m.getConss()) - len(linear))


def read_mosek(m: Any) -> Model:
    import mosek

    names = [m.getvarname(j) for j in range(m.getnumvar())]
    variables = [variable(n, "integer" if m.getvartype(j) == mosek.variabletype.type_int
                          else "continuous", *m.getvarbound(j)[1:]) for j, n in enumerate(names)]
    rows = []
    for i in range(m.getnumcon()):
        _, indices, values = m.getarow(i)
        rows.append(row(m.getconname(i), *m.getconbound(i)[1:], zip((names[j] for j in indices), values)))
    extras = (m.getnumqobjnz() > 0) + m.getnumdjc() + sum(m.getnumqconknz(i) > 0 for i in range(len(rows)))
    products = ((names[i], names[j], value / (2 if i == j else 1)) for i, j, value in zip(*m.getqobj()[1:]))
    return model(m.getobjsense() == mosek.objsense.maximize, m.getcfix(),
                 (m.getcj(j) for j in range(len(names))), variables, rows, extras, products)


def read_highs(m: Any) -> Model:
    import highspy

    m.ensureRowwise()
    whole = m.getModel()
    lp, hessian = whole.lp_, whole.hessian_
    # It drops all the names if two are the same.
    names, matrix = list(lp.col_names_) or [f"c{j}" for j in range(lp.num_col_)], lp.a_matrix_
    kinds = ["CISN"[int(kind)] for kind in lp.integrality_] or "C" * len(names)
    variables = [typed(*column) for column in zip(names, kinds, lp.col_lower_, lp.col_upper_)]
    starts, indices, values = matrix.start_, matrix.index_, matrix.value_
    rows = [row("", lower, upper, ((names[indices[k]], values[k]) for k in range(starts[i], starts[i + 1])))
            for i, (lower, upper) in enumerate(zip(lp.row_lower_, lp.row_upper_))]
    products = [(names[j], names[hessian.index_[k]], hessian.value_[k] / (2 if hessian.index_[k] == j else 1))
                for j in range(hessian.dim_) for k in range(hessian.start_[j], hessian.start_[j + 1])]
    return model(lp.sense_ == highspy.ObjSense.kMaximize, lp.offset_, lp.col_cost_, variables, rows,
                 int(any(value for *_, value in products)), products)


def version_of(solver: str) -> str:
    if solver == "scip":
        import pyscipopt

        m = pyscipopt.Model()
        return f"{m.getMajorVersion()}.{m.getMinorVersion()}.{m.getTechVersion()}"
    package = {"gurobi": "gurobipy", "highs": "highspy"}.get(solver, solver)
    __import__(package)
    from importlib.metadata import version

    return version(package)


READERS: dict[str, Callable[[Any], Model]] = {
    "gurobi": read_gurobi, "cplex": read_cplex, "xpress": read_xpress,
    "scip": read_scip, "mosek": read_mosek, "highs": read_highs,
}


def held_by_mosek(m: Any, read: Model) -> Model:
    """All that MOSEK holds, for another solver: its free edition solves nothing without a licence file."""
    names = [v["name"] for v in read["variables"]]
    rows = [{**each, "quadratic": [(names[i], names[j], value / (2 if i == j else 1))
                                   for i, j, value in zip(*m.getqconk(k)[1:])]}
            for k, each in enumerate(read["constraints"])]
    return {**read, "constraints": rows + [indicator_in_mosek(m, k, names) for k in range(m.getnumdjc())]}


def indicator_in_mosek(m: Any, k: int, names: list[str]) -> Model:
    """MOSEK holds an indicator as a disjunction: the binary has the other value, or the row holds."""
    import mosek

    (switch, body), (other_value, rhs) = (m.getafefrow(afe) for afe in m.getdjcafeidxlist(k)), m.getdjcb(k)
    senses = {mosek.domaintype.rzero: "E", mosek.domaintype.rplus: "G", mosek.domaintype.rminus: "L"}
    sense = senses[m.getdomaintype(m.getdjcdomainidxlist(k)[1])]
    condition = {"variable": names[switch[1][0]], "value": round(1 - other_value), "equivalence": False}
    return {**row("", *sides(sense, rhs), zip((names[j] for j in body[1]), body[2])), "indicator": condition}


def answer(solver: str, path: str, solves: bool, pipe: Any) -> None:
    """Sends the reading, and then the outcome, so that a solve which hangs does not cost the reading."""
    try:
        m = OPENERS[solver](path)
        read = READERS[solver](m)
        pipe.send({"ok": True, "model": read})
    except Exception as error:  # Each package has exception types of its own.
        pipe.send({"ok": False, "message": " ".join(str(error).replace(path, "FILE").split())[:200]})
        return
    if solves:
        pipe.send(attempt(lambda: solve_described(held_by_mosek(m, read)) if solver == "mosek" else SOLVERS[solver](m)))


def read_in_child(solver: str, path: str, seconds: float, solves: bool) -> Model:
    receiver, sender = multiprocessing.Pipe(duplex=False)
    child = multiprocessing.Process(target=answer, args=(solver, path, solves, sender))
    child.start()
    sender.close()

    def receive(failure: Callable[[str], Model]) -> Model:
        try:
            return receiver.recv() if receiver.poll(seconds) else failure("time limit")
        except EOFError:
            return failure("crash")

    try:
        reading = receive(lambda message: {"ok": False, "message": message})
        if solves and reading["ok"]:
            reading["outcome"] = receive(lambda message: {"unsolved": message})
        return reading
    finally:
        child.kill()
        child.join()


def main() -> None:
    solver, seconds, solves = sys.argv[1], float(sys.argv[2]), sys.argv[3:] == ["solve"]
    warnings.simplefilter("ignore")
    results = quiet_output()
    version = version_of(solver)
    if solves and solver == "mosek":
        version_of("gurobi")  # Loaded once, and not in each child.
    readings = [read_in_child(solver, path, seconds, solves) for path in json.load(sys.stdin)]
    # JSON has no NaN, which SCIP can hold as a coefficient.
    text = json.dumps({"version": version, "readings": readings})
    json.dump(json.loads(text, parse_constant=lambda _: None), results)
    results.close()


if __name__ == "__main__":
    main()
