"""`native.py READER FILE [OUTPUT]` prints the seconds that a solver takes to read FILE, and its peak memory in bytes."""
import sys
import time

reader, path, *output = sys.argv[1:]
if reader == "CPLEX":
    import cplex

    model = cplex.Cplex()
    model.set_results_stream(None)
    model.set_warning_stream(None)
    start = time.perf_counter()
    model.read(path)
elif reader == "Gurobi":
    import gurobipy

    environment = gurobipy.Env(params={"OutputFlag": 0})
    start = time.perf_counter()
    model = gurobipy.read(path, environment)
else:
    import highspy

    model = highspy.Highs()
    model.setOptionValue("output_flag", False)
    start = time.perf_counter()
    if model.readModel(path) == highspy.HighsStatus.kError:
        sys.exit(1)
seconds = time.perf_counter() - start
with open("/proc/self/status") as status:
    peak = next(int(line.split()[1]) for line in status if line.startswith("VmHWM"))
print(seconds, 1024 * peak)
if output:
    model.write(output[0])
