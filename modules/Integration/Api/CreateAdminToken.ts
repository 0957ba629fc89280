import { z } from 'zod';

/** Exchanges an admin user's credentials for a bearer token with that user's rights. @api */
export abstract class CreateAdminToken {
  static schemas = {
    execute: {
      input: z.object({
        username: z.string().min(1),
        password: z.string().min(1),
        otp: z.string().optional(),
      }),
      output: z.string(),
    },
  };

  abstract execute(username: string, password: string, otp?: string): Promise<string>;
}
