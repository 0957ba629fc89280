import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/Test/**', 'e2e/**', 'integration/**', 'testing/**'];

export default typescript.config(
  { ignores: ['generated', '.next', 'var', 'test-results', 'next-env.d.ts'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser, ...globals.amd } },
    rules: {
      curly: ['error', 'multi-line'],
      eqeqeq: 'error',
      'no-nested-ternary': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['**/*.ts', '**/*.tsx'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  {
    files: ['extensions/**', 'themes/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^#', message: 'Outside the core, write "cerise-commerce/…".' }] },
      ],
    },
  },
  // Magento's form of this file declares a variable that only the build reads.
  {
    files: ['**/requirejs-config.js'],
    rules: { '@typescript-eslint/no-unused-vars': 'off', 'no-var': 'off' },
  },
  // In AMD code, `require` is RequireJS.
  { files: ['**/web/**', '**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
);
