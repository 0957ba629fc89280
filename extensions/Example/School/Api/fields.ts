import { z } from 'zod';

export const idSchema = z.int32().positive();
export const nameSchema = z.string().trim().min(1).max(255);
