import { describe } from 'vitest';
import { useShop } from '#testing/shop';
import { testProducts } from './catalog/products';
import { testProductTypes } from './catalog/productTypes';
import { testStructure } from './catalog/structure';
import { useRestAdmin } from './support';

const shop = useShop();
const api = useRestAdmin(shop);

describe('products', () => testProducts(api, shop));
describe('product types', () => testProductTypes(api));
describe('attributes, categories and stores', () => testStructure(api, shop));
