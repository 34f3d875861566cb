"""Usage: pot.py FILE RUNS. FILE holds doubles: rows, columns, supply, demand, costs.
Prints the total and the milliseconds of each run. Only the call to emd is timed."""
import sys
import time

import numpy
import ot

data = numpy.fromfile(sys.argv[1])
rows, columns = int(data[0]), int(data[1])
supply, demand, costs = numpy.split(data[2:], [rows, rows + columns])
costs = costs.reshape(rows, columns)

for _ in range(int(sys.argv[2])):
    start = time.perf_counter()
    plan = ot.emd(supply, demand, costs, numItermax=2_000_000_000)
    milliseconds = (time.perf_counter() - start) * 1000
    print(round((plan * costs).sum()), milliseconds)
