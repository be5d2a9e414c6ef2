import os from "node:os";

export function printMachine(): void {
  console.log(
    `Node ${process.versions.node}, ${os.cpus()[0]?.model.trim()}, ${os.availableParallelism()} cores`,
  );
}

export function printHeader(title: string, columns: string[]): void {
  console.log(`\n### ${title}\n`);
  printLine(columns);
  printLine(columns.map(() => "---"));
}

export function printLine(cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

/** Prints three significant digits, or all the digits before the point. A dash stands for a missing figure. */
export function formatFigure(value: number | undefined): string {
  if (value === undefined || Number.isNaN(value)) return "–";
  const digits = Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 };
  return value.toLocaleString("en-US", digits);
}
