import { readdirSync, readFileSync } from 'node:fs';

function readProcess(pid: number | string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

function mebibytes(pid: number, file: string, field: string): number {
  return Number(new RegExp(`^${field}:\\s+(\\d+)`, 'm').exec(readProcess(pid, file))?.[1] ?? 0) / 1024;
}

function family(pid: number): number[] {
  const children = readdirSync('/proc').filter(
    (entry) => /^\d+$/.test(entry) && readProcess(entry, 'status').includes(`\nPPid:\t${pid}\n`),
  );
  const notDatabase = children.filter((child) => !readProcess(child, 'comm').startsWith('postgres'));
  return [pid, ...notDatabase.flatMap((child) => family(Number(child)))];
}

/** The proportional set size of a process and its descendants, without PostgreSQL, in MiB. Linux only. */
export function memoryOf(pid: number): number {
  return family(pid).reduce((sum, member) => sum + mebibytes(member, 'smaps_rollup', 'Pss'), 0);
}

/** The most that one process has held, in MiB. */
export function peakMemoryOf(pid: number): number {
  return mebibytes(pid, 'status', 'VmHWM');
}
