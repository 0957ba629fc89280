import { expect, test } from 'vitest';
import { saveConfig } from '#framework/config';
import { useShop } from '#testing/shop';
import { Pictures } from '../Api/Pictures';
import { jpeg } from './fixtures';

const shop = useShop();

test("an uploaded logo replaces the emblem and the shop's name, at a size that fits the header", async () => {
  const { file } = await shop.service(Pictures).store(await jpeg('red', 400, 200), 'logo.jpg');
  await shop.run(() => saveConfig('design/header/logo_src', file));

  expect(await shop.visitor().html('/')).toMatch(
    /<img src="\/media\/[^"]+" width="96" height="48" alt="Cerise"\/><\/a>/,
  );
});
