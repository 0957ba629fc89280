import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { saveConfig } from '#framework/config';
import { rawHtml } from '#framework/layout';
import { useShop } from '#testing/shop';
import { withModule } from '#testing/withModule';

const whitelist = (policies: Record<string, string>) =>
  `<csp_whitelist><policies>${Object.entries(policies)
    .map(([id, value]) => `<policy id="${id}"><values>${value}</values></policy>`)
    .join('')}</policies></csp_whitelist>`;

const shop = useShop({
  registry: (built) =>
    withModule(built, 'Acme_Chat', {
      'etc/csp_whitelist.xml': whitelist({
        'script-src': '<value id="chat" type="host">https://chat.example</value>',
        'style-src': '<value id="chat" type="hash" algorithm="sha256">AAAA</value>',
      }),
      'etc/adminhtml/csp_whitelist.xml': whitelist({
        'connect-src': '<value id="desk" type="host">wss://desk.example</value>',
      }),
      'view/frontend/layout/default.xml': `<page><body><referenceContainer name="content">
        <block name="chat" template="Acme_Chat::chat"/></referenceContainer></body></page>`,
      'view/frontend/templates/chat.tsx': () => (
        <>
          <script dangerouslySetInnerHTML={{ __html: 'own(1)\r\n' }} />
          <script>{'own("</script>")'}</script>
          <div dangerouslySetInnerHTML={{ __html: '<script>foreign(1)</script>' }} />
          {rawHtml('<script>foreign(2)</script>')}
        </>
      ),
    }),
});

const policyOf = async (path: string) =>
  (await shop.visitor().fetch(path)).headers.get('content-security-policy');

it('allows the scripts that templates made, and none inside a string of HTML', async () => {
  const response = await shop.visitor().fetch('/');
  const policy = response.headers.get('content-security-policy') ?? '';
  const scripts = [...(await response.text()).matchAll(/<script>(.*?)<\/script>/gs)].map(
    ([, text = '']) => text,
  );
  const refused = scripts.filter(
    (text) => !policy.includes(createHash('sha256').update(text).digest('base64')),
  );
  expect(scripts).toEqual(expect.arrayContaining(['own(1)\n', 'own("\\u003c/script>")']));
  expect(refused).toEqual(['foreign(1)', 'foreign(2)']);
  expect(policy).not.toMatch(/script-src[^;]*unsafe-inline/);
  expect(response.headers.get('cache-control')).toMatch(/^public/);
});

it("adds the hosts of csp_whitelist.xml, and an area's only in that area", async () => {
  const storefront = await policyOf('/');
  expect(storefront).toMatch(/^script-src 'self' 'unsafe-eval' https:\/\/chat\.example 'sha256-/);
  expect(storefront).toContain("style-src 'self' 'unsafe-inline';");
  expect(storefront).toContain("object-src 'none'");
  expect(storefront).not.toContain('desk.example');
  expect(await policyOf('/no-such-page')).toContain('chat.example');
});

it('can only report on the storefront while the admin stays guarded', async () => {
  await shop.run(() => saveConfig('csp/mode/storefront/report_only', '1'));
  const { headers } = await shop.visitor().fetch('/');
  expect(headers.get('content-security-policy')).toBeNull();
  expect(headers.get('content-security-policy-report-only')).toContain('script-src');
  expect(await policyOf('/admin/admin/auth/login')).toContain("connect-src 'self' wss://desk.example");
});
