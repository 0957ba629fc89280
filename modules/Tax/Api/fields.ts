import { z } from 'zod';

export const wholeNumber = z.coerce.number().int().min(0).max(2_147_483_647);

export const code = z.string().trim().min(1).max(255);
