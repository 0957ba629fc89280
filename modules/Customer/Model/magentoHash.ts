import { createHash } from 'node:crypto';
import { hashRaw } from '@node-rs/argon2';
import { secretsMatch } from '#framework/security';

type Step = (input: string, salt: string) => string | Promise<string>;

const ARGON_SALT_BYTES = 16;
const MEBIBYTE = 1024 * 1024;
const MAX_STEPS = 8;

function digestStep(algorithm: string): Step {
  return (input, salt) =>
    createHash(algorithm)
      .update(salt + input)
      .digest('hex');
}

/** The figures come from a file, so they are bounded: anybody can make the shop run them by trying to sign in. */
function argonStep(outputLen: number, timeCost: number, memoryBytes: number): Step | undefined {
  const isSane = outputLen >= 16 && outputLen <= 128 && timeCost >= 1 && timeCost <= 10;
  if (!isSane || memoryBytes < 8192 || memoryBytes > 256 * MEBIBYTE) return undefined;
  const memoryCost = Math.floor(memoryBytes / 1024);
  return async (input, text) => {
    const salt = Buffer.alloc(ARGON_SALT_BYTES, text);
    return (await hashRaw(input, { salt, outputLen, timeCost, memoryCost, parallelism: 1 })).toString('hex');
  };
}

function stepOf(version: string): Step | undefined {
  if (version === '0') return digestStep('md5');
  if (version === '1') return digestStep('sha256');
  if (version === '2') return argonStep(32, 2, 64 * MEBIBYTE);
  const [, bytes, passes, memory] = /^3_(\d+)_(\d+)_(\d+)$/.exec(version) ?? [];
  return bytes ? argonStep(Number(bytes), Number(passes), Number(memory)) : undefined;
}

/** `<hex>:<salt>:<version>…`. Magento 1 named no version, so there the digest's length tells it. */
function parse(stored: string): { digest: string; salt: string; steps: Step[] } | undefined {
  const [digest = '', salt, ...named] = stored.split(':');
  if (!/^[0-9a-f]{32,256}$/i.test(digest) || salt === undefined || named.length > MAX_STEPS) return undefined;
  const steps = (named.length > 0 ? named : [digest.length === 32 ? '0' : '1']).map(stepOf);
  if (!steps.every((step) => step !== undefined)) return undefined;
  return { digest: digest.toLowerCase(), salt, steps };
}

export function isMagentoHash(stored: string): boolean {
  return parse(stored) !== undefined;
}

export async function matchesMagentoHash(stored: string, password: string): Promise<boolean> {
  const parsed = parse(stored);
  if (!parsed) return false;
  let text = password;
  for (const step of parsed.steps) text = await step(text, parsed.salt);
  return secretsMatch(text, parsed.digest);
}
