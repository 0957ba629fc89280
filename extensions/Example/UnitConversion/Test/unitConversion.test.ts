import { describe, expect, it } from 'vitest';
import { Container } from 'cerise-commerce/framework/di';
import { useShop } from 'cerise-commerce/testing/shop';
import { withModule } from 'cerise-commerce/testing/withModule';
import UnitSystem from '../Model/UnitSystem';
import XmlReader from '../Model/XmlReader';

const MODEL = 'Example\\UnitConversion\\Model';

/** Another module, which adds a unit and changes one item of a nested array. */
const ACME_STONES = {
  'etc/units.xml': '<config><quantity id="weight"><unit id="st" factor="6.35029318"/></quantity></config>',
  'etc/di.xml': `<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <virtualType name="${MODEL}\\Imperial"><arguments><argument name="formats" xsi:type="array">
      <item name="length" xsi:type="array"><item name="digits" xsi:type="number">0</item></item>
    </argument></arguments></virtualType></config>`,
};

const shop = useShop({ registry: (built) => withModule(built, 'Acme_Stones', ACME_STONES) });
const convert = async (...args: string[]) => (await shop.command('example:convert', args)).output;

describe('the DI configuration', () => {
  const definitionOf = (name: string) => shop.service(Container).define(`${MODEL}\\${name}`);

  it.each([
    ['UnitsReader', XmlReader],
    ['Metric', UnitSystem],
    ['Imperial', UnitSystem],
  ])('makes %s a virtual type', async (name, implementation) => {
    expect(await definitionOf(name)).toMatchObject({ isVirtual: true, implementation });
  });

  it('gives Units the reader of units.xml', async () => {
    expect((await definitionOf('Units')).arguments).toMatchObject([
      { attributes: { name: 'reader' }, text: `${MODEL}\\UnitsReader` },
    ]);
    expect((await definitionOf('UnitsReader')).arguments[0]).toMatchObject({
      attributes: { name: 'fileName' },
      text: 'units.xml',
    });
  });
});

describe('example:convert', () => {
  it('gives an amount in each system', async () => {
    expect(await convert('3', 'lb')).toBe('metric: 1.361 kg\nimperial: 3 lb');
  });

  it("takes another module's unit, and its change to one nested item", async () => {
    expect(await convert('1', 'st')).toBe('metric: 6.35 kg\nimperial: 14 lb');
    expect(await convert('1', 'm')).toBe('metric: 100 cm\nimperial: 39 in');
  });

  it('names what it cannot read', async () => {
    await expect(convert('1', 'ell')).rejects.toThrow(
      'There is no unit "ell". Choose from: kg, g, lb, oz, st, m',
    );
    await expect(convert('1,5', 'kg')).rejects.toThrow('"1,5" is not an amount');
  });
});
