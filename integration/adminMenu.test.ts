import { expect, it } from 'vitest';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';

const shop = useShop();

it('marks an item that names a section of the configuration only in that section', async () => {
  const admin = await signedInAdmin(shop);
  const markedIn = async (section: string) => {
    const html = await admin.html(`/admin/admin/system_config/edit/section/${section}`);
    return /class="menu-link"[^>]*aria-current="page">([^<]*)/.exec(html)?.[1];
  };
  expect(await markedIn('design')).toBe('Design');
  expect(await markedIn('carriers')).toBe('Configuration');
});
