const COLUMNS = ['projects', 'cases', 'lost', 'fixed'];

/** Sums, by runtime, what the tests that agreed with the run have put in their metadata. */
export function countsReporter() {
  const totals = {};
  return {
    onTestCaseResult(testCase) {
      const { runtime, counts } = testCase.meta();
      if (!counts) return;
      totals[runtime] ??= Object.fromEntries(COLUMNS.map((column) => [column, 0]));
      for (const column of COLUMNS) totals[runtime][column] += counts[column];
    },
    onTestRunEnd() {
      const sum = (column) => Object.values(totals).reduce((total, row) => total + row[column], 0);
      console.table({ ...totals, all: Object.fromEntries(COLUMNS.map((column) => [column, sum(column)])) });
    },
  };
}
