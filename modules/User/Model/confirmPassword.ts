import { perRequest } from '#framework/context';
import { FieldError } from '#framework/error';
import { currentRequest } from '#framework/http';
import { currentAdmin } from '#modules/Backend/Api/access';
import { throttled } from '#modules/Backend/Api/throttle';
import { passwordMatches } from './passwords';
import { getUser } from './users';

const MAX_FAILURES = 10;

/** @throws UserError unless the request's `currentPassword` is the signed-in user's. */
export const confirmPassword = perRequest(async (): Promise<void> => {
  const { id, passwordHash } = await getUser((await currentAdmin()).id);
  await throttled({ [`admin-confirm ${id}`]: MAX_FAILURES }, async () => {
    if (await passwordMatches(currentRequest.get().param('currentPassword') ?? '', passwordHash)) return;
    throw new FieldError('currentPassword', 'This is not your current password.');
  });
});
