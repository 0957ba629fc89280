import { createHash } from 'node:crypto';
import { Secret } from 'otpauth';
import { configFlag } from '#framework/config';
import { db, execute, sql, transaction } from '#framework/db';
import { FieldError } from '#framework/error';
import { decrypt, encrypt } from '#framework/security';
import { noteChange } from '#modules/Backend/Api/changes';
import { throttled } from '#modules/Backend/Api/throttle';
import { announceChanges } from '../announceChanges';
import { endSessions, getUser } from '../users';
import { stepOf } from './totp';

const RECOVERY_CODES = 8;
const RECOVERY_CODE_BYTES = 15;
const MAX_FAILURES = 5;

class WrongCodeError extends FieldError {
  override readonly status: number = 401;

  constructor() {
    super('code', 'This code is wrong or has been used. Enter the one that your app shows now.');
  }
}

function newRecoveryCode(): string {
  return new Secret({ size: RECOVERY_CODE_BYTES }).base32.replace(/.{6}(?!$)/g, '$&-');
}

/** It does not use the shop's key, so recovery codes outlive the loss of it. */
function recoveryHash(code: string): string {
  return createHash('sha256').update(code.replace(/[\s-]/g, '').toUpperCase()).digest('hex');
}

/** Ends the user's sessions and tokens, which were not made under the new rule. */
async function noteSwitch(id: number, twoFactor: boolean): Promise<void> {
  const user = await endSessions(id);
  const change = { before: { twoFactor: !twoFactor }, after: { twoFactor } };
  await noteChange({ entity: 'admin_user', id, label: user.username, ...change });
  await announceChanges(user, [twoFactor ? 'twoFactorOn' : 'twoFactorOff']);
}

export function isTwoFactorRequired(): boolean {
  return configFlag('admin/security/two_factor_required');
}

export async function hasTwoFactor(userId: number): Promise<boolean> {
  return (await db().adminTwoFactor.count({ where: { userId } })) > 0;
}

/** The code proves that the app has the secret. Gives the recovery codes, which cannot be read again. */
export async function enableTwoFactor(userId: number, secret: string, code: string): Promise<string[]> {
  const lastStep = stepOf(secret, code);
  if (lastStep === undefined) throw new WrongCodeError();
  const codes = Array.from({ length: RECOVERY_CODES }, newRecoveryCode);
  const data = { userId, lastStep, secret: encrypt(secret), recoveryHashes: codes.map(recoveryHash) };
  await transaction(async () => {
    const { count } = await db().adminTwoFactor.createMany({ data, skipDuplicates: true });
    if (count === 0) throw new FieldError('code', 'Two-factor sign-in has been set up already.');
    await noteSwitch(userId, true);
  });
  return codes;
}

/** Says whether it was on. */
export function disableTwoFactor(userId: number): Promise<boolean> {
  return transaction(async () => {
    await getUser(userId);
    const { count } = await db().adminTwoFactor.deleteMany({ where: { userId } });
    if (count > 0) await noteSwitch(userId, false);
    return count > 0;
  });
}

async function spendRecoveryCode(userId: number, code: string): Promise<boolean> {
  const hash = recoveryHash(code);
  const changed = await execute(sql`
    UPDATE admin_two_factor SET recovery_hashes = array_remove(recovery_hashes, ${hash})
    WHERE user_id = ${userId} AND ${hash} = ANY(recovery_hashes)`);
  return changed > 0;
}

async function spendAppCode(userId: number, code: string): Promise<boolean> {
  const factor = await db().adminTwoFactor.findUnique({ where: { userId } });
  const lastStep = factor ? stepOf(decrypt(factor.secret), code) : undefined;
  if (lastStep === undefined) return false;
  const where = { userId, lastStep: { lt: lastStep } };
  return (await db().adminTwoFactor.updateMany({ where, data: { lastStep } })).count > 0;
}

/** Takes a code of the app or a recovery code, and each only once. @throws UserError */
export function spendCode(userId: number, code: string): Promise<void> {
  return throttled({ [`admin-code ${userId}`]: MAX_FAILURES }, async () => {
    const isRight = (await spendRecoveryCode(userId, code)) || (await spendAppCode(userId, code));
    if (!isRight) throw new WrongCodeError();
  });
}
