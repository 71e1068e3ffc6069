/** Light and dark value of each `--jql-*` colour. styles.css repeats those it needs, and a test holds them equal. */
export const PALETTE = {
  field: ['#0b5cc4', '#7db7ff'],
  operator: ['#b0246a', '#ff8fbe'],
  keyword: ['#6f36c9', '#c4a5ff'],
  function: ['#9a4a00', '#ffbe73'],
  string: ['#0a7040', '#7fdba4'],
  number: ['#00707d', '#67d9e6'],
  value: ['#1c2130', '#e7eaf3'],
  punctuation: ['#5c6478', '#9ba4ba'],
  placeholder: ['#4338ca', '#b9bbff'],
  error: ['#c81e2b', '#ff8585'],
  warning: ['#a86400', '#f3c053'],
  hint: ['#5c6478', '#9ba4ba'],
  color: ['#1c2130', '#e7eaf3'],
  muted: ['#5c6478', '#9ba4ba'],
  accent: ['#4f46e5', '#a5a8ff'],
  'popup-background': ['#ffffff', '#1d2130'],
  'popup-border': ['#d9dce6', '#394056'],
  selected: ['#eceeff', '#2f3557'],
} as const;

/** The CSS value of a colour: the page's own if it sets one, else the default for its `color-scheme`. */
export function colour(name: keyof typeof PALETTE): string {
  const [light, dark] = PALETTE[name];
  return `var(--jql-${name}, light-dark(${light}, ${dark}))`;
}

export const tint = (base: string, percent: number) => `color-mix(in srgb, ${base} ${percent}%, transparent)`;

export const CODE_FONT = 'var(--jql-font-family, ui-monospace, SFMono-Regular, Menlo, Consolas, monospace)';
export const TEXT_FONT = 'var(--jql-popup-font-family, system-ui, sans-serif)';
