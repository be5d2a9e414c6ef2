import os from "node:os";

export function printMachine(): void {
  console.log(
    `Node ${process.versions.node}, ${os.cpus()[0]?.model.trim()}, ${os.availableParallelism()} cores`,
  );
}

export function printTable(title: string, header: string[], rows: (string | number)[][]): void {
  const lines = [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n### ${title}\n\n${lines.join("\n")}`);
}

export function figure(value: number, decimals = 0): string {
  return value.toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

export function verdict(value: number, limit: number): string {
  return value <= limit ? "met" : "**missed**";
}

export function median(values: number[]): number {
  return [...values].sort((left, right) => left - right)[values.length >> 1] as number;
}
