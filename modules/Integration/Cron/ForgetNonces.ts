import { db } from '#framework/db';

export default class ForgetNonces {
  async execute(): Promise<void> {
    await db().oauthNonce.deleteMany({ where: { expiresAt: { lt: new Date() } } });
  }
}
