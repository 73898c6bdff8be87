import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'
import { importDirection } from './tools/scripts/import-direction.js'

export default defineConfig(
  globalIgnores(['**/dist', '**/generated', '**/.turbo']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['integration-tests/packaging/programs/jest-*'], languageOptions: { globals: globals.jest } },
  {
    files: ['packages/*/src/**/*.ts', 'tools/*/src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Whatever the caller threw comes out as the same value, Error or not.
      '@typescript-eslint/only-throw-error': 'off',
      '@typescript-eslint/prefer-promise-reject-errors': 'off',
      // `async` without `await` is how a function promises to reject rather than throw.
      '@typescript-eslint/require-await': 'off',
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    plugins: { txscope: { rules: { 'import-direction': importDirection } } },
    rules: { 'txscope/import-direction': 'error' },
  },
  {
    // What runs for every transaction or request.
    files: [
      'packages/core/src/{admission,connection,handle,http,run,time,transaction}/**/*.ts',
      'packages/{pg,mysql,mongodb}/src/{connection,pool}/**/*.ts',
      'packages/pg/src/pg-connection.ts',
      'packages/{express,fastify,hono}/src/*-exchange.ts',
    ],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: "AssignmentExpression[operator='='][left.type='MemberExpression'] > :function",
          message:
            'V8 keeps a function that is written straight into a property, and all that it refers to, until the next ' +
            'full garbage collection. Give it a name first.',
        },
      ],
    },
  },
)
