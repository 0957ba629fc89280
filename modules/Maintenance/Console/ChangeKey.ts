import type { Command, CommandInput, CommandOutput } from '#framework/console';
import type { Deps } from '#framework/di';
import { addMasterKey, EncryptedColumns } from '#framework/security';

export default class ChangeKey implements Command {
  static inject = { columns: EncryptedColumns };
  readonly signature = 'encryption:key:change';
  readonly description = 'Encrypt the stored secrets under a new key. Stop the shop first';

  constructor(private readonly deps: Deps<typeof ChangeKey>) {}

  async execute(_input: CommandInput, output: CommandOutput): Promise<number> {
    output.write(
      addMasterKey()
        ? 'secret.key has a new first line. The old keys stay below it, for links that were mailed.'
        : 'The key is the one in CERISE_SECRET_KEY, and the old ones are in CERISE_OLD_SECRET_KEYS.',
    );
    const renewals = await this.deps.columns.renew();
    const count = renewals.reduce((sum, { renewed }) => sum + renewed, 0);
    output.write(`Secrets encrypted again: ${count}. A shop that is running needs a restart to read them.`);
    const failures = renewals.filter(({ unreadable }) => unreadable > 0);
    for (const { column, unreadable } of failures) {
      output.warn(`Secrets in ${column} that none of the keys opens: ${unreadable}. They are unchanged.`);
    }
    return failures.length > 0 ? 1 : 0;
  }
}
