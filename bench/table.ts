// Measures the rows of a table, prints their figures, and holds them to their limits.
import type { Build } from "./builds.js";
import { formatFigure, printHeader, printLine } from "./report.js";

/** Numbers by their label, such as `{ Bytes: 4598 }`. */
export type Figures = Record<string, number>;

export interface Row {
  readonly name: string;
  /** Measures one round. It throws if the build cannot do the job. */
  measure(build: Build): Figures | Promise<Figures>;
  /** The greatest value that is allowed for a figure, by the figure's label. */
  readonly limits?: Figures;
}

export interface Table {
  readonly title: string;
  readonly rows: Row[];
  /** The default is 1. */
  readonly rounds?: number;
  /** Turns the figures of all rounds into those to print. The default takes the median of each figure. */
  summarise?(rounds: Figures[]): Figures;
}

/** What the command line asks for, and what has come of it so far. */
export interface Run {
  readonly ours: Build;
  readonly theirs: Build | undefined;
  readonly pattern: RegExp;
  readonly rounds: number | undefined;
  rowCount: number;
  readonly misses: string[];
}

export function median(values: number[]): number {
  return [...values].sort((left, right) => left - right)[values.length >> 1] as number;
}

export function figureInEach(rounds: Figures[], label: string): number[] {
  return rounds.map((figures) => Number(figures[label]));
}

function medians(rounds: Figures[]): Figures {
  return Object.fromEntries(
    Object.keys(rounds[0] ?? {}).map((label) => [label, median(figureInEach(rounds, label))]),
  );
}

/** Returns the rows that the command line asks for, and counts them. */
export function pickRows<Named extends { name: string }>(title: string, rows: Named[], run: Run): Named[] {
  const picked = rows.filter(({ name }) => run.pattern.test(title) || run.pattern.test(name));
  run.rowCount += picked.length;
  return picked;
}

export async function runTables(tables: Table[], run: Run): Promise<void> {
  for (const table of tables) {
    const rows = pickRows(table.title, table.rows, run);
    if (rows.length === 0) continue;
    const comparison = run.theirs ? [run.theirs.name, "Ratio"] : [];
    printHeader(table.title, ["Row", "Figure", run.ours.name, ...comparison, "At most"]);
    const notes: string[] = [];
    for (const row of rows) {
      const { ours, theirs, failure } = await measureInTurn(table, row, run);
      printRow(row, ours, theirs, run);
      if (failure) notes.push(`${run.theirs?.name} cannot run "${row.name}": ${failure}`);
    }
    if (notes.length > 0) console.log(`\n${notes.join("\n")}`);
  }
}

interface Outcome {
  readonly ours: Figures;
  readonly theirs: Figures;
  /** Why the commit has no figures. */
  readonly failure: string | undefined;
}

/** The builds take turns to go first, so that a change in the machine's load affects both alike. */
async function measureInTurn(table: Table, row: Row, run: Run): Promise<Outcome> {
  const ours: Figures[] = [];
  const theirs: Figures[] = [];
  let failure: string | undefined;

  async function measureTheirs(): Promise<void> {
    if (!run.theirs || failure) return;
    try {
      theirs.push(await row.measure(run.theirs));
    } catch (error) {
      failure = String(error).split("\n")[0];
    }
  }

  for (let round = 0; round < (run.rounds ?? table.rounds ?? 1); round++) {
    if (round % 2 === 1) await measureTheirs();
    ours.push(await row.measure(run.ours));
    if (round % 2 === 0) await measureTheirs();
  }
  const summarise = table.summarise ?? medians;
  return { ours: summarise(ours), theirs: theirs.length > 0 ? summarise(theirs) : {}, failure };
}

function printRow({ name, limits = {} }: Row, ours: Figures, theirs: Figures, run: Run): void {
  // A limit on a figure that was not measured is listed too, and counts as missed.
  for (const [position, label] of Object.keys({ ...ours, ...limits }).entries()) {
    const value = Number(ours[label]);
    const limit = limits[label];
    const isMissed = limit !== undefined && !(value <= limit);
    if (isMissed)
      run.misses.push(`${name}: ${label} is ${formatFigure(value)}, above ${formatFigure(limit)}`);
    const comparison = run.theirs ? [theirs[label], value / Number(theirs[label])] : [];
    printLine([
      position === 0 ? name : "",
      label,
      ...[value, ...comparison].map(formatFigure),
      limit === undefined ? "" : `${formatFigure(limit)} ${isMissed ? "**missed**" : "met"}`,
    ]);
  }
}
