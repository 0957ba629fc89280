import { expect, test } from '#testing/playwright';

export function widgetTests() {
  test('dialogs hold the focus, report the answer and obey a mixin', async ({ page }) => {
    await page.evaluate(async () => {
      const [confirm, alert] = await amd('Magento_Ui/js/modal/confirm', 'Magento_Ui/js/modal/alert');
      stage('<button id="ask">Ask</button>');
      const actions = { confirm: () => alert({ content: 'Gone' }), cancel: () => stage('Cancelled') };
      document
        .querySelector('#ask')
        ?.addEventListener('click', () => confirm({ title: 'Delete?', content: '<b>Hat</b>', actions }));
    });
    await page.locator('#ask').click();
    await expect(page.getByRole('alertdialog', { name: 'Delete?' })).toContainText('<b>Hat</b>');
    await expect(page.getByRole('button', { name: 'Cancel' })).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(page.locator('#stage')).toContainText('Cancelled');
    await expect(page.locator('#ask')).toBeFocused();
    await page.locator('#ask').click();
    await page.getByRole('button', { name: 'OK', exact: true }).click();
    await expect(page.getByRole('alertdialog')).toContainText('Gone');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('alertdialog')).toHaveCount(0);

    await page.evaluate(() => {
      Object.assign(window, { keepsModalOpen: true });
      stage(
        `<p hidden data-mage-init='{"Magento_Ui/js/modal/modal":{"type":"slide","title":"Sizes","autoOpen":true}}'>S, M</p>`,
      );
    });
    const modal = page.getByRole('dialog', { name: 'Sizes' });
    await modal.getByRole('button', { name: 'Close' }).click();
    await expect(modal.getByText('S, M')).toBeVisible();
    await page.evaluate('keepsModalOpen = false');
    await page.mouse.click(5, 300);
    await expect(modal).toBeHidden();
  });

  test('a prompt gives the text once it is valid, and prices follow the locale', async ({ page }) => {
    await page.evaluate(async () => {
      const [prompt, prices] = await amd('Magento_Ui/js/modal/prompt', 'Magento_Catalog/js/price-utils');
      const show = (amount: string) =>
        stage(`${prices.formatPrice(amount, { currency: 'JPY' }, true)} ${prices.formatPrice(amount)}`);
      prompt({
        title: 'Tip',
        label: 'Amount',
        attributesField: { required: '' },
        actions: { confirm: show },
      });
    });
    await page.getByRole('button', { name: 'OK', exact: true }).click();
    await expect(page.getByLabel('Amount')).toBeFocused();
    await page.keyboard.type('1200');
    await page.keyboard.press('Enter');
    await expect(page.locator('#stage')).toHaveText('JP¥ +1.200 1.200,00');
    await expect(page.getByRole('alertdialog')).toHaveCount(0);
  });

  test('the jQuery widgets start from markup and work by keyboard', async ({ page }) => {
    await page.evaluate(() => {
      const init = (name: string, config = {}) => `data-mage-init='${JSON.stringify({ [name]: config })}'`;
      const panels = (name: string) =>
        [1, 2]
          .map(
            (n) =>
              `<div data-role="collapsible">${name} ${n}</div><p data-role="content">${name} text ${n}</p>`,
          )
          .join('');
      stage(`<div ${init('collapsible', { openedState: 'open' })}><b data-role="title">Care</b><p data-role="content">Wash cold</p></div>
        <div ${init('tabs')}>${panels('Tab')}</div>
        <div ${init('accordion', { active: false, collapsible: true, multipleCollapsible: true })}>${panels('Fold')}</div>
        <button id="more">Choices</button><p ${init('dropdownDialog', { triggerTarget: '#more' })}>Dropped</p>
        <p hidden ${init('cookieNotices')}><button id="btn-cookie-allow">Allow</button></p>
        <button id="leave" ${init('redirectUrl', { url: '#left' })}>Leave</button>`);
    });
    const button = (name: string) => page.getByRole('button', { name, exact: true });
    const shown = page.locator('#stage [data-role=content]:visible');
    await expect(shown).toHaveText(['Tab text 1']);
    await button('Care').press('Enter');
    await button('Tab 1').press('ArrowRight');
    await button('Fold 1').click();
    await button('Fold 2').press('Space');
    await expect(shown).toHaveText(['Wash cold', 'Tab text 2', 'Fold text 1', 'Fold text 2']);

    await page.getByRole('button', { name: 'Choices', expanded: false }).click();
    await expect(page.getByText('Dropped')).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.getByText('Dropped')).toBeHidden();

    await button('Allow').click();
    await expect(button('Allow')).toBeHidden();
    expect(await page.evaluate('document.cookie')).toContain('user_allowed_save_cookie=1');
    await button('Leave').click();
    await expect(page).toHaveURL(/#left$/);
  });

  test('a form with validation is not sent until its fields are right', async ({ page }) => {
    await page.evaluate(async () => {
      const [$, validation] = await amd('jquery', 'validation');
      stage(`<form id="join"><input aria-label="Mail" name="mail" data-validate="{required:true, 'validate-email':true}">
        <input aria-label="Again" name="again" data-validate='{"equalTo":"[name=mail]"}'><button>Join</button></form>`);
      validation({ submitHandler: () => stage('Sent') }, $('#join'));
    });
    const [mail, again] = [page.getByLabel('Mail', { exact: true }), page.getByLabel('Again')];
    await page.getByRole('button', { name: 'Join' }).click();
    await expect(mail).toBeFocused();
    await expect(mail).toHaveAccessibleDescription(/required/);
    await mail.fill('ada');
    await expect(mail).toHaveAccessibleDescription(/email/i);
    await mail.fill('ada@example.com');
    await mail.press('Enter');
    await expect(again).toHaveAccessibleDescription(/same value/);
    await expect(page.locator('#stage')).not.toContainText('Sent');
    await again.fill('ada@example.com');
    await again.press('Enter');
    await expect(page.locator('#stage')).toContainText('Sent');
  });
}
