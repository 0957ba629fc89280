import { pool, type Deps } from '#framework/di';
import type { Customer } from '../Api/Customers';
import type { PersonalData } from '../Api/PersonalData';

export default class PersonalDataPool {
  static inject = { sources: pool<PersonalData | null>() };

  constructor(private readonly deps: Deps<typeof PersonalDataPool>) {}

  async export(customer: Customer): Promise<Record<string, unknown>> {
    const data: Record<string, unknown> = {};
    for (const [name, source] of Object.entries(this.deps.sources)) {
      data[name] = await source?.export(customer);
    }
    return data;
  }

  async erase(customer: Customer): Promise<void> {
    for (const source of Object.values(this.deps.sources)) await source?.erase?.(customer);
  }
}
