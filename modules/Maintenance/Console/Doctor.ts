import { AuditList, type Audit } from '#framework/audit';
import type { Command, CommandInput, CommandOutput } from '#framework/console';
import type { Deps } from '#framework/di';

const MAX_SHOWN = 20;

function details({ remedy }: Audit, findings: readonly string[], showsAll: boolean): string[] {
  const lines = showsAll ? [...findings] : findings.slice(0, MAX_SHOWN);
  const hidden = findings.length - lines.length;
  if (hidden > 0) lines.push(`…and ${hidden} more. Add --all to list them.`);
  return remedy ? [...lines, remedy] : lines;
}

export default class Doctor implements Command {
  static inject = { audits: AuditList };
  constructor(private readonly deps: Deps<typeof Doctor>) {}

  readonly signature = 'doctor';
  readonly description = 'Audit orders, stock, coupons, listings and jobs. It changes nothing';
  readonly options = { '--all': `List every finding, not the first ${MAX_SHOWN} of each audit` };

  async execute({ options }: CommandInput, output: CommandOutput): Promise<number> {
    const audits = this.deps.audits.all();
    let failures = 0;
    for (const audit of audits) {
      const findings = await audit.findings().catch((error: Error) => [`It could not run: ${error.message}`]);
      output.write(`${findings.length === 0 ? 'ok  ' : 'FAIL'}  ${audit.claim}`);
      if (findings.length === 0) continue;
      failures++;
      for (const line of details(audit, findings, Boolean(options['all']))) output.write(`        ${line}`);
    }
    output.write(
      failures === 0 ? 'The books are in order.' : `${failures} of ${audits.length} audits failed.`,
    );
    return failures === 0 ? 0 : 1;
  }
}
