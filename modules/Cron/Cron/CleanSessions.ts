import { db } from '#framework/db';

export default class CleanSessions {
  async execute(): Promise<void> {
    await db().session.deleteMany({ where: { expiresAt: { lt: new Date() } } });
  }
}
