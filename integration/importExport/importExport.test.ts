import { beforeAll, describe } from 'vitest';
import { createStoreView } from '#modules/Catalog/Test/fixtures';
import { useShop } from '#testing/shop';
import { testBehaviors } from './behaviors';
import { testColumns } from './columns';
import { testHostileColumns } from './hostileColumns';
import { testInterruption } from './interruption';
import { testRefusals } from './refusals';
import { testRoundTrips } from './roundTrips';
import { fill } from './sampleShop';

// The subjects share these shops, and each finds them as the one before it has left them.
const [shop, fromCsv, fromXlsx] = [useShop(), useShop(), useShop()];
let notes = '';

beforeAll(async () => {
  for (const one of [shop, fromCsv, fromXlsx]) await createStoreView(one, 'fr', { ownWebsite: true });
  notes = await fill(shop);
}, 120_000);

describe('columns', () => testColumns(shop, () => notes));
describe('hostile text', () => testHostileColumns(shop));
describe('round trips', () => testRoundTrips(shop, fromCsv, fromXlsx));
describe('behaviors', () => testBehaviors(shop));
describe('refusals', () => testRefusals(shop));
describe('an interruption', () => testInterruption(fromCsv));
