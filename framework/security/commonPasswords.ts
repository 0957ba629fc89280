import { FieldError } from '#framework/error';

/** @throws FieldError for one of the 49,000 passwords that guessers try first. */
export async function refuseCommonPassword(password: string): Promise<void> {
  const { dictionary } = await import('@zxcvbn-ts/language-common');
  if (!dictionary['passwords-common'].includes(password.toLowerCase())) return;
  throw new FieldError('password', 'This password is too common. A few unrelated words make a good one.');
}
