import { filter } from 'jql-wasm/adapter';

export const run = () => filter([{ label: '🎉' }, { label: 'tea' }], 'label = "🎉"', { fields: { label: {} } });
