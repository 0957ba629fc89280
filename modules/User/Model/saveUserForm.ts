import { z } from 'zod';
import { FieldError } from '#framework/error';
import { currentAdmin } from '#modules/Backend/Api/access';
import { startAdminSession } from '#modules/Backend/Api/adminSession';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { parseFields } from '#modules/UiForm/Api/validation';
import { updateUser, type UserInput } from './users';

const PROFILE = z.object({
  username: z.string(),
  firstName: z.string().optional(),
  lastName: z.string().optional(),
  email: z.string().optional(),
  locale: z.string().optional(),
  password: z.string().default(''),
});

/** The fields that users may change about themselves. */
export function readProfile(data: FormRecord): z.output<typeof PROFILE> {
  const profile = parseFields(PROFILE, data);
  if (profile.password !== (data['passwordConfirmation'] ?? '')) {
    throw new FieldError('passwordConfirmation', 'The two passwords differ.');
  }
  return profile;
}

/** Users who change their own password stay signed in to this one browser. */
export async function updateFromForm(id: number, input: Partial<UserInput>): Promise<void> {
  const isSelf = id === (await currentAdmin()).id;
  if (isSelf && input.isActive === false) {
    throw new FieldError('isActive', 'You cannot disable your own account.');
  }
  const user = await updateUser(id, input);
  if (isSelf && input.password) await startAdminSession(user);
}
