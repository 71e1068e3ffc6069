import { make, outline, SHARED_ICONS } from '../../control/index.js';
import type { Field } from '../query/field.js';

const RING = 'M13.75 8a5.75 5.75 0 1 1-11.5 0 5.75 5.75 0 0 1 11.5 0Z';

/** Outlines on a grid of 16. Those after the gap are named as the types of fields are. */
const ICONS = {
  add: 'M8 3.5v9M3.5 8h9',
  remove: 'm4.75 4.75 6.5 6.5m0-6.5-6.5 6.5',
  check: 'm3.75 8.5 2.75 2.75 5.75-6.5',
  ...SHARED_ICONS,
  code: 'm5.25 4.5-3.5 3.5 3.5 3.5m5.5-7 3.5 3.5-3.5 3.5',
  problem: `${RING}M8 5v3.25m0 2.5v.1`,
  sort: 'M5 13V3M2.5 5.5 5 3l2.5 2.5M11 3v10m-2.5-2.5L11 13l2.5-2.5',
  ASC: 'M8 12.5v-9M4.5 7 8 3.5 11.5 7',
  DESC: 'M8 3.5v9M4.5 9 8 12.5 11.5 9',
  more: 'm6.25 4.5 3.5 3.5-3.5 3.5',
  empty: `${RING}M4 12l8-8`,
  call: 'M8.75 2 3.5 9h4l-.25 5 5.25-7h-4Z',

  choice: 'M6 4.25h7.5M6 8h7.5M6 11.75h7.5M2.75 4.25h.1M2.75 8h.1m-.1 3.75h.1',
  text: 'M3.5 5V3.25h9V5M8 3.25v9.5m-1.75 0h3.5',
  number: 'M6.5 2.75 5 13.25m6-10.5-1.5 10.5M3 6h10.5m-11 4H13',
  duration: `${RING}M8 5v3l2 1.5`,
  date: 'M4 3.5h8A1.5 1.5 0 0 1 13.5 5v7a1.5 1.5 0 0 1-1.5 1.5H4A1.5 1.5 0 0 1 2.5 12V5A1.5 1.5 0 0 1 4 3.5ZM2.5 7h11M5.5 2v2.5m5-2.5v2.5',
  user: 'M10.5 5.25a2.5 2.5 0 1 1-5 0 2.5 2.5 0 0 1 5 0ZM3 13.5c.6-2.2 2.4-3.25 5-3.25s4.4 1.05 5 3.25',
  status: `${RING}M8 5.25a2.75 2.75 0 0 1 0 5.5Zm1.2 1.25v3`,
  resolution: `${RING}M5.5 8.25 7.25 10l3.25-3.75`,
  priority: 'M3.5 13v-3M8 13V6.5m4.5 6.5V3',
  label: 'M2.5 2.5h5.25l5.75 5.75-5.25 5.25L2.5 7.75ZM5.5 5.5h.1',
  project: 'M2.25 3.5h4l1.5 1.75h6v7.25H2.25Z',
  component: 'M8 2l5.25 3v6L8 14l-5.25-3V5ZM2.75 5 8 8l5.25-3M8 8v6',
  version: 'M3.5 14V2.75h9L10.5 6l2 3.25h-9',
  sprint: 'M13.25 8a5.25 5.25 0 1 1-1.6-3.75l1.6 1.5M13.25 2.5v3.25H10',
};

export type IconName = keyof typeof ICONS;

const OF_TYPES: readonly string[] = Object.keys(ICONS).slice(Object.keys(ICONS).indexOf('choice'));

export const icon = (name: IconName) => outline(ICONS[name], `icon icon-${name}`);

export const iconOf = ({ type = '', kind }: Field): IconName => (OF_TYPES.includes(type) ? (type as IconName) : kind);

/** A picture, in front of initials that show until it has loaded, or if it cannot. */
export function avatar(label: string, image: string | undefined): HTMLElement {
  const letters = label.split(/\s+/, 2).map(([first = '']) => first);
  // The initials are drawn by CSS, so that they are no part of the text.
  const made = make('span', { class: 'avatar', 'aria-hidden': 'true', 'data-initials': letters.join('') });
  const hue = [...label].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 360, 0);
  made.style.setProperty('--hue', String(hue));
  if (image) {
    const picture = make('img', { alt: '', draggable: 'false', referrerpolicy: 'no-referrer', src: image });
    picture.addEventListener('error', () => picture.remove());
    made.append(picture);
  }
  return made;
}
