import type { Observer } from '#framework/event';
import { currentRequest } from '#framework/http';
import type { AdminUser } from '#modules/Backend/Api/AdminAccounts';
import { writeEntry } from '../Model/writeEntry';

export default class LogSignIn implements Observer<{ user: AdminUser }> {
  async execute({ user }: { user: AdminUser }): Promise<void> {
    if (currentRequest.find()) await writeEntry(user, 'sign-in');
  }
}
