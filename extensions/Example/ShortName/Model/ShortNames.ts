import { z } from 'zod';
import { log } from 'cerise-commerce/framework/context';
import { argument, type Deps } from 'cerise-commerce/framework/di';

const replySchema = z.object({ shortNames: z.array(z.string().trim().min(1).max(40)) });

export default class ShortNames {
  static inject = { serviceUrl: argument(''), timeoutMs: argument(1000) };
  constructor(private readonly deps: Deps<typeof ShortNames>) {}

  /** It never throws: a nickname is not worth a broken page. */
  async find(firstname: string): Promise<string | undefined> {
    if (!this.deps.serviceUrl) return undefined;
    try {
      return await this.ask(firstname);
    } catch (error) {
      log().warn({ err: error }, 'The short name service gave no usable reply');
      return undefined;
    }
  }

  private async ask(firstname: string): Promise<string | undefined> {
    const address = new URL(this.deps.serviceUrl);
    address.searchParams.set('name', firstname);
    const response = await fetch(address, {
      redirect: 'error',
      signal: AbortSignal.timeout(this.deps.timeoutMs),
    });
    if (!response.ok) throw new Error(`It answered with the status ${response.status}.`);
    return replySchema.parse(await response.json()).shortNames[0];
  }
}
