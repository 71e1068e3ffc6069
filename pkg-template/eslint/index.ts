// An ESLint plugin that runs the engine on the JQL in a program.
import { type JqlRule, ruleFor } from './rule.js';

export type { JqlRule, JqlSettings } from './rule.js';

/** An entry of a flat configuration. */
export interface JqlConfig {
  name: string;
  plugins: Record<string, Pick<JqlPlugin, 'meta' | 'rules'>>;
  rules: Record<string, 'error' | 'warn'>;
}

/** The plugin. Its configuration names it `jql`. */
export interface JqlPlugin {
  meta: { name: string };
  rules: Record<'valid' | 'no-suspicious' | 'hints', JqlRule>;
  configs: { recommended: JqlConfig };
}

const recommended: JqlConfig = {
  name: 'jql/recommended',
  plugins: {},
  rules: { 'jql/valid': 'error', 'jql/no-suspicious': 'warn' },
};

const plugin: JqlPlugin = {
  meta: { name: 'jql-wasm' },
  rules: {
    valid: ruleFor('error', 'Disallow JQL that Jira will refuse'),
    'no-suspicious': ruleFor('warning', 'Disallow JQL that Jira may refuse, or read otherwise than meant'),
    hints: ruleFor('hint', 'Point out valid JQL that is easy to misread'),
  },
  configs: { recommended },
};
recommended.plugins.jql = plugin;

// With these, the module is a plugin too, for `require` and `import *`.
export const meta: JqlPlugin['meta'] = plugin.meta;
export const rules: JqlPlugin['rules'] = plugin.rules;
export const configs: JqlPlugin['configs'] = plugin.configs;

export { plugin as default };
