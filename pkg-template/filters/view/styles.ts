import { CODE_FONT, colour, TEXT_FONT } from '../../common/index.js';
import { BACKGROUND, BORDER, ON_ACCENT, styler } from '../../control/index.js';

// The short names are set below the host, so that they cannot meet the page's own.
export const adoptStyles = styler(`
:host {
  display: block;
  min-width: 0;
  color: ${colour('color')};
  font: var(--jql-font-size, 14px) / 1.4 ${TEXT_FONT};
  text-align: start;
}
:host([hidden]), [hidden] { display: none !important; }
:host(:disabled) { opacity: 0.6; }
:host > * {
  --accent: ${colour('accent')};
  --muted: ${colour('muted')};
  --error: ${colour('error')};
  --line: ${colour('popup-border')};
  --edge: ${BORDER};
  --ground: ${BACKGROUND};
  --hover: color-mix(in srgb, ${colour('color')} 6%, transparent);
  --round: max(var(--jql-radius, 8px) - 1px, 0px);
  --height: 2.3em;
  font-size: 0.93em;
}
* { box-sizing: border-box; }
button, input, select, textarea { margin: 0; border: 0; background: none; color: inherit; font: inherit; }
button { padding: 0; text-align: inherit; touch-action: manipulation; }
button:enabled { cursor: pointer; }
input { min-width: 0; }
::placeholder { color: var(--muted); opacity: 1; }
:focus-visible, .search:focus-within { outline: 2px solid var(--accent); outline-offset: -1px; }
.search input, .list-search input, .popup:focus-visible, .list:focus-visible { outline: none; }
.icon {
  flex: none;
  width: 1.15em;
  height: 1.15em;
  color: var(--muted);
  fill: none;
  stroke: currentColor;
  stroke-width: 1.4;
  stroke-linecap: round;
  stroke-linejoin: round;
}
.avatar {
  position: relative;
  display: inline-grid;
  flex: none;
  place-items: center;
  width: 1.4em;
  height: 1.4em;
  overflow: hidden;
  border-radius: 50%;
  background: oklch(0.52 0.12 var(--hue));
  color: #fff;
}
.avatar::before { content: attr(data-initials); font-size: 0.62em; font-weight: 600; line-height: 1; text-transform: uppercase; }
.avatar img { position: absolute; width: 100%; height: 100%; object-fit: cover; }
.link { color: var(--accent); font-weight: 500; }
.link:hover { text-decoration: underline; }
.link:focus-visible { border-radius: 2px; outline-offset: 2px; }
.unseen, .quiet, [data-state=quiet] { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }

.bar, .filters { display: flex; flex-wrap: wrap; align-items: start; gap: 6px; }
/* The sort stands beside the first line while that leaves the filters room, and below them otherwise. */
.filters { flex: 1 1 30em; min-width: 0; }
.search, .pill, .add { display: flex; min-height: var(--height); border: 1px solid var(--line); border-radius: var(--round); }
.search { flex: 0 1 12em; align-items: center; gap: 0.45em; padding-inline: 0.6em 0.3em; background: var(--ground); }
.search input { width: 100%; padding: 0; }
.pill { min-width: 0; max-width: min(100%, 48em); background: var(--ground); box-shadow: 0 1px 1px rgb(16 20 40 / 0.04); }
.opener, .add { display: flex; align-items: center; gap: 0.45em; min-width: 0; padding-inline: 0.6em 0.7em; }
.pill > button { border-radius: max(var(--round) - 1px, 0px); }
.pill > .opener:not(:last-child) { border-start-end-radius: 0; border-end-end-radius: 0; }
.pill > .remove { border-inline-start: 1px solid var(--line); border-start-start-radius: 0; border-end-start-radius: 0; }
.remove { display: grid; flex: none; place-items: center; width: calc(var(--height) - 3px); }
.remove:hover .icon { color: inherit; }
:is(.opener, .remove, .add):is(:enabled:hover, [aria-expanded=true]) { background: var(--hover); }
.words { display: -webkit-box; margin-block: 0.3em; overflow: hidden; font-weight: 500; overflow-wrap: anywhere; -webkit-box-orient: vertical; -webkit-line-clamp: 3; }
.words .avatar { margin-inline: 0.1em 0.3em; vertical-align: top; }
.words .icon { margin-inline-start: 0.15em; color: inherit; vertical-align: -0.2em; }
.head { color: var(--muted); font-weight: 400; }
.code { font: 0.95em ${CODE_FONT}; font-variant-ligatures: none; }
.rest { padding: 0 0.4em; border-radius: 1em; background: ${colour('selected')}; font-size: 0.9em; font-weight: 600; }
.unset { border-style: dashed; border-color: color-mix(in srgb, var(--edge) 65%, transparent); background: none; box-shadow: none; }
.add, .unset[part=sort] { border-color: transparent; }
.add, .unset .head { color: var(--muted); font-weight: 500; }
.add:disabled, .modes :disabled { opacity: 0.6; }
.search:has(:disabled) { opacity: 0.6; }
[data-problem=error] { --flag: var(--error); }
[data-problem=warning] { --flag: ${colour('warning')}; }
[data-problem] { --line: color-mix(in srgb, var(--flag) 45%, transparent); background: color-mix(in srgb, var(--flag) 6%, var(--ground)); }
.icon-problem { color: var(--flag, var(--error)); }
.problem:not(.quiet) { margin-top: 8px; padding-inline: calc(2.2em + 1px) 0; overflow-wrap: anywhere; }
.problem .icon { margin-inline: -1.6em 0.45em; vertical-align: -0.2em; }
.problem > :not(.icon, :last-child) { margin-inline-end: 0.9em; }
.problem .link { min-height: 24px; }
/* English may stand in a page that runs from right to left. */
.problem > *, .status > span, .note { unicode-bidi: plaintext; text-align: -webkit-match-parent; text-align: match-parent; }

.popup {
  position: fixed;
  inset: auto;
  z-index: 1000;
  display: flex;
  flex-direction: column;
  width: min(20em, 100vw - 16px);
  margin: 0;
  padding: 0;
  overflow: hidden auto;
  border: 1px solid var(--line);
  border-radius: calc(var(--round) * 1.45);
  background: ${colour('popup-background')};
  color: inherit;
  box-shadow: 0 1px 3px rgb(10 14 30 / 0.08), 0 12px 32px -8px rgb(10 14 30 / 0.26);
}
.popup:has(.wide) { width: min(32em, 100vw - 16px); }
.popup > * { flex: none; }
.list-search { display: flex; align-items: center; gap: 0.6em; padding-inline: calc(0.6em + 5px); border-bottom: 1px solid var(--line); }
.list-search input { flex: 1; height: 2.9em; padding: 0; }
.popup > .list { flex: 0 1 auto; min-height: 2.9em; max-height: calc(var(--height) * 11.7); padding: 5px; overflow: hidden auto; overscroll-behavior: contain; scroll-padding: 5px; scrollbar-width: thin; }
[role=option] {
  position: relative;
  display: flex;
  align-items: center;
  gap: 0.6em;
  min-height: var(--height);
  padding-inline: 0.6em;
  border-radius: max(var(--round) - 1px, 0px);
  cursor: pointer;
  user-select: none;
}
.active { background: ${colour('selected')}; }
.starts-group { margin-top: 11px; }
.starts-group::before { content: ''; position: absolute; inset: -6px -5px auto; border-top: 1px solid var(--line); }
.label, .detail { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.label { flex: auto; text-align: -webkit-match-parent; text-align: match-parent; }
.detail { flex: 0 100 auto; color: var(--muted); font-size: 0.92em; }
[role=option] > .icon:is(.icon-call, .icon-empty) { margin-inline: 0.125em; }
.icon-more { order: 2; }
:dir(rtl) > .icon-more { scale: -1 1; }
.tick { display: grid; flex: none; order: 1; place-items: center; }
.tick .icon { color: var(--accent); stroke-width: 1.8; }
[aria-selected=false] .tick .icon { visibility: hidden; }
[aria-multiselectable=true] .tick { order: 0; width: 1.15em; height: 1.15em; border: 1px solid var(--edge); border-radius: 0.3em; }
[aria-multiselectable=true] .tick .icon { width: 0.95em; height: 0.95em; color: var(--ground); stroke-width: 2.3; }
[aria-multiselectable=true] [aria-selected=true] .tick { border-color: var(--accent); background: var(--accent); }
.status:not([data-state=quiet]) { display: flex; align-items: center; gap: 0.6em; padding: 0.7em calc(0.6em + 5px); color: var(--muted); }
.list:not([hidden]) + .status, form + .status { border-top: 1px solid var(--line); }
.status span + .link { flex: none; margin-inline-start: auto; }
[data-state=failed] span { color: var(--error); }
.status:not([data-state=loading]) .icon-busy { display: none; }
.modes { display: flex; padding: 2px; border-radius: var(--round); background: var(--hover); }
.popup > .modes { margin: 6px 6px 0; }
.modes button {
  display: grid;
  flex: 1;
  place-items: center;
  min-width: calc(var(--height) - 2px);
  min-height: calc(var(--height) - 4px);
  border-radius: max(var(--round) - 2px, 0px);
  color: var(--muted);
  font-weight: 500;
}
.modes .icon { color: inherit; }
.modes [aria-pressed=true] { background: light-dark(var(--ground), var(--line)); color: inherit; box-shadow: 0 1px 2px rgb(10 14 30 / 0.18); }
.keys:not(:empty) { display: grid; grid-template-columns: 100%; gap: 4px; padding: 6px; border-bottom: 1px solid var(--line); }
.keys > * { display: flex; align-items: center; gap: 4px; padding-inline-start: 0.55em; font-weight: 500; }
.keys .remove { align-self: stretch; border-radius: var(--round); }

form { display: grid; grid-template-columns: 100%; gap: 8px; padding: 10px; }
form :is(input, select, textarea) {
  width: 100%;
  min-height: calc(var(--height) + 2px);
  padding: 0 0.6em;
  border: 1px solid color-mix(in srgb, var(--edge) 60%, transparent);
  border-radius: var(--round);
  background: var(--ground);
}
form select {
  --arrow: linear-gradient(45deg, transparent 50%, var(--muted) 50%), linear-gradient(135deg, var(--muted) 50%, transparent 50%);
  padding-inline-end: 2em;
  background: var(--ground);
  background-image: var(--arrow);
  background-position: right 15px center, right 11px center;
  background-size: 4px 4px;
  background-repeat: no-repeat;
  appearance: none;
}
form select:dir(rtl) { background-position: left 11px center, left 15px center; }
form textarea { max-height: 14em; min-height: 4.4em; padding-block: 0.5em; font-family: ${CODE_FONT}; font-variant-ligatures: none; resize: none; field-sizing: content; }
form label { display: grid; grid-template-columns: minmax(3.2em, auto) minmax(0, 1fr); align-items: center; gap: 0.6em; color: var(--muted); }
form label input { color: ${colour('color')}; }
.title { font-weight: 600; }
.row { display: flex; gap: 8px; }
.row > * { flex: 1; min-width: 0; }
.note { margin: 0; color: var(--muted); overflow-wrap: anywhere; }
[aria-invalid=true] + .note { color: var(--error); }
.primary {
  justify-self: end;
  min-height: var(--height);
  padding-inline: 1em;
  border: 1px solid transparent;
  border-radius: var(--round);
  background: var(--accent);
  color: ${ON_ACCENT};
  font-weight: 600;
}
.primary:hover { opacity: 0.9; }
.primary:focus-visible { outline-offset: 1px; }

@media (prefers-reduced-motion: no-preference) { .icon-busy { animation: turn 0.8s linear infinite; } }
@keyframes turn { to { rotate: 1turn; } }
@media (width < 480px) { .search { flex-basis: 100%; } }
@media (pointer: coarse) {
  :host > * { --height: 40px; }
  /* iOS zooms in on smaller text. */
  input, select, textarea { font-size: max(1em, 16px); }
}
@media (forced-colors: active) {
  .icon, .tick .icon, [aria-multiselectable=true] .tick .icon { color: inherit; }
  .active, .modes [aria-pressed=true] { outline: 2px solid Highlight; outline-offset: -2px; }
  .modes :focus-visible { outline: 2px dashed CanvasText; }
  [aria-multiselectable=true] [aria-selected=true] .tick { background: none; }
  form select { appearance: auto; }
}`);
