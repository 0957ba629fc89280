import { randomBytes } from 'node:crypto';

/** 96 random bits in four groups, easy to copy from a terminal. */
export function generatePassword(): string {
  return Array.from({ length: 4 }, () => randomBytes(3).toString('hex')).join('-');
}
