import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Environment } from '../environment';
import { OperatorError } from '../OperatorError';
import { fingerprintByContent, whenChanged } from './stamp';

export type Progress = (line: string) => void;

function resolveFrom(packageDirectory: string, path: string): string {
  return createRequire(join(packageDirectory, 'package.json')).resolve(path);
}

async function runTool(packageDirectory: string, script: string, args: string[], env = {}): Promise<void> {
  try {
    await promisify(execFile)(process.execPath, [resolveFrom(packageDirectory, script), ...args], {
      cwd: packageDirectory,
      env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1', CHECKPOINT_DISABLE: '1', ...env },
    });
  } catch (error) {
    const { stdout = '', stderr = '' } = error as { stdout?: string; stderr?: string };
    throw new OperatorError(`${script} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  }
}

export async function ensurePrismaClient(packageDirectory: string, progress: Progress): Promise<void> {
  const inputs = [
    join(packageDirectory, 'prisma/schema'),
    resolveFrom(packageDirectory, 'prisma/package.json'),
  ];
  await whenChanged(join(packageDirectory, 'generated/prisma/.stamp'), fingerprintByContent(inputs), () => {
    progress('Generating the database client…');
    // Generating needs no schema engine, but Prisma would download one unless this names an existing file.
    const env = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
    return runTool(packageDirectory, 'prisma/build/index.js', ['generate', '--schema', 'prisma/schema'], env);
  });
}

/** Next compiles only the thin route handlers, so this step is rarely repeated. */
export async function ensureNextBuild({ packageDirectory }: Environment, progress: Progress): Promise<void> {
  const sources = ['app', 'next.config.js', 'server/http/bridge.ts'].map((path) =>
    join(packageDirectory, path),
  );
  const inputs = [...sources, resolveFrom(packageDirectory, 'next/package.json')];
  await whenChanged(join(packageDirectory, '.next/.stamp'), fingerprintByContent(inputs), () => {
    progress('Building the route handlers…');
    return runTool(packageDirectory, 'next/dist/bin/next', ['build'], { NODE_ENV: 'production' });
  });
}
